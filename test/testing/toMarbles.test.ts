import fc from 'fast-check';
import {
  axis,
  bufferedDirection,
  button,
  chord,
  createActions,
  createPlayers,
  defineControls,
  hold,
  multiTap,
  pressedInBuffer,
  pulse,
  quickTap,
  vector2,
  wasd,
} from 'rx-input';
import { record } from 'rx-input/replay';
import { createTestInput, marbleTest, toMarbles } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { seeded } from '../support/seeded';

const SPACE = '<Keyboard>/space';

/** Pastes the text into a marble test, with the options that its first comment asks for. */
function paste(text, body) {
  const frameTime = Number(text.match(/^\/\/.* frameTime: ([\d.]+)/)?.[1] ?? 16);
  marbleTest(
    (helpers) => {
      new Function('play', 'plug', text)(helpers.play, helpers.plug);
      body(helpers);
    },
    { frameTime, tail: 300 },
  );
}

function recorded(script, options) {
  const kit = createTestInput(options);
  const recorder = record(kit.input);
  script(kit);
  return recorder.stop();
}

describe('the finder: random play, as marbles, gives the same actions frame by frame', () => {
  const controls = defineControls({
    maps: {
      play: {
        move: vector2([wasd, '<Gamepad>/leftStick', '<Gamepad>/dpad']).pipe(bufferedDirection(0.05)),
        jump: button([SPACE, '<Gamepad>/buttonSouth']).pipe(pressedInBuffer(3)),
        flash: button([SPACE, '<Mouse>/leftButton']).pipe(pulse(40)),
        charge: button([SPACE, '<Gamepad>/rightTrigger'], { interactions: [quickTap(32), hold(48)] }),
        dash: button('<Keyboard>/w', { interactions: [multiTap()] }),
        save: button([chord(['<Keyboard>/ctrl', '<Keyboard>/s'])]),
        look: vector2('<Mouse>/delta'),
        aim: vector2('<Mouse>/position'),
        throttle: axis('<Gamepad>/rightTrigger'),
      },
    },
  });
  const bit = fc.constantFrom(0, 1);
  const number = fc.oneof(bit, fc.double({ min: -1, max: 1, noNaN: true }));
  const vector = fc.record({ x: number, y: number });
  const oneOf = (values) =>
    fc.oneof(...Object.entries(values).map(([name, value]) => fc.record({ [name]: value })));
  const some = (values) => fc.record(values, { requiredKeys: [] });
  const KEYS = { w: bit, a: bit, s: bit, d: bit, space: bit, leftCtrl: bit };
  const BUTTONS = { buttonSouth: bit, rightTrigger: number.map(Math.abs), 'dpad/up': bit, 'dpad/left': bit };
  const pad = fc.constantFrom(2, 3);
  /** A change of a stick together with a button is played as two, so it is a kind of its own. */
  const moves = (mixed) =>
    fc.oneof(
      {
        weight: 5,
        arbitrary: fc.record({ device: fc.constant(0), set: fc.oneof(oneOf(KEYS), oneOf(KEYS), some(KEYS)) }),
      },
      {
        weight: 2,
        arbitrary: fc.record({
          device: fc.constant(1),
          set: oneOf({ leftButton: bit, delta: vector, position: vector }),
        }),
      },
      {
        weight: 4,
        arbitrary: fc.record({
          device: pad,
          set: fc.oneof(
            oneOf({ ...BUTTONS, leftStick: vector }),
            some(mixed ? { ...BUTTONS, leftStick: vector } : BUTTONS),
          ),
        }),
      },
      { weight: 1, arbitrary: fc.record({ device: fc.nat(3), call: fc.constant('cancel') }) },
      {
        weight: 1,
        arbitrary: fc.record({ device: pad, call: fc.constantFrom('disconnect', 'reconnect', 'reconnect') }),
      },
    );
  /** `at` is in quarters of a frame, from the last tick to the next. */
  const scripts = (mixed) =>
    fc.record({
      isMixed: fc.constant(mixed),
      frameTime: fc.constantFrom(16, 16, 10, 33),
      frames: fc.array(
        fc.record({
          rest: fc.constantFrom(0, 0, 0, 0, 1, 2, 30),
          moves: fc.array(fc.tuple(fc.constantFrom(0, 0, 1, 3, 4), moves(mixed)), { maxLength: 4 }),
        }),
        { maxLength: 25, size: 'max' },
      ),
    });

  /** By frame: the events and values of a set on all devices, and of each player who joins. `start` is the first tick's time. */
  function watch({ input, scheduler }, start) {
    const frames = [];
    let events = [];
    const follow = (owner, set) => {
      set.events$.subscribe(({ action, phase, value, time, control }) =>
        events.push({ owner, action: action.name, phase, value, control: control?.path, time: time - start }),
      );
      for (const action of set.allActions)
        action.subscribe((value) => events.push({ owner, action: action.name, value }));
      return set;
    };
    const set = follow('all', createActions(input, controls));
    createPlayers(input, controls, { join: 'button' }).joined$.subscribe((player) =>
      follow(player.index, player),
    );
    scheduler.frames$.subscribe(() => {
      const state = set.allActions.map(({ value, pressed }) => ({ value, pressed }));
      frames.push({ events, state, devices: input.devices.map(({ name }) => name) });
      events = [];
    });
    return frames;
  }

  function play({ frameTime, frames, isMixed }) {
    const kit = createTestInput({ frameTime });
    const devices = [
      kit.plug('Keyboard'),
      kit.plug('Mouse'),
      kit.plug('Gamepad'),
      kit.plug('Gamepad', { connected: false }),
    ];
    const seen = watch(kit, frameTime);
    // Every key is heard, so the recording names them all.
    kit.input.events$.subscribe();
    const recorder = record(kit.input);
    for (const { rest, moves } of frames) {
      for (const [at, { device, set, call }] of moves) {
        // Without a time, a plug acts at once, between two frames.
        const time = isMixed && !at ? undefined : kit.scheduler.now() + (at * frameTime) / 4;
        if (set) devices[device].set(set, time);
        else devices[device][call](time);
      }
      kit.advance({ frames: 1 + rest });
    }
    kit.advance({ frames: 40 });
    const text = toMarbles(recorder.stop());
    let again;
    paste(text, (helpers) => {
      again = watch(helpers, 0);
      helpers.flush();
    });
    return { text, seen, again: again.slice(0, seen.length) };
  }

  test('with every event, its order and its time', () =>
    fc.assert(
      fc.property(scripts(false), (script) => {
        const { text, seen, again } = play(script);
        expect(again, text).toEqual(seen);
        expect(text).not.toMatch(/^\/\/ (?!Give marbleTest|There is no input)/m);
      }),
      seeded(100),
    ));

  test('where it tells of a stick with a button, or a plug between frames, with the same buttons and devices', () =>
    fc.assert(
      fc.property(scripts(true), (script) => {
        const { text, seen, again } = play(script);
        const kept = ({ state, devices }) => ({ state: state.slice(1), devices });
        expect(again.map(kept), text).toEqual(seen.map(kept));
        if (!text.includes('// Changes ')) expect(again, text).toEqual(seen);
      }),
      seeded(50),
    ));
});

