import fc from 'fast-check';
import { map, of } from 'rxjs';
import * as rx from 'rx-input';
import {
  createJitterBuffer,
  createRollback,
  createSampleSender,
  defineWire,
  readMatch,
  recordMatch,
} from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';
import { sampling, times } from './support';

const STICK = '<Gamepad>/leftStick';
const KEYS = { up: '<Keyboard>/w', left: '<Keyboard>/a', down: '<Keyboard>/s', right: '<Keyboard>/d' };
const AD = { negative: KEYS.left, positive: KEYS.right };
const wireOf = (it, options) => defineWire(rx.defineControls({ maps: { play: { it } } }), 'play', options);
const lengthOf = (value) =>
  typeof value === 'number' ? Math.abs(value) : Math.hypot(...Object.values(value));

/** A wire that a server takes for its own, and whose bindings give anything. */
const cheatFor = ({ valueType }) =>
  wireOf(
    rx[valueType](rx.composite({ name: 'Any', parts: ['a'], valueType, read: () => 0 }, { a: KEYS.up })),
  );

/** What a server takes of one value, and how its client has ended. */
function send(value, clientWire, serverWire) {
  const { ends, step } = createBadLink();
  const sender = createSampleSender(clientWire, ends[0]);
  const buffer = createJitterBuffer(serverWire, ends[1], { delay: 0 });
  const ended = collect(buffer.ended$);
  sender.send({ it: value });
  step();
  return { taken: buffer.take().it, ended };
}

const mostOf = (definition, value) => send(value, cheatFor(definition), wireOf(definition)).taken;
const RIGHT = { x: 1000, y: 0 };

test.each([
  ['keys and a stick', rx.vector2([rx.wasd, STICK]), { x: 1000, y: 1000 }, { x: 90 / 128, y: 90 / 128 }],
  ['a d-pad', rx.vector2('<Gamepad>/dpad'), RIGHT, { x: 1, y: 0 }],
  ['a usage', rx.vector2('*/{Primary2DMotion}'), RIGHT, { x: 1, y: 0 }],
  [
    'digital keys',
    rx.vector2(rx.vector2Composite(KEYS, { mode: 'digital' })),
    { x: 9, y: -9 },
    { x: 1, y: -1 },
  ],
  [
    'keys for left and right alone',
    rx.vector2(rx.vector2Composite({ right: KEYS.right })),
    { x: 0, y: 1 },
    { x: 0, y: 0 },
  ],
  [
    'a part that is yet to be bound',
    rx.vector2(rx.vector2Composite({ up: '' })),
    { x: 0, y: 9 },
    { x: 0, y: 1 },
  ],
  [
    'a scaled stick',
    rx.vector2({ path: STICK, processors: [rx.scaleVector2(5, 2)] }),
    { x: 0, y: 99 },
    { x: 0, y: 2 },
  ],
  ['a chord', rx.vector2(rx.chord(['<Gamepad>/leftShoulder', STICK])), RIGHT, { x: 1, y: 0 }],
  ['a buffered direction', rx.vector2(rx.wasd).pipe(rx.bufferedDirection(0.2)), RIGHT, { x: 1, y: 0 }],
  [
    'a piped processor',
    rx.vector2(STICK).pipe(rx.snapDirection(8), rx.scaleVector2(3, 3)),
    RIGHT,
    { x: 3, y: 0 },
  ],
  [
    'a pipe that ends in a limit',
    rx.axis(rx.axisComposite(AD)).pipe(
      map((x) => x * 9),
      rx.clamp(-4, 4),
    ),
    99,
    4,
  ],
  ['a trigger', rx.axis('<Gamepad>/rightTrigger').pipe(rx.smoothAxis()), 99, 1],
  ["a joystick's axis", rx.axis('<Joystick>/axis3'), -99, -1],
  ['an axis with a range', rx.axis(rx.axisComposite(AD, { minValue: -3, maxValue: 3 })), 99, 3],
  [
    'keys in 3D',
    rx.vector3(rx.vector3Composite({ forward: KEYS.up })),
    { x: 0, y: 0, z: 9 },
    { x: 0, y: 0, z: 1 },
  ],
])('a server cuts a cheat to what %s can give', (_, definition, sent, taken) => {
  expect(mostOf(definition, sent)).toEqual(taken);
});

