import { axis, axisComposite, composite, multiTap, vector2, vector3, wasd } from 'rx-input';
import { expect, test } from 'vitest';
import { withActions } from '../support';

const TRIGGERS = { negative: '<Gamepad>/leftTrigger', positive: '<Gamepad>/rightTrigger' };

test.each([
  ['neither', 0],
  ['positive', 25],
  ['negative', 17.5],
])(
  'with both sides of an axis held and %s winning, a range from 10 to 30 reads %d',
  (whichSideWins, value) => {
    const { it, pad, step } = withActions({
      it: axis(axisComposite(TRIGGERS, { minValue: 10, maxValue: 30, whichSideWins })),
    });
    step(pad, { leftTrigger: 0.25, rightTrigger: 0.5 });
    expect(it.value).toBe(value);
  },
);

test.each([
  [0.75, 0.25],
  [0.25, 0.75],
])('a part with two controls at %d and %d takes the stronger', (leftTrigger, rightTrigger) => {
  const { it, pad, step } = withActions({ it: axis(axisComposite({ positive: Object.values(TRIGGERS) })) });
  step(pad, { leftTrigger, rightTrigger });
  expect(it.value).toBe(0.75);
});

test('a composite that waits for its next tap names the part that was let go', () => {
  const { it, keyboard, step } = withActions({ it: vector2(wasd, { interactions: [multiTap(2)] }) });
  for (const d of [1, 0]) step(keyboard, { d });
  expect([it.phase, it.activeControl.name]).toEqual(['started', 'd']);
});

test.each([
  ['axis', { x: 0, y: -1 }, 1],
  ['vector2', 0.5, { x: 0.5, y: 0 }],
  ['vector3', { x: 0, y: -1 }, { x: 0, y: -1, z: 0 }],
])("in an action of the type %s, a game's own composite that gives %j reads %j", (type, given, value) => {
  const read = (held) => (held.magnitude('key') ? given : 0);
  const own = composite({ name: 'Own', parts: ['key', 'unused'], read }, { key: '<Keyboard>/a' });
  const { it, keyboard, step } = withActions({ it: { axis, vector2, vector3 }[type](own) });
  step(keyboard, { a: 1 });
  expect(it.value).toEqual(value);
});