test('each control has a line, in columns, and a long rest is a time', () => {
  let recorder;
  marbleTest(({ input, play }) => {
    play(SPACE, '                --1--0 8s -10');
    play('<Gamepad>/leftStick', '-ab--o', {
      values: { a: { x: 1, y: 0 }, b: { x: 0.5, y: -1 }, o: { x: 0, y: 0 } },
    });
    recorder = record(input);
  });
  expect(toMarbles(recorder.stop())).toBe(
    [
      "play('<Keyboard>/space', '   --1--0 8016ms 10');",
      "play('<Gamepad>/leftStick', '-ab--c', { values: { a: { x: 1, y: 0 }, b: { x: 0.5, y: -1 }, c: { x: 0, y: 0 } } });",
    ].join('\n'),
  );
});

test('a control with more values than letters goes on in another line', () => {
  const values = Array.from({ length: 200 }, (_, i) => (i + 1) / 201);
  const text = toMarbles(
    recorded(({ move, advance }) => {
      for (const value of values) {
        move('<Gamepad>/leftTrigger', value);
        advance();
      }
    }),
  );
  const seen = [];
  paste(text, ({ input }) => input.events$.subscribe(({ value }) => seen.push(value)));
  expect([seen, text.match(/^play/gm).length]).toEqual([values, 5]);
});

test('from and to choose a part, which starts with what is held', () => {
  let recorder;
  marbleTest(
    ({ input, play }) => {
      play('<Keyboard>/a', '-1------0-');
      play('<Keyboard>/b', '-10--1---0');
      recorder = record(input);
    },
    { tail: 1 },
  );
  const bytes = recorder.stop();
  const part = [
    '// Values that were held before frame 0, and begin there: 1.',
    "play('<Keyboard>/a', '1---0');",
    "play('<Keyboard>/b', '-1');",
  ].join('\n');
  expect(toMarbles(bytes, { from: 64, to: 128 })).toBe(part);
  expect(toMarbles(bytes, { from: -96, to: -32 })).toBe(part);
  expect(() => toMarbles(bytes, { from: 5000 })).toThrow('nothing from 5000 to 160 ms');
  expect(() => toMarbles(bytes, { to: '9' })).toThrow('toMarbles: to must be a finite number');
});

