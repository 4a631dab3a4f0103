import { map } from 'rxjs';
import * as rx from 'rx-input';
import { defineWire } from 'rx-input/net';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { HELD, PRESS, RELEASE, TAP, UP, sampling, times } from './support';

const { axis, button, vector2, vector3 } = rx;
const SPACE = '<Keyboard>/space';

describe('a button', () => {
  test('tells its press, hold and release', () => {
    const { press, release, next } = sampling({ go: button(SPACE) });
    const seen = [next()];
    press(SPACE);
    seen.push(next(), next());
    release(SPACE);
    seen.push(next(), next());
    expect(seen.map(({ go }) => go)).toEqual([UP, PRESS, HELD, RELEASE, UP]);
  });

  test('keeps a tap inside one step, also inside the first', () => {
    const { tap, next } = sampling({ go: button(SPACE) });
    expect(times(2, () => (tap(), next().go))).toEqual([TAP, TAP]);
  });

  test('spreads the taps of one step over the next, but saves up no more than four', () => {
    const { tap, next } = sampling({ go: button(SPACE) });
    next();
    times(9, () => tap());
    expect(times(5, () => next().go)).toEqual([TAP, TAP, TAP, TAP, UP]);
  });

  test('alternates its edges when a tap and a press share a step', () => {
    const { tap, press, next } = sampling({ go: button(SPACE) });
    next();
    tap();
    press(SPACE);
    expect(times(3, () => next().go)).toEqual([TAP, PRESS, HELD]);
  });

  test('keeps a tap in one of the ticks between two samples', () => {
    const { tap, advance, next } = sampling({ go: button(SPACE) });
    next();
    tap();
    advance({ frames: 3 });
    expect(next().go).toEqual(TAP);
  });

  test('is sampled after its pipe', () => {
    const { tap, next } = sampling({ go: button(SPACE).pipe(rx.pulse(25)) });
    tap();
    expect(times(4, () => next().go)).toEqual([PRESS, HELD, RELEASE, UP]);
  });

  test('that was held before the first sample is no press', () => {
    const { press, advance, next } = sampling({ go: button(SPACE), piped: button(SPACE).pipe(map(Boolean)) });
    press(SPACE);
    advance();
    expect(next()).toEqual({ go: HELD, piped: HELD });
  });
});

describe('numbers', () => {
  const XYZ = rx.vector3Composite({ up: '<Keyboard>/w', left: '<Keyboard>/a', forward: '<Keyboard>/e' });

  test('are frozen, and rounded to the precision and the limit of their action', () => {
    const { move, press, next } = sampling(
      {
        fine: axis('<Gamepad>/rightTrigger'),
        coarse: axis('<Gamepad>/rightTrigger'),
        aim: vector2('<Mouse>/position'),
        fly: vector3(XYZ),
      },
      { precision: { coarse: 0.1, aim: 1 }, limit: { aim: 300 } },
    );
    move('<Gamepad>/rightTrigger', 0.33);
    move('<Mouse>/position', { x: 500, y: -20.5 });
    for (const key of 'ae') press(`<Keyboard>/${key}`);
    const sample = next();
    expect(sample).toEqual({
      fine: 42 / 128,
      coarse: 0.3,
      aim: { x: 300, y: -21 },
      fly: { x: -1, y: 0, z: 1 },
    });
    expect([sample, sample.aim, sample.fly].every(Object.isFrozen)).toBe(true);
  });

  test('of a relative control are summed, and what rounding leaves is carried on', () => {
    const { move, advance, next } = sampling({ look: vector2('<Mouse>/delta') }, { precision: { look: 1 } });
    next();
    times(3, () => (move('<Mouse>/delta', { x: 2, y: -1 }), advance()));
    expect([next().look, next().look]).toEqual([
      { x: 6, y: -3 },
      { x: 0, y: 0 },
    ]);
    const slow = times(8, () => (move('<Mouse>/delta', { x: 0.25, y: 0 }), next().look.x));
    expect(slow.reduce((a, b) => a + b)).toBe(2);
  });

  test('come to rest after half a unit of movement', () => {
    const { move, next } = sampling({ look: vector2('<Mouse>/delta') }, { precision: { look: 1 } });
    move('<Mouse>/delta', { x: 0.5, y: 0 });
    expect(times(4, () => next().look.x)).toEqual([1, 0, 0, 0]);
  });

  test.each([
    ['a processor of the binding', vector2({ path: '<Gamepad>/dpad', processors: [rx.perSecond(100)] })],
    ['a processor of the action', vector2('<Gamepad>/dpad', { processors: [rx.perSecond(100)] })],
    ['an operator', vector2('<Gamepad>/dpad').pipe(rx.perSecond(100))],
  ])('are summed where perSecond is %s', (_, look) => {
    const { press, advance, next } = sampling({ look });
    press('<Gamepad>/dpad/right');
    next();
    advance({ frames: 2 });
    expect(next().look.x).toBe(3);
  });

  test('follow the control that drives an action of both kinds, unless the game says which', () => {
    const both = vector2(['<Mouse>/delta', '<Gamepad>/dpad']);
    const { press, move, advance, next } = sampling(
      { both, never: vector2('<Mouse>/delta') },
      { relative: { never: false } },
    );
    next();
    times(2, () => (move('<Mouse>/delta', { x: 2, y: 0 }), advance()));
    expect(next()).toMatchObject({ both: { x: 4 }, never: { x: 0 } });
    press('<Gamepad>/dpad/right');
    expect(times(2, () => next().both.x)).toEqual([1, 1]);
  });
});

