import { map, scan } from 'rxjs';
import * as rx from 'rx-input';
import { axis, button, createActions, hold, vector2, wasd } from 'rx-input';
import { describe, expect, test, vi } from 'vitest';
import { collect, phases, unhandledErrors, warnings, withActions } from '../support';

const [SPACE, TRIGGER] = ['<Keyboard>/space', '<Gamepad>/rightTrigger'];
const RIGHT = { x: 1, y: 0 };

describe('values and phases', () => {
  test('opposite keys give 0, and diagonals have the length 1', () => {
    const { it, keyboard, step } = withActions({ it: vector2(wasd) });
    step(keyboard, { a: 1, d: 1 });
    expect(it).toMatchObject({ value: { x: 0, y: 0 }, phase: 'waiting' });
    step(keyboard, { a: 0, w: 1 });
    expect([it.magnitude, it.value.x]).toEqual([expect.closeTo(1), expect.closeTo(Math.SQRT1_2)]);
  });

  test('a press and release inside one frame are both seen, once', () => {
    const { it, keyboard, advance } = withActions({ it: button(SPACE) });
    keyboard.press('space', 1);
    keyboard.release('space', 4);
    advance();
    expect(it).toMatchObject({
      pressed: false,
      pressedThisFrame: true,
      releasedThisFrame: true,
      performedThisFrame: true,
    });
    expect(it.lastEvent).toMatchObject({
      phase: 'canceled',
      time: 4,
      startTime: 1,
      duration: 3,
      binding: it.bindings[0],
      control: { path: '/Keyboard/space' },
    });
    advance();
    expect(it).toMatchObject({
      pressedThisFrame: false,
      releasedThisFrame: false,
      performedThisFrame: false,
    });
  });

  test('the strongest control drives, and the next takes over without a cancel', () => {
    const { it, pad, step } = withActions({ it: axis(['<Gamepad>/leftTrigger', TRIGGER]) });
    const seen = collect(it.events$, ({ phase, value }) => `${phase} ${value}`);
    for (const values of [
      { leftTrigger: 0.5 },
      { rightTrigger: 0.5 },
      { rightTrigger: 0.3 },
      { leftTrigger: 0 },
      { rightTrigger: 0 },
    ])
      step(pad, values);
    expect(seen).toEqual(['started 0.5', 'performed 0.5', 'performed 0.3', 'canceled 0']);
  });

  test("the binding's processors come before the action's", () => {
    const { it, pad, step } = withActions({
      it: axis({ path: TRIGGER, processors: [rx.scale(4)] }, { processors: [rx.clamp(0, 1)] }),
    });
    step(pad, { rightTrigger: 0.5 });
    expect(it.value).toBe(1);
  });

  test('a processor for another type of value does nothing, with a warning', () => {
    const heard = warnings();
    const { it, pad, step } = withActions({ it: axis(TRIGGER, { processors: [rx.invertVector2()] }) });
    step(pad, { rightTrigger: 1 });
    expect(it.value).toBe(1);
    expect(heard).toEqual([expect.stringContaining('invertVector2 has no effect')]);
  });

  test('a pipe shapes the value and not the phases, and each set has its own', () => {
    const { it, set, input, keyboard, step } = withActions({
      it: button(SPACE).pipe(scan((count, down) => count + +down, 0)),
    });
    step(keyboard, { space: 1 });
    expect([it.value, it.pressed, it.lastEvent.value]).toEqual([1, true, true]);
    expect(createActions(input, set.controls).actions.play.it.value).toBe(0);
  });

  test("disposing stops a pipe's timer and leaves the value at rest", () => {
    const { it, set, keyboard, step } = withActions({ it: button(SPACE).pipe(rx.pulse(500)) });
    const seen = collect(it);
    step(keyboard, { space: 1 });
    set.dispose();
    expect(seen).toEqual([false, true, false, 'complete']);
  });

  test('defaults can be set per input', () => {
    const { it, pad, step, advance } = withActions(
      { it: button(TRIGGER, { interactions: [hold()] }) },
      { settings: { pressPoint: 0.2, holdTime: 50 } },
    );
    step(pad, { rightTrigger: 0.25 });
    expect(it).toMatchObject({ value: true, progress: 0.2 });
    advance({ ms: 45 });
    expect(it.lastEvent).toMatchObject({ phase: 'performed', time: 50 });
  });
});

test('an error in a pipe puts the action at rest, and is reported only if nobody subscribes', async () => {
  const errors = unhandledErrors();
  const failAt = (message) =>
    map((value) => {
      if (value === 1) throw new Error(message);
      return value + 10;
    });
  const { heard, unheard, pad, step } = withActions({
    heard: rx.axis('<Gamepad>/leftTrigger').pipe(failAt('heard')),
    unheard: rx.axis('<Gamepad>/leftTrigger').pipe(failAt('unheard')),
  });
  const error = vi.fn();
  heard.subscribe({ error });
  step(pad, { leftTrigger: 0.5 });
  step(pad, { leftTrigger: 1 });
  expect([heard.value, unheard.value]).toEqual([10, 10]);
  expect(error).toHaveBeenCalledOnce();
  await expect.poll(() => errors).toEqual(['unheard']);
});

