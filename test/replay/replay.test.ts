import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { button, createPlayers, defineControls, pressedInBuffer, vector2 } from 'rx-input';
import { record, replay } from 'rx-input/replay';
import { describe, expect, test } from 'vitest';
import { collect } from '../support';
import {
  LET_GO,
  SEEDED,
  createRoom,
  observe,
  perform,
  randomSteps,
  tickUntil,
  timedControls,
} from '../support/randomPlay';

const framed = defineControls({
  maps: {
    play: {
      ...timedControls.maps.play,
      early: button('<Keyboard>/space').pipe(pressedInBuffer(2)),
      look: vector2('<Mouse>/delta'),
    },
  },
});

/** Plays at 16 ms a frame. Each step is stamped with its own time or, when `between`, comes between two ticks. */
function playLive(steps, between, controls, stampOf = (scheduler) => () => scheduler.now()) {
  const { input, scheduler } = createRoom();
  const devices = ['Keyboard', 'Gamepad', 'Mouse'].map((layout) => input.addDevice(layout));
  const { log } = observe(input, controls, stampOf(scheduler));
  const recorder = record(input);
  let time = 0;
  for (const [wait, device, what] of [...steps, ...LET_GO, [1500, 0, {}]]) {
    time += wait;
    while (scheduler.now() + 16 <= time) scheduler.tick(scheduler.now() + 16);
    perform(devices[device], what, between ? undefined : time);
    if (what.a) devices[2].set('delta', { x: wait, y: 1 });
  }
  return { log, bytes: recorder.stop() };
}

test('a recording gives exactly the events, values and times of the live run, at any frame rate', () =>
  fc.assert(
    fc.property(randomSteps, fc.boolean(), fc.constantFrom(0.2, 30, 62.5, 240), (steps, between, hz) => {
      const controls = defineControls({
        maps: { play: { ...timedControls.maps.play, look: framed.maps.play.look } },
      });
      const live = playLive(steps, between, controls);
      const source = replay(live.bytes);
      const { input, scheduler } = createRoom([source]);
      const { log } = observe(input, controls);
      tickUntil(scheduler, source.duration + 100, hz);
      expect(log).toEqual(live.log);
    }),
    { ...SEEDED, numRuns: 150 },
  ));

test('on the recorded ticks, the frames are the same too', () =>
  fc.assert(
    fc.property(randomSteps, fc.boolean(), (steps, between) => {
      const stampOf = (scheduler) => () => [scheduler.frame, scheduler.now()];
      const live = playLive([[16, 0, {}], ...steps], between, framed, stampOf);
      const source = replay(live.bytes);
      const { input, scheduler } = createRoom([source]);
      const { log } = observe(input, framed, stampOf(scheduler));
      for (const time of source.tickTimes) scheduler.tick(time);
      expect(log).toEqual(live.log);
    }),
    SEEDED,
  ));

test('joins replay, and what is held at the end is let go', () => {
  const live = createRoom();
  const recorder = record(live.input);
  live.input.addDevice('Gamepad').press('rightTrigger', 5);
  live.scheduler.tick(16);
  const source = replay(recorder.stop());
  const { input, scheduler } = createRoom([source]);
  const players = createPlayers(input, timedControls, { join: 'button' });
  const ended = collect(source.ended$);
  scheduler.tick(16);
  expect([players.all[0].actions.play.charge.pressed, ended.length]).toEqual([true, 0]);
  scheduler.tick(32);
  expect([players.all[0].actions.play.charge.lastEvent.phase, ended.length]).toEqual(['canceled', 1]);
});

test('more changes than the queue holds replay whole in one tick', () => {
  const live = createRoom();
  const keyboard = live.input.addDevice('Keyboard');
  const recorder = record(live.input);
  for (let i = 1; i <= 40_000; i++) {
    keyboard.set('a', i % 2, i);
    live.scheduler.tick(i);
  }
  const { input, scheduler } = createRoom([replay(recorder.stop())]);
  const events = collect(input.events$, ({ time }) => time);
  scheduler.tick(1e6);
  expect([events.length, events.at(-1)]).toEqual([40_000, 40_000]);
});

test('a replay that is added during a tick has its devices at once, and loses them when it is removed', () => {
  const live = createRoom();
  live.input.addDevice('Gamepad');
  const source = replay(record(live.input).stop());
  const { input, scheduler } = createRoom();
  const counts = [];
  scheduler.schedule(() => {
    const added = input.addSource(source);
    counts.push(input.devices.length);
    added.unsubscribe();
  });
  scheduler.tick(16);
  expect([...counts, input.devices.length]).toEqual([1, 0]);
});

