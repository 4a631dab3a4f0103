import { getOption, perSecond, sensitivity, setOption, vector2 } from 'rx-input';
import { expect, test } from 'vitest';
import { withActions } from '../support';

const look = vector2(['<Mouse>/delta', { path: '<Gamepad>/rightStick', processors: [perSecond(100)] }], {
  processors: [sensitivity(2)],
});

test('one option scales both axes of the mouse and of the stick', () => {
  const { it, plug, pad, step } = withActions({ it: look });
  const mouse = plug('Mouse');
  step(mouse, { delta: { x: 3, y: -1 } });
  expect(it.value).toEqual({ x: 6, y: -2 });

  setOption(it, 'sensitivity:factor', 0.5);
  step(mouse, { delta: { x: 3, y: -1 } });
  expect(it.value).toEqual({ x: 1.5, y: -0.5 });
  step(pad, { rightStick: { x: 0, y: 1 } });
  expect(it.value.y).toBeCloseTo(0.5);
});

test('it is saved with the overrides, and a negative factor changes nothing', () => {
  const [first, second] = [withActions({ it: look }), withActions({ it: look })];
  setOption(first.it, 'sensitivity:factor', 3);
  expect(() => setOption(first.it, 'sensitivity:factor', -1)).toThrow('sensitivity: factor must be');
  second.set.loadOverrides(first.set.saveOverrides());
  expect(getOption(second.it, 'sensitivity:factor')).toBe(3);
});
