import { button, chord, displayText, hold, setOption, vector2, wasd, withoutModifiers } from 'rx-input';
import { expect, test } from 'vitest';
import { collect, withActions } from '../support';

function withBare(bindings, interactions = [withoutModifiers()]) {
  const kit = withActions({ it: button(bindings, { interactions }) });
  return { ...kit, performed: collect(kit.it.performed$) };
}

test.each(['leftShift', 'rightCtrl', 'leftAlt', 'rightMeta'])(
  'a key with %s does nothing, and alone it fires',
  (modifier) => {
    const { it, keyboard, step } = withBare('<Keyboard>/r');
    const events = collect(it.events$, ({ phase }) => phase);
    step(keyboard, { [modifier]: 1 });
    step(keyboard, { r: 1 });
    expect([it.value, it.pressed]).toEqual([false, false]);
    step(keyboard, { r: 0, [modifier]: 0 });
    expect(events).toEqual([]);
    step(keyboard, { r: 1 });
    expect([it.value, it.pressed, events]).toEqual([true, true, ['started', 'performed']]);
  },
);

test('the start of the press decides: a modifier that goes first presses nothing, and one that comes later releases nothing', () => {
  const { it, keyboard, step, performed } = withBare('<Keyboard>/r');
  step(keyboard, { leftCtrl: 1, r: 1 });
  step(keyboard, { leftCtrl: 0 });
  expect(performed.length).toBe(0);
  step(keyboard, { r: 0 });
  step(keyboard, { r: 1 });
  step(keyboard, { leftCtrl: 1 });
  expect([it.value, performed.length]).toEqual([true, 1]);
});

test('only the modifiers that it names count', () => {
  const { it, keyboard, step } = withBare('<Keyboard>/r', [withoutModifiers(['ctrl'])]);
  step(keyboard, { leftShift: 1, r: 1 });
  expect(it.value).toBe(true);
  step(keyboard, { r: 0 });
  step(keyboard, { leftCtrl: 1, r: 1 });
  expect(it.value).toBe(false);
});

test('a click has the modifiers of the keyboard, and a gamepad has none', () => {
  const { it, keyboard, pad, plug, step } = withBare(['<Mouse>/leftButton', '<Gamepad>/buttonSouth']);
  const mouse = plug('Mouse');
  step(keyboard, { leftShift: 1 });
  step(mouse, { leftButton: 1 });
  expect(it.value).toBe(false);
  step(mouse, { leftButton: 0 });
  step(pad, { buttonSouth: 1 });
  expect(it.value).toBe(true);
});

test("a binding's own modifier does not count, after a rebind or in a chord", () => {
  const { it, keyboard, step } = withBare(['<Keyboard>/r', chord(['<Keyboard>/ctrl', '<Keyboard>/z'])]);
  it.setOverride(0, '<Keyboard>/leftShift');
  step(keyboard, { leftShift: 1 });
  expect(it.value).toBe(true);
  step(keyboard, { leftShift: 0 });
  step(keyboard, { leftCtrl: 1, z: 1 });
  expect(it.value).toBe(true);
  step(keyboard, { z: 0 });
  step(keyboard, { leftAlt: 1, z: 1 });
  expect(it.value).toBe(false);
});

test('it stands before a hold and a toggle', () => {
  const held = withBare('<Keyboard>/r', [withoutModifiers(), hold(50)]);
  held.step(held.keyboard, { leftAlt: 1, r: 1 });
  held.advance({ ms: 100 });
  expect(held.performed.length).toBe(0);
  held.step(held.keyboard, { leftAlt: 0, r: 0 });
  held.step(held.keyboard, { r: 1 });
  held.advance({ ms: 100 });
  expect(held.performed.map(({ interaction }) => interaction)).toEqual(['hold']);

  const { it, keyboard, step } = withBare('<Keyboard>/r');
  setOption(it, 'toggle', true);
  step(keyboard, { leftAlt: 1, r: 1 });
  step(keyboard, { leftAlt: 0, r: 0 });
  expect(it.value).toBe(false);
  step(keyboard, { r: 1 });
  step(keyboard, { r: 0 });
  expect(it.value).toBe(true);
});

test('it serves a direction of four keys, and leaves the stick beside it analog', () => {
  const { move, keyboard, pad, step } = withActions({
    move: vector2([{ ...wasd, interactions: [withoutModifiers()] }, '<Gamepad>/leftStick']),
  });
  step(keyboard, { leftCtrl: 1, s: 1 });
  expect(move.value).toEqual({ x: 0, y: 0 });
  step(keyboard, { leftCtrl: 0, s: 0 });
  step(keyboard, { s: 1 });
  expect(move.value).toEqual({ x: 0, y: -1 });
  step(keyboard, { s: 0, d: 1 });
  expect(move.value).toEqual({ x: 1, y: 0 });
  step(keyboard, { d: 0 });
  step(pad, { leftStick: { x: 0.325, y: 0 } });
  expect(move.value.x).toBeCloseTo(0.25);
});

test('the prompt is the key alone, and an override with it is saved', () => {
  const [first, second] = [withBare('<Keyboard>/r', []), withBare('<Keyboard>/r', [])];
  first.it.setOverride(0, { interactions: [withoutModifiers(['alt'])] });
  second.set.loadOverrides(first.set.saveOverrides());
  expect(displayText(second.it)).toBe('R');
  second.step(second.keyboard, { leftAlt: 1, r: 1 });
  second.step(second.keyboard, { leftAlt: 0, r: 0 });
  second.step(second.keyboard, { leftCtrl: 1, r: 1 });
  expect(second.performed.length).toBe(1);
});

test('it refuses what is no list of modifiers', () => {
  expect(() => withoutModifiers('ctrl')).toThrow('modifiers must be an array, not the string "ctrl"');
  expect(() => withoutModifiers(['control'])).toThrow('must be one of shift, ctrl, alt, meta, not control');
});