test.each([
  ["the mouse's position", rx.vector2(['<Mouse>/position', STICK])],
  ['a sensitivity, which the player sets', rx.vector2(STICK, { processors: [rx.sensitivity()] })],
  ['an operator of the game', rx.vector2(STICK).pipe(map((value) => value))],
  ['an action without bindings', rx.vector2([])],
  ["the mouse's movement", rx.vector2(['<Mouse>/delta', STICK])],
  ['a stick by the second', rx.vector2({ path: STICK, processors: [rx.perSecond(300)] })],
])('nothing is derived for %s, so it travels whole', (_, definition) => {
  const wire = wireOf(definition);
  expect(send(RIGHT, wire, wire).taken).toEqual(RIGHT);
});

test.each([
  [{ limit: { it: 1 } }, { x: 90 / 128, y: 90 / 128 }],
  [{ limit: { it: 0.5 } }, { x: 0.5, y: 0.5 }],
  [{ limit: { it: 3 } }, { x: 3, y: 3 }],
  [{ maxLength: { it: 20 } }, { x: 9, y: 9 }],
  [{ precision: { it: 1 } }, { x: 1, y: 1 }],
])('with %j, a diagonal of keys gives at most %j', (options, taken) => {
  const wire = wireOf(rx.vector2(rx.wasd), options);
  expect(send({ x: 9, y: 9 }, wire, wire).taken).toEqual(taken);
});

describe('an honest player stays, and is cut like any other', () => {
  const playing = (edit, act) => {
    const kit = sampling({ it: rx.vector2(STICK, { processors: [rx.scaleVector2(1, 1)] }) });
    const devices = { pad: kit.plug('Gamepad'), mouse: kit.plug('Mouse') };
    edit(kit.set.actions.play.it);
    kit.next();
    act(devices);
    const samples = times(3, () => kit.next().it);
    expect(samples.map((value) => send(value, kit.wire, kit.wire))).toEqual(
      samples.map((taken) => ({ taken, ended: [] })),
    );
    return samples.map(({ x }) => x);
  };

  test('with an option that scales their stick', () => {
    const scale = (action) => rx.setOption(action, 'scaleVector2:x', 1000);
    expect(playing(scale, ({ pad }) => pad.set('leftStick', { x: 1, y: 0 }))).toEqual([1, 1, 1]);
  });

  test('with the mouse in place of the stick, which does not stay pushed', () => {
    const rebind = (action) => action.setOverride(0, '<Mouse>/delta');
    expect(playing(rebind, ({ mouse }) => mouse.set('delta', { x: 300, y: 0 }))).toEqual([1, 0, 0]);
  });
});

test('a peer that sends more than our bindings give is dropped, and none of it is played', () => {
  const definition = rx.vector2(STICK);
  const { ends, step } = createBadLink();
  const seen = [];
  const game = { save: () => 0, load() {}, step: (samples) => seen.push(samples[1].it.x) };
  const honest = createRollback(wireOf(definition), { player: 0, peers: { 1: ends[0] }, game });
  const cheat = createRollback(cheatFor(definition), {
    player: 1,
    peers: { 0: ends[1] },
    game: { ...game, step() {} },
  });
  const errors = collect(honest.events$, ({ error }) => error.message);
  times(10, () => (honest.advance({ it: RIGHT }), cheat.advance({ it: RIGHT }), step()));
  expect([errors, Math.max(...seen)]).toEqual([
    [expect.stringContaining('it is more than its bindings can give')],
    0,
  ]);
});

test('a match keeps what was played, also where its bindings now give less', () => {
  const wire = wireOf(rx.vector2(STICK));
  const frame = { frame: 0, absent: [], samples: [{ it: RIGHT }] };
  expect([...readMatch(wire, recordMatch(wire, of(frame)).stop())]).toEqual([frame]);
});

