import { Subject } from 'rxjs';
import {
  FrameScheduler,
  axis,
  button,
  createActions,
  createInput,
  createPlayers,
  defineControls,
  motion,
  motionLayouts,
  rebind,
  vector2,
} from 'rx-input';
import { record, remoteInput, replay, sendInput } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, pathsOf } from '../../support';

const G = 9.80665;
const radians = (degrees) => (degrees * Math.PI) / 180;
const near = (vector) =>
  Object.fromEntries(Object.entries(vector).map(([name, value]) => [name, expect.closeTo(value, 6)]));

/** An input with the motion source, on as much of a window as that needs. */
function withPhone({ options, ...more } = {}) {
  const screen = { orientation: { angle: 0 } };
  const window = Object.assign(
    new EventTarget(),
    { document: new EventTarget(), navigator: {}, screen },
    more,
  );
  vi.stubGlobal('window', window);
  onTestFinished(() => void vi.unstubAllGlobals());
  const scheduler = new FrameScheduler();
  const source = motion(options);
  const input = createInput({ scheduler, sources: [source] });
  const tick = (frames = 1) => {
    for (let i = 0; i < frames; i++) scheduler.tick(scheduler.now() + 16);
  };
  const fire = (type, fields) => window.dispatchEvent(Object.assign(new Event(type), fields));
  const sense = (fields) => {
    fire('devicemotion', fields);
    tick();
  };
  /** Holds it still. The spec's vector points away from the earth. */
  const hold = ({ x, y, z }) =>
    sense({
      accelerationIncludingGravity: { x: x * G, y: y * G, z: z * G },
      acceleration: { x: 0, y: 0, z: 0 },
      rotationRate: { alpha: 0, beta: 0, gamma: 0 },
    });
  const read = (path) => collect(input.control(path))[0];
  const errors = collect(input.errors$, ({ reason, sensors }) => [reason, sensors.length]);
  return { window, input, source, tick, fire, sense, hold, read, errors };
}

const FLAT = { x: 0, y: 0, z: 1 };
const rightEdgeDown = (degrees) => ({ x: -Math.sin(radians(degrees)), y: 0, z: Math.cos(radians(degrees)) });
const controlsOf = (play, schemes) => defineControls({ maps: { play }, schemes, layouts: motionLayouts });

describe('readings', () => {
  test("they have Unity's units and signs", () => {
    const { sense, read } = withPhone();
    sense({
      accelerationIncludingGravity: { x: G / 2, y: 0, z: G },
      acceleration: { x: G / 2, y: 0, z: 0 },
      rotationRate: { alpha: 180, beta: 90, gamma: -45 },
    });
    expect(read('<Accelerometer>/acceleration')).toEqual(near({ x: -0.5, y: 0, z: -1 }));
    expect(read('<LinearAccelerationSensor>/acceleration')).toEqual(near({ x: -0.5, y: 0, z: 0 }));
    expect(read('<GravitySensor>/gravity')).toEqual(near({ x: 0, y: 0, z: -1 }));
    expect(read('<Gyroscope>/angularVelocity')).toEqual(
      near({ x: Math.PI, y: Math.PI / 2, z: -Math.PI / 4 }),
    );
  });

  test("an iPhone's opposite signs give the same", () => {
    const { hold, read } = withPhone({ GestureEvent: class {} });
    hold({ x: 0, y: 0, z: -1 });
    expect(read('<GravitySensor>/gravity')).toEqual(near({ x: 0, y: 0, z: -1 }));
  });

  // For each angle: the edges of the phone, in its own axes, that are the screen's right and top.
  const TURNS = [
    [0, [1, 0], [0, 1]],
    [90, [0, -1], [1, 0]],
    [180, [-1, 0], [0, -1]],
    [270, [0, 1], [-1, 0]],
  ];
  describe.each(['screen.orientation', 'window.orientation'])('by %s', (api) => {
    test.each(TURNS)(
      "at %i degrees, lowering the screen's edges steers the same way",
      (angle, right, top) => {
        const { window, hold, read } = withPhone();
        if (api === 'screen.orientation') window.screen.orientation.angle = angle;
        else window.orientation = angle === 270 ? -90 : angle;
        const lower = ([x, y]) => {
          const drop = Math.sin(radians(15));
          hold({ x: -x * drop, y: -y * drop, z: Math.cos(radians(15)) });
          return read('<Tilt>/stick');
        };
        // Half of the range, through the default dead zone.
        const half = (0.5 - 0.125) / 0.8;
        hold(FLAT);
        expect([lower(right), lower(top)]).toEqual([near({ x: half, y: 0 }), near({ x: 0, y: half })]);
      },
    );
  });

  test('the first pose is the centre, until recenter makes another one so', () => {
    const { source, hold, read } = withPhone({ options: { tiltRange: 10 } });
    const xAt = (degrees) => (hold(rightEdgeDown(degrees)), read('<Tilt>/stick').x);
    expect([xAt(20), xAt(40)]).toEqual([0, 1]);
    source.recenter();
    expect([xAt(40), xAt(20)]).toEqual([0, -1]);
  });

  test('a turn does not go on once the focus is lost', () => {
    const { sense, fire, tick, read } = withPhone();
    sense({ rotationRate: { alpha: 90, beta: 0, gamma: 0 } });
    fire('pagehide');
    tick();
    expect(read('<Gyroscope>/angularVelocity')).toEqual({ x: 0, y: 0, z: 0 });
  });

  test.each([
    [{ sensors: ['Compass'] }, /must be one of Accelerometer/],
    [{ tiltRange: 0 }, /tiltRange/],
  ])('%j is refused', (options, message) => {
    expect(() => motion(options)).toThrow(message);
  });
});

