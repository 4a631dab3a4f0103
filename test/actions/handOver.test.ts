import { button, hold, multiTap } from 'rx-input';
import { expect, test } from 'vitest';
import { phases, withActions } from '../support';

const [LEFT, RIGHT] = ['<Gamepad>/leftTrigger', '<Gamepad>/rightTrigger'];

test('a multi-tap that waits for its next tap is canceled by a press of another binding', () => {
  const { it, pad, step } = withActions({ it: button([{ path: LEFT, interactions: [multiTap(2)] }, RIGHT]) });
  const heard = phases(it);
  for (const values of [{ leftTrigger: 1 }, { leftTrigger: 0 }, { rightTrigger: 1 }]) step(pad, values);
  expect(heard).toEqual(['started multiTap', 'canceled multiTap', 'started', 'performed']);
});

test('a hold is canceled when a stronger binding takes over whose own interaction does not start', () => {
  const { it, pad, step, advance } = withActions({
    it: button([
      { path: LEFT, interactions: [hold(100)] },
      { path: RIGHT, interactions: [hold(100, { pressPoint: 0.9 })] },
    ]),
  });
  const heard = phases(it);
  step(pad, { leftTrigger: 0.6 });
  step(pad, { rightTrigger: 0.8 });
  advance({ ms: 200 });
  expect(heard).toEqual(['started hold', 'canceled hold']);
});