describe('for any definition', () => {
  const factor = fc.constantFrom(-3, 1, 10);
  const vectorSteps = fc.oneof(
    factor.map((x) => ['scaleVector2', x, x]),
    fc.constantFrom(
      ['invertVector2'],
      ['scaleVector2', 4, 1],
      ['normalizeVector2'],
      ['stickDeadzone'],
      ['stickCurve', 2],
    ),
  );
  const axisSteps = fc.oneof(
    fc.tuple(fc.constant('scale'), factor),
    fc.constantFrom(['invert'], ['clamp', -2, 2], ['axisDeadzone']),
  );
  const BINDINGS = {
    vector2: [
      { path: STICK },
      { path: '<Gamepad>/dpad' },
      ...['normalized', 'digital', 'analog'].map((mode) => rx.vector2Composite(KEYS, { mode })),
    ],
    axis: [
      { path: `${STICK}/x` },
      { path: '<Gamepad>/rightTrigger' },
      rx.axisComposite(AD),
      rx.axisComposite(AD, { minValue: -4, maxValue: 4 }),
    ],
  };
  const make = (steps) => steps.map(([name, ...parameters]) => rx[name](...parameters));
  const definitionsOf = (type, steps) => {
    const some = fc.array(steps, { maxLength: 1 });
    const binding = fc.tuple(fc.nat(BINDINGS[type].length - 1), some);
    return fc.record({
      type: fc.constant(type),
      bindings: fc.array(binding, { minLength: 1, maxLength: 2 }),
      processors: some,
      piped: some,
    });
  };
  const definitions = fc.oneof(definitionsOf('vector2', vectorSteps), definitionsOf('axis', axisSteps));
  const define = ({ type, bindings, processors, piped }) =>
    rx[type](
      bindings.map(([index, steps]) => ({ ...BINDINGS[type][index], processors: make(steps) })),
      { processors: make(processors) },
    ).pipe(...make(piped));

  /** What the action gives for each control alone, pushed all the way in each direction. */
  function honestValues(definition) {
    const { plug, advance, set } = sampling({ it: definition });
    const [keyboard, pad] = [plug('Keyboard'), plug('Gamepad')];
    const around = (count) =>
      times(count, (i) => ({
        x: Math.sin((2 * Math.PI * i) / count),
        y: Math.cos((2 * Math.PI * i) / count),
      }));
    const keysOf = ({ x, y }) => ({ d: x > 0.5, a: x < -0.5, w: y > 0.5, s: y < -0.5 });
    const pushes = [
      ...around(16).map((leftStick) => [pad, { leftStick }]),
      ...around(8).flatMap((dpad) => [
        [pad, { dpad: { x: Math.round(dpad.x), y: Math.round(dpad.y) } }],
        [keyboard, keysOf(dpad)],
      ]),
      [pad, { rightTrigger: 1 }],
    ];
    return pushes.map(([device, values]) => {
      device.set(values);
      advance();
      const { value } = set.actions.play.it;
      device.cancel();
      advance();
      return value;
    });
  }

  test('all that an honest player can do arrives, to within its precision', () => {
    const property = fc.property(definitions, (shape) => {
      const definition = define(shape);
      const wire = wireOf(definition);
      for (const value of honestValues(definition)) {
        const { taken, ended } = send(value, wire, wire);
        const miss = shape.type === 'axis' ? taken - value : { x: taken.x - value.x, y: taken.y - value.y };
        expect([ended, lengthOf(miss) < 1.5 / 128]).toEqual([[], true]);
      }
    });
    fc.assert(property, seeded(60));
  });

  test('no client, whatever it sends, moves further than an honest one can', () => {
    const component = fc.constantFrom(-1000, -1.5, 0, 1, 1000);
    const property = fc.property(definitions, component, component, (shape, x, y) => {
      const definition = define(shape);
      // Each binding alone, since one hides another of the same control until a player removes it.
      const honest = shape.bindings.flatMap((binding) =>
        honestValues(define({ ...shape, bindings: [binding] })),
      );
      const furthest = Math.max(...honest.map(lengthOf));
      const taken = mostOf(definition, shape.type === 'axis' ? x : { x, y });
      expect(lengthOf(taken)).toBeLessThanOrEqual(furthest + 1e-6);
    });
    fc.assert(property, seeded(60));
  });
});
