import { map } from 'rxjs';
import {
  arrows,
  axis,
  axisComposite,
  button,
  createAction,
  hold,
  vector2,
  vector2Composite,
  vector3,
  vector3Composite,
  wasd,
} from 'rx-input';
import { describe, expect, test } from 'vitest';
import { collect, phases, withActions } from '../support';

const [SPACE, STICK] = ['<Keyboard>/space', '<Gamepad>/leftStick'];
const stick = (x, y = 0) => ({ leftStick: { x, y } });

describe('a stick that keeps moving', () => {
  function moving(definition = vector2(STICK), before) {
    const game = withActions({ move: definition });
    const result = before?.(game);
    for (const x of [0.6, 0.7, 1]) game.step(game.pad, stick(x));
    return { ...game, result };
  }

  test('performs in each frame, and its last event is the latest', () => {
    const { move, scheduler } = moving();
    const { value, magnitude, time } = move.lastEvent;
    expect([move.performedThisFrame, value, magnitude]).toEqual([true, { x: 1, y: 0 }, 1]);
    expect(time).toBeGreaterThanOrEqual(scheduler.now() - 10);
  });

  test.each(['move', 'set'])('gives each move to the events of its %s', (owner) => {
    const { result } = moving(undefined, (game) => phases(game[owner]));
    expect(result).toEqual(['started', 'performed', 'performed', 'performed']);
  });

  test('goes through the pipe of its action', () => {
    expect(moving(vector2(STICK).pipe(map(({ x }) => x))).move.value).toBe(1);
  });

  test('is released on its way back, and at rest when it gets there', () => {
    const { move, pad, step } = moving();
    step(pad, stick(0.2));
    expect([move.pressed, move.releasedThisFrame, move.phase]).toEqual([false, true, 'started']);
    step(pad, stick(0));
    expect(move.phase).toBe('waiting');
  });

  test('is no longer moving once a subscriber has disabled its action', () => {
    const { move } = moving(undefined, ({ move }) => move.subscribe(({ x }) => x === 1 && move.disable()));
    expect([move.lastEvent.phase, move.lastEvent.value]).toEqual(['canceled', { x: 0, y: 0 }]);
  });

  test('names the other stick when that takes over', () => {
    const { move, pad, step } = withActions({ move: vector2([STICK, '<Gamepad>/rightStick']) });
    step(pad, stick(0.6));
    step(pad, { rightStick: { x: 0, y: 1 } });
    expect([move.activeControl.name, move.lastEvent.control.name]).toEqual(['rightStick', 'rightStick']);
  });

  test('keeps the time at which it started', () => {
    const { result } = moving(undefined, ({ move }) => collect(move.events$, ({ duration }) => duration));
    expect(result).toEqual([0, 0, 10, 20]);
  });
});

test('a stick that moves within its dead zone causes no event', () => {
  const { move, pad, step } = withActions({ move: vector2([STICK, wasd], { type: 'passThrough' }) });
  const seen = phases(move);
  step(pad, stick(0.05));
  expect(seen).toEqual([]);
});

test('a trigger that moves while it is pressed is pressed in one frame only', () => {
  const { it, pad, step } = withActions({ it: axis('<Gamepad>/rightTrigger') });
  const pressedAfter = (rightTrigger) => (step(pad, { rightTrigger }), it.pressedThisFrame);
  expect([0.7, 0.9].map(pressedAfter)).toEqual([true, false]);
});

test('a button is completed when its device is lost, but not when it is disabled or has not yet performed', () => {
  const completedBy = (end, interactions = []) => {
    const game = withActions({ it: button(SPACE, { interactions }) });
    game.step(game.keyboard, { space: 1 });
    game.scheduler.schedule(() => end(game), 5);
    game.advance();
    return game.it.completedThisFrame;
  };
  const lose = ({ keyboard }) => keyboard.cancel();
  expect([completedBy(lose), completedBy(({ it }) => it.disable()), completedBy(lose, [hold()])]).toEqual([
    true,
    false,
    false,
  ]);
});

