import {
  axis,
  button,
  clamp,
  createActions,
  getOption,
  hold,
  invertVector2,
  multiTap,
  quickTap,
  scaleVector2,
  setOption,
  toggle,
  vector2,
} from 'rx-input';
import { describe, expect, test } from 'vitest';
import { phases, withActions } from '../support';

const UP = { x: 0, y: 1 };
const game = () =>
  withActions({
    look: vector2(
      [{ path: '<Gamepad>/rightStick', processors: [scaleVector2(3, 3)] }, '<Gamepad>/leftStick'],
      { processors: [invertVector2(false, false)] },
    ),
    charge: button('<Keyboard>/c', { interactions: [hold(100)] }),
    roll: button('<Keyboard>/r', { interactions: [quickTap(50)] }),
    dash: button('<Keyboard>/d', { interactions: [multiTap()] }),
    aim: button('<Gamepad>/leftTrigger'),
    crouch: button('<Keyboard>/x', { interactions: [toggle()] }),
  });

describe('a parameter', () => {
  test('changes without its neighbours, and at once for what is held', () => {
    const { look, pad, step, advance } = game();
    step(pad, { rightStick: UP });
    setOption(look, 'invertVector2:invertY', true);
    advance();
    expect(look.value).toEqual({ x: 0, y: -3 });
    setOption(look, 'scaleVector2:y', 5);
    advance();
    expect([look.value.y, getOption(look, 'scaleVector2:x')]).toEqual([-5, 3]);
  });

  test('of the action can be set for one binding, and that comes first', () => {
    const { look, pad, step } = game();
    setOption(look, 'invertVector2:invertY', true);
    setOption(look, 'invertVector2:invertY', false, 1);
    step(pad, { leftStick: UP });
    expect([look.value, getOption(look, 'invertVector2:invertY', 0)]).toEqual([UP, true]);
  });

  test('that is a time is in ms, survives a rebind, and is taken back by undefined', () => {
    const { charge, keyboard, step, advance } = game();
    setOption(charge, 'hold:duration', 30);
    charge.setOverride(0, '<Keyboard>/j');
    step(keyboard, { j: 1 });
    advance({ ms: 20 });
    expect(charge.phase).toBe('performed');
    setOption(charge, 'hold:duration', undefined);
    expect(getOption(charge, 'hold:duration')).toBe(100);
  });
});

describe('a setting', () => {
  test("is one set's own", () => {
    const { input, set, look, aim, pad, step } = game();
    const other = createActions(input, set.controls).actions.play;
    setOption(set, 'deadzoneMin', 0.5);
    setOption(set, 'pressPoint', 0.2);
    step(pad, { leftStick: { x: 0.4, y: 0 }, leftTrigger: 0.3 });
    expect([look.value.x, aim.value, other.look.value.x > 0, other.aim.value]).toEqual([
      0,
      true,
      true,
      false,
    ]);
  });

  test('applies to a stick that is already held', () => {
    const { set, look, pad, step } = game();
    step(pad, { leftStick: { x: 0.4, y: 0 } });
    setOption(set, 'deadzoneMin', 0.5);
    expect([look.value.x, look.phase]).toEqual([0, 'waiting']);
  });

  test('stretches every hold and tap', () => {
    const { set, charge, roll, keyboard, step, advance } = game();
    setOption(set, 'holdScale', 0.5);
    setOption(set, 'tapScale', 3);
    step(keyboard, { c: 1, r: 1 });
    advance({ ms: 40 });
    expect(charge.phase).toBe('performed');
    advance({ ms: 90 });
    step(keyboard, { r: 0 });
    expect(roll.performedThisFrame).toBe(true);
  });
});

test('a held button can be made a toggle, and a toggle a held button', () => {
  const { aim, crouch, pad, keyboard, step } = game();
  const heard = phases(aim);
  setOption(aim, 'toggle', true);
  setOption(crouch, 'toggle', false);
  for (const value of [1, 0]) {
    keyboard.set('x', value);
    step(pad, { leftTrigger: value });
  }
  expect([aim.value, crouch.value, heard]).toEqual([true, false, ['started toggle', 'performed toggle']]);
});

test.each([
  ['set', 'deadzoneMin', 0.95, RangeError],
  ['set', 'deadzoneMin', -1, RangeError],
  ['set', 'pressPoint', 0, RangeError],
  ['set', 'releaseRatio', 1, RangeError],
  ['set', 'holdScale', NaN, RangeError],
  ['set', 'deadzone', 0.2, 'deadzoneMin'],
  ['charge', 'hold:duration', -5, RangeError],
  ['charge', 'hold:pressPoint', 2, RangeError],
  ['charge', 'hold:duraton', 5, 'Did you mean "hold:duration"'],
  ['dash', 'multiTap:tapCount', 0, RangeError],
  ['look', 'scaleVector2:x', Infinity, RangeError],
  ['look', 'invertVector2:invertY', 1, 'true or false'],
  ['look', 'toggle', true, 'there is no option'],
])('on %s, %s refuses %s and nothing changes', (owner, name, value, error) => {
  const { set, ...actions } = game();
  const before = set.saveOverrides();
  expect(() => setOption(actions[owner] ?? set, name, value)).toThrow(error);
  expect(set.saveOverrides()).toBe(before);
});

test('options are saved, loaded in any order, and reset with the overrides', () => {
  const { set, look } = game();
  setOption(set, 'deadzoneMax', 1);
  setOption(set, 'deadzoneMin', 0.95);
  setOption(look, 'scaleVector2:x', 9, 0);
  const saved = JSON.parse(set.saveOverrides());
  const next = game();
  expect(next.set.loadOverrides(JSON.stringify({ ...saved, changes: saved.changes.reverse() }))).toEqual([]);
  const values = () => [getOption(next.set, 'deadzoneMin'), getOption(next.look, 'scaleVector2:x', 0)];
  expect(values()).toEqual([0.95, 9]);
  next.set.resetOverrides();
  expect([values(), JSON.parse(next.set.saveOverrides()).version]).toEqual([[0.125, 3], 1]);
});

test('an option is left out for a later override that it does not fit', () => {
  const { gas, pad, step } = withActions({
    gas: axis({ path: '<Gamepad>/leftTrigger', processors: [clamp(0, 1)] }),
  });
  setOption(gas, 'clamp:min', 0.8);
  gas.setOverride(0, { processors: [clamp(0, 0.5)] });
  step(pad, { leftTrigger: 1 });
  expect(gas.value).toBe(0.5);
});