describe('what does not work is reported once', () => {
  const settle = () => new Promise((resolve) => setTimeout(resolve));

  test('an insecure page', () => {
    const { tick, errors } = withPhone({ isSecureContext: false });
    tick(300);
    expect(errors).toEqual([['insecure', 5]]);
  });

  test('a missing gyroscope, while tilt goes on', () => {
    const { sense, read, errors } = withPhone({ options: { tiltRange: 10 } });
    const nothing = { x: null, y: null, z: null };
    for (let i = 0; i < 300; i++)
      sense({ accelerationIncludingGravity: { x: i ? -5 : 0, y: 0, z: 8 }, acceleration: nothing });
    expect([errors, read('<Tilt>/stick').x]).toEqual([[['missing', 3]], 1]);
  });

  test('nothing, where all works', () => {
    const { hold, tick, errors } = withPhone();
    hold(FLAT);
    tick(300);
    expect(errors).toEqual([]);
  });

  test.each([
    ['granted', []],
    ['denied', [['denied', 5]]],
  ])('the permission is asked for during a gesture, until it is %s', async (answer, expected) => {
    const requestPermission = vi
      .fn()
      .mockRejectedValueOnce(new Error('no gesture'))
      .mockResolvedValue(answer);
    const { fire, tick, hold, errors } = withPhone({ DeviceMotionEvent: { requestPermission } });
    tick(300);
    expect([requestPermission.mock.calls.length, errors]).toEqual([0, []]);
    for (const type of ['touchend', 'click', 'click']) {
      fire(type);
      await settle();
    }
    if (answer === 'granted') hold(FLAT);
    tick(300);
    expect([requestPermission.mock.calls.length, errors]).toEqual([2, expected]);
  });
});

describe('sensors are noisy', () => {
  const steer = vector2(['<Tilt>/stick', '<Gamepad>/leftStick']);
  const shake = (hold) => [0, 60, -60].forEach((degrees) => hold(rightEdgeDown(degrees)));

  test.each(['button', { action: 'steer' }])('they join nobody by %j', (join) => {
    const { input, hold } = withPhone();
    const players = createPlayers(input, controlsOf({ steer }), { join });
    shake(hold);
    expect(players.all).toEqual([]);
  });

  test('they switch no scheme', () => {
    const { input, hold } = withPhone();
    input.addDevice('Gamepad');
    const schemes = { pad: ['<Gamepad>'], tilt: ['<Tilt>'] };
    const player = createPlayers(input, controlsOf({ steer }, schemes)).add();
    shake(hold);
    expect(player.scheme).toBe('pad');
  });

  test('they end no rebind', () => {
    const { input, hold, tick } = withPhone();
    const play = { jump: button('<Tilt>/stick/up'), lean: axis('<Accelerometer>/acceleration/x') };
    const { jump, lean } = createActions(input, controlsOf(play)).actions.play;
    const outcomes = [collect(rebind(jump)), collect(rebind(lean))];
    shake(hold);
    tick(30);
    expect([outcomes.flat().includes('complete'), pathsOf(jump)]).toEqual([false, ['<Tilt>/stick/up']]);
  });

  test.each([[undefined], [{ phone: ['<Gamepad>', '<Tilt>'] }]])(
    'a lone player with the schemes %j still gets one that comes late',
    (schemes) => {
      const { input, hold } = withPhone();
      const pad = input.addDevice('Gamepad');
      const players = createPlayers(input, controlsOf({ steer }, schemes));
      const player = players.add(schemes && { scheme: 'phone' });
      shake(hold);
      expect(player.devices.map(({ name }) => name)).toEqual([pad.name, 'Tilt']);
      expect(player.actions.play.steer.value.x).toBe(-1);
    },
  );
});

test('sensors record and travel', () => {
  const { input, hold } = withPhone();
  const recorder = record(input);
  const packets$ = new Subject();
  const [host, viewer] = [createTestInput(), createTestInput()];
  const [remote, replayed] = [host, viewer].map(({ input }) =>
    collect(createActions(input, controlsOf({ steer: vector2('<Tilt>/stick') })).actions.play.steer),
  );
  host.input.addSource(remoteInput(packets$));
  sendInput(input).subscribe(packets$);
  for (const degrees of [0, 45, 0]) hold(rightEdgeDown(degrees));
  viewer.input.addSource(replay(recorder.stop()));
  for (const { advance } of [host, viewer]) advance({ ms: 200 });
  expect([remote, replayed].map((values) => values.map(({ x }) => x))).toEqual([
    [0, 1, 0],
    [0, 1, 0],
  ]);
});