describe('a wire refuses', () => {
  test('at its definition an action that cannot travel', () => {
    const facing = vector2('<Gamepad>/leftStick').pipe(rx.toTwinAxes());
    expect(() => sampling({ facing })).toThrow('play/facing cannot travel');
    expect(() => sampling({ word: button(SPACE).pipe(map(String)) })).toThrow('play/word cannot travel');
  });

  test.each([
    [false, 'yes', 'a boolean'],
    [0, NaN, 'a finite number'],
    [{ x: 0, y: 0 }, { x: 1 }, '{ x, y } of finite numbers'],
  ])('at the sample a value that has turned from %j into %j', (rest, odd, wanted) => {
    const { press, next } = sampling({ go: button(SPACE).pipe(map((down) => (down ? odd : rest))) });
    next();
    press(SPACE);
    expect(next).toThrow(`go cannot travel: the wire takes ${wanted}`);
  });

  test('once a bad step of a movement that came between two samples', () => {
    const look = vector2('<Mouse>/delta').pipe(map(({ x }) => (x ? NaN : 0)));
    const { move, advance, next } = sampling({ look });
    next();
    move('<Mouse>/delta', { x: 1, y: 0 });
    advance();
    expect(next).toThrow('look cannot travel');
    expect(next()).toEqual({ look: 0 });
  });

  test.each([
    [{ precision: { mvoe: 1 } }, /"mvoe".*"move"/],
    [{ precision: { move: 0 } }, 'play/move: precision'],
    [{ limit: { move: 1e9 } }, 'play/move: limit'],
  ])('the options %j', (options, message) => {
    expect(() => sampling({ move: vector2(rx.wasd) }, options)).toThrow(message);
  });

  test('over 128 numbers, and a set of other controls', () => {
    const buttons = (length) => Object.fromEntries(times(length, (i) => [`b${i}`, button(SPACE)]));
    expect(() => sampling(buttons(129))).toThrow('at most 128');
    const { set } = sampling({ b0: button(SPACE) });
    expect(() => sampling(buttons(128)).wire.sample(set)).toThrow('no action play/b1');
  });
});

test('each player is sampled alone, and one who has left is at rest', () => {
  const { input, plug, advance } = createTestInput();
  const controls = rx.defineControls({ maps: { play: { go: button('<Gamepad>/buttonSouth') } } });
  const wire = defineWire(controls, 'play');
  const players = rx.createPlayers(input, controls);
  const [one, two] = times(2, () => players.add({ devices: [plug('Gamepad')] }));
  two.devices[0].press('buttonSouth');
  advance();
  expect([wire.sample(one), wire.sample(two)]).toEqual([wire.rest, { go: PRESS }]);
  two.leave();
  expect([wire.sample(two), wire.sample(two)]).toEqual([{ go: RELEASE }, wire.rest]);
});