describe('an action', () => {
  test('that is disabled and enabled in its own performed$ is picked up once a tick', () => {
    const { move, pad, step, advance } = withActions({ move: vector2('<Gamepad>/leftStick') });
    const performed = collect(move.performed$);
    move.performed$.subscribe(() => {
      move.disable();
      move.enable();
    });
    step(pad, { leftStick: RIGHT });
    expect(performed).toHaveLength(1);
    advance({ frames: 3 });
    expect(performed).toHaveLength(4);
  });

  test('names the control that drives it, and none at rest', () => {
    const { gas, pad, step } = withActions({
      gas: button(['<Gamepad>/leftTrigger', '<Gamepad>/rightTrigger']),
    });
    const seen = [{ leftTrigger: 1 }, { rightTrigger: 0.8 }, { leftTrigger: 0 }, { rightTrigger: 0 }].map(
      (values) => (step(pad, values), gas.activeControl?.name),
    );
    expect(seen).toEqual(['leftTrigger', 'leftTrigger', 'rightTrigger', undefined]);
  });

  test('on a composite, names a part that is held', () => {
    const { move, keyboard, step } = withActions({ move: vector2(wasd) });
    const seen = [{ w: 1 }, { d: 1 }, { d: 0 }].map(
      (keys) => (step(keyboard, keys), move.activeControl.name),
    );
    expect(seen).toEqual(['w', 'd', 'w']);
  });

  test('completes in the frame in which a performed hold is let go, and not for a short one', () => {
    const { charge, keyboard, step, advance } = withActions({
      charge: button(SPACE, { interactions: [hold(50)] }),
    });
    const completes = (ms) => {
      step(keyboard, { space: 1 });
      advance({ ms });
      step(keyboard, { space: 0 });
      return charge.completedThisFrame;
    };
    expect([completes(10), completes(60)]).toEqual([false, true]);
    advance();
    expect(charge.completedThisFrame).toBe(false);
  });

  test('that is reset cancels, stays enabled, and waits for a new press', () => {
    const { jump, keyboard, step, advance } = withActions({ jump: button(SPACE) });
    const heard = phases(jump);
    step(keyboard, { space: 1 });
    jump.reset();
    expect([jump.phase, jump.value, jump.pressedThisFrame]).toEqual(['waiting', false, false]);
    advance();
    for (const space of [0, 1]) step(keyboard, { space });
    expect(heard).toEqual(['started', 'performed', 'canceled', 'started', 'performed']);
  });

  test('that is reset leaves a held stick alone until it moves', () => {
    const { gas, pad, step, advance } = withActions({ gas: axis('<Gamepad>/leftTrigger') });
    step(pad, { leftTrigger: 1 });
    gas.reset();
    advance();
    expect(gas.value).toBe(0);
    step(pad, { leftTrigger: 0.5 });
    expect(gas.value).toBe(0.5);
  });

  test('gives its binding mask back', () => {
    const bindingMask = () => true;
    const { jump } = withActions({ jump: button(SPACE, { bindingMask }) });
    expect(jump.bindingMask).toBe(bindingMask);
    jump.setBindingMask();
    expect(jump.bindingMask).toBeUndefined();
  });
});

test('progress is 0 at rest, and 1 once a hold or a plain press has performed', () => {
  const { plain, held, onRelease, keyboard, step, advance } = withActions({
    plain: button(SPACE),
    held: button(SPACE, { interactions: [hold(50)] }),
    onRelease: button(SPACE, { interactions: [rx.press('release')] }),
  });
  const progress = () => [plain.progress, held.progress, onRelease.progress];
  expect(progress()).toEqual([0, 0, 0]);
  step(keyboard, { space: 1 });
  advance({ ms: 60 });
  expect(progress()).toEqual([1, 1, 0]);
});

test('a subscriber to the value alone hears every move of a stick', () => {
  const { move, pad, step } = withActions({ move: vector2('<Gamepad>/leftStick') });
  const seen = collect(move);
  const UP = { x: 0, y: 1 };
  for (const leftStick of [RIGHT, UP, RIGHT]) step(pad, { leftStick });
  expect(seen).toEqual([{ x: 0, y: 0 }, RIGHT, UP, RIGHT]);
});

test('a new setting leaves a disabled action at rest, and counts once it is enabled', () => {
  const { gas, set, pad, step, advance } = withActions({ gas: axis('<Gamepad>/leftStick/x') });
  step(pad, { leftStick: { x: 0.5, y: 0 } });
  gas.disable();
  rx.setOption(set, 'deadzoneMax', 0.5);
  expect([gas.phase, gas.value]).toEqual(['disabled', 0]);
  gas.enable();
  advance();
  expect(gas.value).toBe(1);
});

test('a piped value that is an object of the game returns to rest when the actions are disposed of', () => {
  const { set, stance, keyboard, step } = withActions({
    stance: button(SPACE).pipe(map((down) => ({ name: down ? 'low' : 'high' }))),
  });
  step(keyboard, { space: 1 });
  set.dispose();
  expect(stance.value).toEqual({ name: 'high' });
});
