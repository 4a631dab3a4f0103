import { axis, axisComposite, button, chord, rebind, vector2 } from 'rx-input';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf, phases, withActions } from '../support';

const [SPACE, SOUTH] = ['<Keyboard>/space', '<Gamepad>/buttonSouth'];

/** Starts a rebind of one action. `answer` makes each change in a frame of its own, and gives the paths. */
function asking(definition, options) {
  const game = withActions({ it: definition });
  const mouse = game.plug('Mouse');
  const events = collect(rebind(game.it, options), ({ type, reason }) =>
    reason ? `${type} by ${reason}` : type,
  );
  const answer = (device, ...changes) => {
    for (const values of changes) game.step(device, values);
    game.advance({ ms: 60 });
    return pathsOf(game.it);
  };
  return { ...game, mouse, events, answer };
}

describe('with chords', () => {
  const chords = true;

  test('any button of a pad is a modifier while it is held', () => {
    const { pad, answer } = asking(button(SOUTH), { chords });
    expect(answer(pad, { leftShoulder: 1 })).toEqual([SOUTH]);
    expect(answer(pad, { start: 1 }, { start: 0 }).sort()).toEqual([
      '<Gamepad>/leftShoulder',
      '<Gamepad>/start',
    ]);
  });

  test('a third button ends the chord at once', () => {
    const { pad, answer } = asking(button(SOUTH), { chords });
    expect(answer(pad, { leftShoulder: 1 }, { rightShoulder: 1 }, { start: 1 }).sort()).toEqual([
      '<Gamepad>/leftShoulder',
      '<Gamepad>/rightShoulder',
      '<Gamepad>/start',
    ]);
  });

  test('a side of a stick, a button of the mouse and a letter are no modifiers', () => {
    const [first, second, third] = [SOUTH, SPACE, SPACE].map((path) => asking(button(path), { chords }));
    expect(first.answer(first.pad, { 'leftStick/up': 1 })).toEqual(['<Gamepad>/leftStick/up']);
    expect(second.answer(second.mouse, { rightButton: 1 })).toEqual(['<Mouse>/rightButton']);
    expect(third.answer(third.keyboard, { k: 1 })).toEqual(['<Keyboard>/k']);
  });

  test('a whole stick is no modifier', () => {
    const { pad, answer } = asking(vector2('<Gamepad>/leftStick'), { chords });
    expect(answer(pad, { rightStick: { x: 1, y: 0 } })).toEqual(['<Gamepad>/rightStick']);
  });

  test('a modifier that is held keeps the timeout away', () => {
    const { keyboard, answer, events, advance } = asking(button(SPACE), { chords, timeout: 500 });
    answer(keyboard, { leftCtrl: 1 });
    advance({ ms: 500 });
    answer(keyboard, { k: 1 });
    expect(events).toEqual(['listening', 'bound', 'complete']);
  });
});

test('without chords, Shift is chosen as it goes down', () => {
  const { keyboard, answer } = asking(button(SPACE));
  expect(answer(keyboard, { leftShift: 1 })).toEqual(['<Keyboard>/leftShift']);
});

test('without chords, a chord is asked for part by part', () => {
  const { keyboard, answer, events } = asking(button(chord(['<Keyboard>/ctrl', '<Keyboard>/s'])));
  expect(answer(keyboard, { j: 1 }, { k: 1 }).sort()).toEqual(['<Keyboard>/j', '<Keyboard>/k']);
  expect(events).toEqual(['listening', 'listening', 'bound', 'complete']);
});

describe('the timeout', () => {
  test('cancels a rebind that nobody answers', () => {
    const { events, advance } = asking(button(SOUTH), { timeout: 500 });
    advance({ ms: 500 });
    expect(events).toEqual(['listening', 'canceled by timeout', 'complete']);
  });

  test('waits for a trigger that is on its way', () => {
    const { pad, answer, advance } = asking(button(SOUTH), { timeout: 500 });
    advance({ ms: 470 });
    expect(answer(pad, { rightTrigger: 0.7 })).toEqual(['<Gamepad>/rightTrigger']);
  });

  test('starts anew for each part', () => {
    const { keyboard, answer, advance } = asking(
      axis(axisComposite({ negative: SPACE, positive: '<Keyboard>/d' })),
      { timeout: 500 },
    );
    advance({ ms: 400 });
    answer(keyboard, { j: 1 });
    advance({ ms: 400 });
    expect(answer(keyboard, { k: 1 })).toEqual(['<Keyboard>/j', '<Keyboard>/k']);
  });
});