test('names stay text, and the devices come back as they were', () => {
  const nasty = `'"\`\${globalThis.ran = true}\\\n\r\u2028\u202e\ud800*/</script>'); globalThis.ran = true; ('`;
  const layout = {
    name: 'play',
    extends: 'Gamepad',
    controls: { ['__proto__']: 'button', 'a-b': { type: 'axis', displayName: nasty, aliases: [nasty] } },
  };
  const describeAll = ({ devices }) =>
    devices.map(({ name, product, usages, labels, shape }) => [
      name,
      product,
      usages,
      labels,
      shape.layout.controls,
    ]);
  let original;
  const text = toMarbles(
    recorded(({ input, plug, advance }) => {
      advance();
      const device = plug(layout, {
        name: 'const',
        product: nasty,
        usages: [nasty],
        labels: new Map([[nasty, nasty]]),
      });
      device.set({ ['__proto__']: 1, buttonSouth: 1, 'a-b': 0.5 });
      advance();
      original = describeAll(input);
    }),
  );
  paste(text, ({ input, flush }) => {
    flush();
    expect(describeAll(input)).toEqual(original);
    expect(['__proto__', 'a-b'].map((name) => input.devices[0].control(name).value)).toEqual([1, 0.5]);
  });
  expect(globalThis.ran).toBeUndefined();
  expect(text).not.toMatch(/<\/script|[\r\u2028\u202e]/);
});

test('a pad of the same make still takes the place of one that is lost', () => {
  const text = toMarbles(
    recorded(({ plug, advance }) => {
      const options = { product: 'Pad', origin: {} };
      const first = plug('Gamepad', options);
      first.press('buttonSouth');
      advance({ frames: 2 });
      first.disconnect();
      advance();
      plug('Gamepad', options);
      advance();
    }),
  );
  paste(text, ({ input, flush }) => {
    const controls = defineControls({ maps: { play: { jump: button('<Gamepad>/buttonSouth') } } });
    const players = createPlayers(input, controls, { join: 'button' });
    flush();
    expect(players.all.map(({ devices }) => devices.map(({ name }) => name))).toEqual([['Gamepad1']]);
  });
});

describe('what is not exact is told', () => {
  const ticks = (times) =>
    recorded(({ scheduler, plug }) => {
      const keyboard = plug('Keyboard');
      for (const [i, time] of times.entries()) {
        if (i) keyboard.toggle('a', time);
        scheduler.tick(time);
      }
    });

  test('another frame rate', () => {
    const text = toMarbles(ticks(Array.from({ length: 4 }, (_, i) => (i * 1000) / 144)));
    expect(text).toBe(
      "// Give marbleTest the recording's frames: { frameTime: 6.944444 }\nplay('<Keyboard>/a', '-101');",
    );
  });

  test('uneven frames, which still have a character each', () =>
    expect(toMarbles(ticks([0, 12, 36, 48]))).toBe(
      "// The frames were uneven. Each value is in its frame, but a time can be off by 8 ms.\nplay('<Keyboard>/a', '-101');",
    ));

  test('a stall, which keeps its time', () =>
    expect(toMarbles(ticks([0, 16, 8016]))).toMatch(
      /^\/\/ Stalls.*: 1\.\nplay\('<Keyboard>\/a', '-1 7984ms 0'\);$/,
    ));

  test('a key that the recording does not name, and new labels', () => {
    const bytes = recorded(({ input, plug, advance }) => {
      const keyboard = plug('Keyboard');
      createPlayers(input, defineControls({ maps: { play: { jump: button(SPACE) } } }), { join: 'button' });
      advance();
      keyboard.press('q');
      keyboard.setLabels(new Map([['q', 'A']]));
      advance();
    });
    expect(toMarbles(bytes)).toMatch(
      /does not name their keys: 1\.\n.*labels or usages.*: 1\.\nplug\('Keyboard', { labels/,
    );
  });

  test('a recording that is cut off, empty, or none', () => {
    const bytes = ticks([0, 16, 32, 48, 64, 80]);
    expect(toMarbles(bytes.slice(0, -25))).toMatch(/^\/\/ The recording is cut off.*\nplay/);
    expect(toMarbles(recorded(() => {}))).toBe('// There is no input here.');
    expect(() => toMarbles(new TextEncoder().encode('play()'))).toThrow('not an rx-input recording');
  });
});

test('more than can be pasted is refused, with the way out', () => {
  const bytes = recorded(({ move, advance }) => {
    for (let i = 0; i < 50_000; i++) {
      move('<Mouse>/position', { x: i, y: 0 });
      advance();
    }
  });
  expect(() => toMarbles(bytes)).toThrow('over 1000 lines. Choose a part');
  expect(() => toMarbles(bytes, { from: -400_000 })).toThrow('over 5000000 characters');
  expect(toMarbles(bytes, { from: -100 })).toContain('x: 49999');
});
