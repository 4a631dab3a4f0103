import {
  axis,
  chord,
  createAction,
  createClock,
  perSecond,
  scaleVector2,
  setOption,
  stickCurve,
  vector2,
  vector3,
  vector3Composite,
  wasd,
} from 'rx-input';
import { expect, test } from 'vitest';
import { collect, warnings, withActions } from '../support';
import { createRoom, tickUntil } from '../support/randomPlay';

const STICK = '<Gamepad>/rightStick';
const [RIGHT, REST] = [1, 0].map((x) => ({ x, y: 0 }));

/** How far an action has gone after two seconds, by polling and by subscribing. */
function travel(definition, hz, play, speed = 1) {
  const { scheduler, input } = createRoom();
  const clock = createClock(scheduler);
  const look = createAction(input, definition, { clock });
  const xOf = (value) => value.x ?? value;
  const lists = [collect(scheduler.frames$, () => xOf(look.value)), collect(look, xOf)];
  clock.speed = speed;
  play(...['Gamepad', 'Mouse', 'Keyboard'].map((layout) => input.addDevice(layout)));
  tickUntil(scheduler, 2000, hz);
  expect(xOf(look.value)).toBe(0);
  const [polled, heard] = lists.map((steps) => steps.reduce((sum, step) => sum + step));
  expect(heard).toBeCloseTo(polled, 6);
  return polled;
}

const look = vector2(['<Mouse>/delta', { path: STICK, processors: [perSecond(300)] }]);
function pushForASecond(pad) {
  pad.set('rightStick', RIGHT, 105);
  pad.set('rightStick', REST, 1105);
}

test.each([30, 60, 144])('at %i Hz a stick turns by its rate, and the mouse adds to it', (hz) => {
  const both = (pad, mouse) => {
    pushForASecond(pad);
    for (const time of [50, 500, 501]) mouse.set('delta', { x: 7, y: 0 }, time);
  };
  expect(travel(look, hz, pushForASecond)).toBeCloseTo(300, 6);
  expect(travel(look, hz, both)).toBeCloseTo(321, 6);
});

test('a flick inside one frame counts for as long as it lasted', () => {
  const flick = (pad) => [RIGHT, REST].forEach((value, i) => pad.set('rightStick', value, 40 + i * 10));
  expect(travel(look, 30, flick)).toBeCloseTo(3, 6);
});

test('in slow motion a stick slows down, and the mouse does not', () => {
  const both = (pad, mouse) => (pushForASecond(pad), mouse.set('delta', { x: 7, y: 0 }, 500));
  expect(travel(look, 60, both, 0.5)).toBeCloseTo(157, 6);
});

test('it works on keys, on an axis, in a pipe, and before the processors of the action', () => {
  const holdD = (pad, mouse, keyboard) => [1, 0].forEach((d, i) => keyboard.set('d', d, 100 + i * 500));
  expect(travel(vector2({ ...wasd, processors: [perSecond(10)] }), 60, holdD)).toBeCloseTo(5, 6);
  expect(travel(axis(`${STICK}/x`, { processors: [perSecond(10)] }), 60, pushForASecond)).toBeCloseTo(10, 6);
  expect(travel(vector2(STICK).pipe(perSecond(10)), 60, pushForASecond)).toBeCloseTo(10, 6);
  expect(travel(look.with({ processors: [scaleVector2(2, 2)] }), 60, pushForASecond)).toBeCloseTo(600, 6);
});

test('a curve before it slows a stick that is half pushed', () => {
  const half = (pad) => [0.525, 0].forEach((x, i) => pad.set('rightStick', { x, y: 0 }, i * 1000));
  expect(travel(vector2({ path: STICK, processors: [stickCurve(2), perSecond(100)] }), 60, half)).toBeCloseTo(
    25,
    6,
  );
});

test('a new dead zone changes the speed of a held stick from that moment', () => {
  const { look, set, pad, step, advance } = withActions({
    look: vector2({ path: STICK, processors: [perSecond(100)] }),
  });
  step(pad, { rightStick: { x: 0.525, y: 0 } });
  advance();
  const before = look.value.x;
  setOption(set, 'deadzoneMax', 0.5);
  advance();
  expect([before, look.value.x]).toEqual([expect.closeTo(0.5), expect.closeTo(1)]);
});

test('it sums all three axes of a vector3', () => {
  const { fly, keyboard, step } = withActions({
    fly: vector3([
      { ...vector3Composite({ forward: '<Keyboard>/w' }), processors: [perSecond(100)] },
      { ...vector3Composite({ forward: '<Keyboard>/i' }), processors: [perSecond(200)] },
    ]),
  });
  step(keyboard, { w: 1, i: 1 });
  expect(fly.value).toEqual({ x: 0, y: 0, z: 3 });
});

test('one that is given to a part changes nothing', () => {
  warnings();
  const { move, pad, step } = withActions({
    move: vector2(chord(['<Gamepad>/leftShoulder', { path: STICK, processors: [perSecond(100)] }])),
  });
  step(pad, { leftShoulder: 1, rightStick: RIGHT });
  expect(move.value).toEqual(RIGHT);
});