test('each of the paths in cancel calls it off', () => {
  const { pad, answer, events } = asking(button(SOUTH), { cancel: ['<Keyboard>/escape', '<Gamepad>/start'] });
  expect(answer(pad, { start: 1 })).toEqual([SOUTH]);
  expect(events[1]).toBe('canceled by control');
});

test('a trigger that was on its way when the rebind was given up is not chosen', () => {
  const { it, pad, step, advance } = withActions({ it: button(SOUTH) });
  const subscription = rebind(it).subscribe();
  step(pad, { rightTrigger: 0.7 });
  subscription.unsubscribe();
  advance({ ms: 100 });
  expect(pathsOf(it)).toEqual([SOUTH]);
});

test('of two triggers that are pulled equally far, the first is chosen', () => {
  const { pad, answer } = asking(button(SOUTH));
  expect(answer(pad, { rightTrigger: 0.7 }, { leftTrigger: 0.7 })).toEqual(['<Gamepad>/rightTrigger']);
});

test('a trigger that was held before counts only once it has been let go', () => {
  const { it, pad, step } = withActions({ it: button(SOUTH) });
  step(pad, { rightTrigger: 0.8 });
  rebind(it).subscribe();
  step(pad, { rightTrigger: 1 });
  expect(pathsOf(it)).toEqual([SOUTH]);
  for (const rightTrigger of [0, 1]) step(pad, { rightTrigger });
  expect(pathsOf(it)).toEqual(['<Gamepad>/rightTrigger']);
});

test('the game hears the release of a button that was held before the rebind', () => {
  const { it, fire, pad, step } = withActions({ it: button(SOUTH), fire: axis('<Gamepad>/rightTrigger') });
  step(pad, { rightTrigger: 0.8 });
  rebind(it).subscribe();
  step(pad, { rightTrigger: 0.6 });
  expect(fire.value).toBeCloseTo(0.6);
});

test('the game goes on hearing what cannot be chosen', () => {
  const { it, pause, keyboard, step } = withActions({ it: button(SPACE), pause: button('<Keyboard>/p') });
  rebind(it, { exclude: ['<Keyboard>/p'] }).subscribe();
  step(keyboard, { p: 1 });
  expect(pause.pressed).toBe(true);
});

test('the chosen trigger stays hidden from the game until it rests, whatever another device does', () => {
  const { it, pad, keyboard, answer } = asking(button(SOUTH));
  const heard = phases(it);
  answer(pad, { rightTrigger: 1 }, { rightTrigger: 0.9 });
  answer(keyboard, { k: 1 });
  answer(pad, { rightTrigger: 1 });
  expect(heard).toEqual([]);
  answer(pad, { rightTrigger: 0 }, { rightTrigger: 1 });
  expect(heard).toEqual(['started', 'performed']);
});

describe('moving the mouse', () => {
  const by = (x, y) => ({ delta: { x, y } });

  test('takes 100 pixels in all', () => {
    const { mouse, answer } = asking(vector2('<Mouse>/scroll'));
    expect(answer(mouse, by(60, 0), by(39, 0))).toEqual(['<Mouse>/scroll']);
    expect(answer(mouse, by(1, 0))).toEqual(['<Mouse>/delta']);
  });

  test('chooses one of its axes for a binding that is on one', () => {
    const { mouse, answer } = asking(axis('<Mouse>/delta/x'));
    expect(answer(mouse, by(3, 150))).toEqual(['<Mouse>/delta/y']);
  });

  test.each([
    ['an axis of the wheel', axis('<Mouse>/scroll/y')],
    ['a position', vector2('<Mouse>/position')],
  ])('does not replace %s', (_, definition) => {
    const { mouse, answer, events } = asking(definition);
    answer(mouse, by(150, 150));
    expect(events).toEqual(['listening']);
  });

  test.each(['Pen', 'VirtualMouse'])('is not what a %s does', (layout) => {
    const { plug, answer } = asking(vector2('<Mouse>/scroll'));
    expect(answer(plug(layout), by(150, 0))).toEqual(['<Mouse>/scroll']);
  });
});