test('a change of labels or usages replays as one change of the device, also while it is unplugged', () => {
  const changesOf = (input) =>
    collect(
      input.deviceChanges$,
      ({ type, device }) => `${type} ${device.usages} ${device.control('q').displayName}`,
    );
  const live = createRoom();
  const keyboard = live.input.addDevice('Keyboard');
  const recorder = record(live.input);
  const changes = changesOf(live.input);
  keyboard.setLabels(new Map([['q', 'A']]));
  keyboard.disconnect();
  keyboard.setUsages(['Left']);
  keyboard.reconnect();
  const { input, scheduler } = createRoom([replay(recorder.stop())]);
  const replayed = changesOf(input);
  scheduler.tick(16);
  expect(changes).toEqual(['changed  A', 'disconnected  A', 'changed Left A', 'reconnected Left A']);
  expect(replayed).toEqual(changes);
});

const fixtureOf = (version) =>
  new Uint8Array(readFileSync(new URL(`../fixtures/recording-v${version}.rxin`, import.meta.url)));

describe.each([
  [1, 12],
  [2, 20],
])('format version %i', (version, headerSize) => {
  const fixture = fixtureOf(version);
  const play = (bytes, start = 0) => {
    const { input, scheduler } = createRoom();
    scheduler.tick(start);
    const log = collect(
      input.events$,
      ({ time, control, value, canceled }) =>
        `${time} ${control.path} ${value}${canceled ? ' canceled' : ''}`,
    );
    input.addSource(replay(bytes));
    scheduler.tick(start + 100);
    return { log, input };
  };

  test('opens whole, with what was held at the start, relative to the start', () => {
    const { log, input } = play(fixture, 100);
    expect(replay(fixture)).toMatchObject({ duration: 48, tickTimes: [16, 32, 48], truncated: false });
    expect(log).toEqual([
      '100 /Keyboard/w 1',
      '104.5 /Wheel/pedal 0.1',
      '116 /Wheel/pedal 0.25',
      '120 /Keyboard/w 0 canceled',
      '130 /Wheel/pedal 0 canceled',
    ]);
    expect(input.devices[1]).toMatchObject({
      layout: 'Wheel',
      usages: ['Left'],
      product: 'Test wheel',
      connected: true,
    });
  });

  test('cut off anywhere, it says so, plays up to the cut and leaves nothing held', () => {
    const real = (log) => log.filter((line) => !line.endsWith('canceled'));
    const whole = real(play(fixture).log);
    for (let length = headerSize; length < fixture.length; length++) {
      const { log, input } = play(fixture.subarray(0, length));
      expect([replay(fixture.subarray(0, length)).truncated, collect(input.errors$)[0].message]).toEqual([
        true,
        expect.stringContaining('cut off'),
      ]);
      expect(real(log)).toEqual(whole.slice(0, real(log).length));
      expect(input.devices.flatMap(({ controls }) => controls).filter(({ magnitude }) => magnitude)).toEqual(
        [],
      );
    }
  });

  test.each([
    [new Uint8Array(), 'not an rx-input recording'],
    [Buffer.from('{"version":1}'), 'not an rx-input recording'],
    ['RXIN', 'neither a Uint8Array nor an ArrayBuffer'],
    [fixture.with(4, 3), 'format version 3, newer than the 2'],
    [fixture.with(4, 3 - version), 'damaged in its header'],
    [fixture.subarray(0, 5), 'cut off inside its header'],
    [Uint8Array.of(...fixture, 0), 'goes on after its end'],
    [fixture.with(9, 15), version === 1 ? 'no entry of kind 15' : 'damaged in its header'],
  ])('wrong bytes %# are refused with the reason', (bytes, message) =>
    expect(() => replay(bytes)).toThrow(message),
  );
});

describe('a damaged recording', () => {
  const steps = Array.from({ length: 150 }, (_, i) => [20, 0, { space: i % 2 }]);
  const { bytes } = playLive(steps, false, framed);

  test('says so, whichever bit is flipped', () => {
    const fixture = fixtureOf(2);
    for (let index = 5; index < fixture.length; index++)
      for (let bit = 1; bit < 256; bit *= 2)
        expect(() => replay(fixture.with(index, fixture[index] ^ bit))).toThrow('damaged');
  });

  test('is refused if it is cut off too', () => {
    const cut = bytes.subarray(0, 1200);
    expect(replay(cut).truncated).toBe(true);
    expect(() => replay(cut.with(700, cut[700] ^ 1))).toThrow('damaged between its bytes 529 and 1045');
  });

  test('is refused if a byte is missing from its middle, or two blocks have changed places', () => {
    const blocks = [[0, 13], [529, 1045], [13, 529], [1045]].flatMap((range) => [
      ...bytes.subarray(...range),
    ]);
    expect(() => replay(Uint8Array.from(blocks))).toThrow('damaged');
    expect(() => replay(Uint8Array.from([...bytes].toSpliced(300, 1)))).toThrow('damaged');
  });
});

test('a key without a name, in version 2, joins a player', () => {
  const bytes = readFileSync(new URL('../fixtures/recording-v2-unnamed.rxin', import.meta.url));
  const { input, scheduler } = createRoom([replay(bytes)]);
  const joins = collect(createPlayers(input, timedControls, { join: 'button' }).joined$, () =>
    scheduler.now(),
  );
  scheduler.tick(16);
  expect(joins).toEqual([5]);
});