test('the phase of a button follows its press, and stays disabled after its cancel', () => {
  const { it, keyboard, step } = withActions({ it: button(SPACE) });
  const seen = [it.phase];
  for (const space of [1, 0, 1]) seen.push((step(keyboard, { space }), it.phase));
  it.disable();
  expect([...seen, it.phase]).toEqual(['waiting', 'performed', 'waiting', 'performed', 'disabled']);
});

test('an axis that is disabled as it starts does not perform', () => {
  const { it, keyboard, step } = withActions({ it: axis(SPACE) });
  const seen = phases(it);
  it.started$.subscribe(() => it.disable());
  step(keyboard, { space: 1 });
  expect(seen).toEqual(['started', 'canceled']);
});

test('a subscriber that leaves takes no other with it', () => {
  const { it, keyboard, step } = withActions({ it: button(SPACE) });
  const values = collect(it);
  it.subscribe().unsubscribe();
  step(keyboard, { space: 1 });
  expect(values).toEqual([false, true]);
});

test('an action at rest has made no progress', () => {
  const { it } = withActions({ it: axis(SPACE) });
  expect(it.progress).toBe(0);
});

test('the active control of a composite is the strongest of the parts that changed together', () => {
  const parts = { up: '<Gamepad>/leftTrigger', right: '<Gamepad>/rightTrigger' };
  const activeAfter = (values) => {
    const { it, pad, step } = withActions({ it: vector2(vector2Composite(parts)) });
    step(pad, values);
    return it.activeControl.name;
  };
  expect(activeAfter({ leftTrigger: 0.3, rightTrigger: 0.9 })).toBe('rightTrigger');
  expect(activeAfter({ leftTrigger: 0.9, rightTrigger: 0.3 })).toBe('leftTrigger');
});

test('the magnitude of an axis composite runs from its middle to its ends', () => {
  const { it, pad, step } = withActions({
    it: axis(axisComposite({ positive: '<Gamepad>/rightTrigger' }, { minValue: 0, maxValue: 8 })),
  });
  step(pad, { rightTrigger: 0.5 });
  expect([it.value, it.magnitude]).toEqual([6, 0.5]);
});

test('each arrow key points its way', () => {
  const valueOf = (key) => {
    const { it, keyboard, step } = withActions({ it: vector2(arrows) });
    step(keyboard, { [`${key}Arrow`]: 1 });
    return [it.value.x, it.value.y];
  };
  expect(['up', 'left', 'down', 'right'].map(valueOf)).toEqual([
    [0, 1],
    [-1, 0],
    [0, -1],
    [1, 0],
  ]);
});

test('backward is the negative z of a vector3 composite', () => {
  const { it, keyboard, step } = withActions({ it: vector3(vector3Composite({ backward: SPACE })) });
  step(keyboard, { space: 1 });
  expect(it.value).toEqual({ x: 0, y: 0, z: -1 });
});

test('a lone action can have a name and start disabled, and completes when it is disposed of', () => {
  const { input } = withActions({});
  const jump = createAction(input, button(SPACE), { name: 'jump', enabled: false });
  const values = collect(jump);
  expect([jump.name, jump.enabled]).toEqual(['jump', false]);
  jump.dispose();
  expect(values).toEqual([false, 'complete']);
});

test.each([
  ['normalized', Math.SQRT1_2],
  ['digital', 1],
  ['analog', 0.75],
])('in the mode %s, two triggers at 0.75 give a diagonal of %d on each axis', (mode, each) => {
  const parts = { up: '<Gamepad>/leftTrigger', right: '<Gamepad>/rightTrigger' };
  const { it, pad, step } = withActions({ it: vector2(vector2Composite(parts, { mode })) });
  step(pad, { leftTrigger: 0.75, rightTrigger: 0.75 });
  expect(it.value).toEqual({ x: expect.closeTo(each), y: expect.closeTo(each) });
});