test('a notch of the wheel can be a button, and fires from the next notch on', () => {
  const { it, mouse, answer } = asking(button(SPACE));
  const heard = phases(it);
  expect(answer(mouse, { scroll: { x: 0, y: 1 } })).toEqual(['<Mouse>/scroll/up']);
  expect(heard).toEqual([]);
  answer(mouse, { scroll: { x: 0, y: 1 } });
  expect(heard).toContain('performed');
});

test('a joystick takes the place of a gamepad, under its own layout', () => {
  const { plug, answer } = asking(button([SPACE, SOUTH]));
  expect(answer(plug('Joystick'), { trigger: 1 })).toEqual([SPACE, '<Joystick>/trigger']);
});

test('an action with one binding and no schemes may move to another kind of device', () => {
  const { pad, answer } = asking(button(SPACE));
  expect(answer(pad, { start: 1 })).toEqual(['<Gamepad>/start']);
});

test('an axis that is made of keys is replaced by a whole axis of a stick', () => {
  const { pad, answer } = asking(axis(axisComposite({ negative: SPACE, positive: '<Keyboard>/d' })), {
    add: true,
  });
  expect(answer(pad, { 'dpad/left': 1 }).at(-1)).toBe('<Gamepad>/dpad/x');
});

test('with expectedControlType Button, an axis takes the side of a stick', () => {
  const { pad, answer } = asking(axis('<Gamepad>/leftStick/x'), { expectedControlType: 'Button' });
  expect(answer(pad, { 'rightStick/up': 1 })).toEqual(['<Gamepad>/rightStick/up']);
});

test('what cannot be chosen reaches the game, though it changes together with what can', () => {
  const { it, pause, keyboard, step } = withActions({ it: button(SPACE), pause: button('<Keyboard>/p') });
  rebind(it, { exclude: ['<Keyboard>/p'] }).subscribe();
  step(keyboard, { k: 1, p: 1 });
  expect([pathsOf(it), pause.pressed]).toEqual([['<Keyboard>/k'], true]);
});

describe('a rebind that a press opens', () => {
  function opened(alongWith) {
    const game = withActions({ it: button(SPACE), open: button('<Keyboard>/enter') });
    game.open.performed$.subscribe(() => {
      rebind(game.it).subscribe();
      alongWith?.(game);
    });
    return game;
  }

  test('leaves a press of the same moment to the game', () => {
    const { it, keyboard, advance } = opened();
    keyboard.press('enter');
    keyboard.press('space');
    advance();
    expect([pathsOf(it), it.pressed]).toEqual([[SPACE], true]);
  });

  test('takes a press that the game makes after opening it', () => {
    const { it, keyboard, step } = opened(({ keyboard }) => keyboard.press('k'));
    step(keyboard, { enter: 1 });
    expect(pathsOf(it)).toEqual(['<Keyboard>/k']);
  });
});

test('a press that is queued for a much later frame can be the choice', () => {
  const { it, keyboard, scheduler, advance } = withActions({ it: button(SPACE) });
  keyboard.press('k', scheduler.now() + 50);
  rebind(it).subscribe();
  advance({ ms: 60 });
  expect(pathsOf(it)).toEqual(['<Keyboard>/k']);
});

test('a whole finger is no direction', () => {
  const { plug, answer, events } = asking(vector2('<Touchscreen>/delta'));
  answer(plug('Touchscreen'), { 'touch0/press': 1, 'touch0/position/x': 200 });
  expect(events).toEqual(['listening']);
});
