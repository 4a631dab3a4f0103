import fc from 'fast-check';
import {
  axis,
  button,
  cooldown,
  hold,
  press,
  quickTap,
  setOption,
  toggle,
  vector2,
  vector2Composite,
} from 'rx-input';
import { expect, test } from 'vitest';
import { withActions } from '../support';
import { seeded } from '../support/seeded';

const TRIGGER = '<Gamepad>/rightTrigger';
const pressAt = (pressPoint) => press('press', { pressPoint });

/** Whether the action is pressed after each pull of the trigger. */
function pressedAt(definition, pulls) {
  const { it, pad, step } = withActions({ it: definition });
  return pulls.map((rightTrigger) => (step(pad, { rightTrigger }), it.pressed));
}

test.each([
  ['a button', button(TRIGGER, { interactions: [pressAt(0.6)] })],
  ['a binding', button({ path: TRIGGER, interactions: [pressAt(0.6)] }, { interactions: [pressAt(0.2)] })],
  ['an axis', axis(TRIGGER, { interactions: [pressAt(0.6)] })],
  [
    'a composite',
    vector2({ ...vector2Composite({ up: TRIGGER }, { mode: 'analog' }), interactions: [pressAt(0.6)] }),
  ],
  [
    'a later press',
    button(TRIGGER, { interactions: [hold(99, { pressPoint: 0.2 }), press(), pressAt(0.6)] }),
  ],
  ['a press behind a cooldown', button(TRIGGER, { interactions: [cooldown(5), pressAt(0.6)] })],
  [
    'a hold behind a cooldown',
    button(TRIGGER, { interactions: [cooldown(5), hold(99, { pressPoint: 0.6 })] }),
  ],
])('the press point of %s decides when the action is pressed and released', (_, definition) => {
  expect(pressedAt(definition, [0.55, 0.65, 0.5, 0.4])).toEqual([false, true, true, false]);
});

test('the press point of a hold or a tap leaves pressed as it is', () => {
  for (const interaction of [hold, quickTap]) {
    const definition = button(TRIGGER, { interactions: [interaction(99, { pressPoint: 0.6 })] });
    expect(pressedAt(definition, [0.55])).toEqual([true]);
  }
});

test("a toggle flips at its press's point", () => {
  const definition = button(TRIGGER, { interactions: [toggle(), pressAt(0.2)] });
  expect(pressedAt(definition, [0.3, 0, 0.3])).toEqual([true, true, false]);
});

test("a player's option for the press point counts", () => {
  const { it, pad, step } = withActions({ it: button(TRIGGER, { interactions: [press()] }) });
  setOption(it, 'press:pressPoint', 0.6);
  step(pad, { rightTrigger: 0.55 });
  expect(it.pressed).toBe(false);
});

test('a trigger that is held on enabling is pressed anew by its own press point', () => {
  const { it, set, pad, step } = withActions(
    { it: button(TRIGGER, { interactions: [pressAt(0.9)] }) },
    { enabled: false },
  );
  step(pad, { rightTrigger: 1 });
  set.enable();
  expect([0.95, 0.6, 1].map((rightTrigger) => (step(pad, { rightTrigger }), it.pressed))).toEqual([
    false,
    false,
    true,
  ]);
});

test('at any press point, pressed, its flags and the value agree with the phases', () => {
  const sixteenths = (min) => fc.integer({ min, max: 16 }).map((count) => count / 16);
  const property = fc.property(sixteenths(1), fc.array(sixteenths(0)), (pressPoint, pulls) => {
    const { it, pad, step } = withActions({ it: button(TRIGGER, { interactions: [pressAt(pressPoint)] }) });
    for (const rightTrigger of pulls) {
      const before = it.pressed;
      step(pad, { rightTrigger });
      const down = it.phase === 'performed';
      expect([it.pressed, it.value, it.pressedThisFrame, it.releasedThisFrame]).toEqual([
        down,
        down,
        down && !before,
        before && !down,
      ]);
    }
  });
  fc.assert(property, seeded(50));
});
