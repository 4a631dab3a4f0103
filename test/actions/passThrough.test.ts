import { axis } from 'rx-input';
import { expect, test } from 'vitest';
import { collect, withActions } from '../support';

function pedals() {
  const game = withActions({
    pedal: axis(['<Gamepad>/leftTrigger', '<Gamepad>/rightTrigger'], { type: 'passThrough' }),
  });
  const seen = collect(
    game.pedal.events$,
    ({ phase, control, value }) => `${phase} ${control.name} ${value}`,
  );
  return { ...game, seen };
}

test('a pass-through action performs for each control that changes, the weaker too, and for a release', () => {
  const { pad, step, seen } = pedals();
  step(pad, { leftTrigger: 1, rightTrigger: 0.5 });
  step(pad, { rightTrigger: 0 });
  expect(seen).toEqual(['performed leftTrigger 1', 'performed rightTrigger 0.5', 'performed rightTrigger 0']);
});

test('a pass-through action that a subscriber disables drops the rest of the change', () => {
  const { pedal, pad, step, seen } = pedals();
  pedal.performed$.subscribe(() => pedal.disable());
  step(pad, { leftTrigger: 1, rightTrigger: 0.5 });
  expect(seen).toEqual(['performed leftTrigger 1', 'canceled leftTrigger 0']);
});

test('a pass-through action cancels, and does not perform, when its pad is unplugged', () => {
  const { pad, step, unplug, advance, seen } = pedals();
  step(pad, { leftTrigger: 1 });
  step(pad, { rightTrigger: 0.5 });
  unplug(pad);
  advance();
  expect(seen.slice(2)).toEqual(['canceled rightTrigger 0']);
});

test('a pass-through action has a progress of 1 once it has performed', () => {
  const { pedal, pad, step } = pedals();
  step(pad, { leftTrigger: 0.5 });
  expect(pedal.progress).toBe(1);
});

test('a pass-through action does not perform when a pad that does not drive it is unplugged', () => {
  const { pad, plug, unplug, step, advance, seen } = pedals();
  const other = plug('Gamepad');
  step(other, { leftTrigger: 1 });
  step(pad, { rightTrigger: 0.5 });
  unplug(other);
  advance();
  expect(seen).toEqual(['performed leftTrigger 1', 'performed rightTrigger 0.5']);
});
