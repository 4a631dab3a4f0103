import {
  addBinding,
  axis,
  button,
  chord,
  createActions,
  createPlayers,
  defineControls,
  displayText,
  hold,
  prompts,
  rebind,
  removeBinding,
  scaleVector2,
  vector2,
  vector2Composite,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf, phases, stepper, withActions } from '../support';

const [SPACE, E, SOUTH, NORTH] = [
  '<Keyboard>/space',
  '<Keyboard>/e',
  '<Gamepad>/buttonSouth',
  '<Gamepad>/buttonNorth',
];
const schemes = { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] };
const play = {
  jump: button([SPACE, SOUTH]),
  use: button([E, NORTH]),
  move: vector2([wasd, '<Gamepad>/leftStick']),
  map: button('<Keyboard>/m'),
  back: button('*/{Cancel}'),
};

/** One player on a pad, or at the desk, with controls whose bindings name no scheme. */
function seated(scheme) {
  const kit = createTestInput();
  const [keyboard, mouse, pad] = ['Keyboard', 'Mouse', 'Gamepad'].map((layout) => kit.plug(layout));
  const player = createPlayers(kit.input, defineControls({ maps: { play }, schemes })).add({ scheme });
  const step = stepper(kit);
  const tap = (device, name) => [1, 0].forEach((value) => step(device, { [name]: value }));
  return { ...kit, ...player.actions.play, player, keyboard, mouse, pad, step, tap };
}

describe('a rebind changes only a binding of its kind of device', () => {
  test.each([undefined, 'pad'])('with the scheme %s, a pad swaps two buttons and the keys stay', (scheme) => {
    const { jump, use, pad, tap } = seated('pad');
    rebind(jump, { conflicts: 'swap', scheme }).subscribe();
    tap(pad, 'buttonNorth');
    expect([pathsOf(jump), pathsOf(use)]).toEqual([
      [SPACE, NORTH],
      [E, SOUTH],
    ]);
  });

  test.each([
    ['keyboard', 'j', ['<Keyboard>/j', SOUTH]],
    ['pad', 'buttonWest', [SPACE, '<Gamepad>/buttonWest']],
  ])('without schemes, the %s that answers decides', (device, name, paths) => {
    const game = withActions(play);
    rebind(game.jump).subscribe();
    game.step(game[device], { [name]: 1 });
    expect(pathsOf(game.jump)).toEqual(paths);
  });

  test('a binding that was asked for takes no other kind', () => {
    const { jump, pad, keyboard, step } = withActions(play);
    rebind(jump, { binding: 0 }).subscribe();
    step(pad, { buttonWest: 1 });
    step(keyboard, { j: 1 });
    expect(pathsOf(jump)).toEqual(['<Keyboard>/j', SOUTH]);
  });

  test('a mouse button may take the place of a key', () => {
    const { jump, mouse, tap } = seated('desk');
    rebind(jump).subscribe();
    tap(mouse, 'rightButton');
    expect(pathsOf(jump)).toEqual(['<Mouse>/rightButton', SOUTH]);
  });

  test('an action with no binding for the pad gets one', () => {
    const { map, pad, tap } = seated('pad');
    rebind(map).subscribe();
    tap(pad, 'select');
    expect(pathsOf(map)).toEqual(['<Keyboard>/m', '<Gamepad>/select']);
  });

  test('a stick replaces the stick, and not WASD', () => {
    const { move, pad, step } = seated('pad');
    rebind(move).subscribe();
    step(pad, { rightStick: { x: 1, y: 0 } });
    expect([pathsOf(move).at(0), pathsOf(move).at(-1)]).toEqual(['<Keyboard>/w', '<Gamepad>/rightStick']);
  });

  test('a path for any device goes on serving the others', () => {
    const { back, pad, tap, player } = seated('pad');
    rebind(back).subscribe();
    tap(pad, 'buttonWest');
    expect(displayText(back, { scheme: 'pad' })).toBe('X');
    player.setScheme('desk');
    expect(back.controls.map(({ name }) => name)).toEqual(['escape']);
  });

  test('a conflict can be settled after the player has been asked', () => {
    const { jump, use, pad, tap } = seated('pad');
    const events = collect(rebind(jump));
    tap(pad, 'buttonNorth');
    expect(pathsOf(use)).toEqual([E, NORTH]);
    events[1].swap();
    events[1].swap();
    expect(pathsOf(use)).toEqual([E, SOUTH]);
  });
});

describe('the mouse', () => {
  const look = (path) => {
    const game = withActions({ look: vector2(path), jump: button(SPACE) });
    return { ...game, mouse: game.plug('Mouse') };
  };

  test('moved far, is the delta of a look action', () => {
    const game = look('<Gamepad>/rightStick');
    const events = collect(rebind(game.look));
    game.step(game.mouse, { delta: { x: 60, y: 0 } });
    expect(events).toHaveLength(1);
    game.step(game.mouse, { delta: { x: 60, y: 0 } });
    expect(events[1].binding.path).toBe('<Mouse>/delta');
  });

  test('is no answer for a button', () => {
    const game = look('');
    const events = collect(rebind(game.jump));
    game.step(game.mouse, { delta: { x: 500, y: 0 } });
    expect(events).toHaveLength(1);
  });
});

describe('adding and removing', () => {
  test('an added binding works, is saved, and goes with a reset', () => {
    const { set, jump, keyboard, step } = withActions(play);
    addBinding(jump, { path: '<Keyboard>/j', interactions: [hold(20)] });
    const heard = phases(jump);
    step(keyboard, { j: 1 });
    expect(heard).toEqual(['started hold']);

    const next = withActions(play);
    expect(next.set.loadOverrides(set.saveOverrides())).toEqual([]);
    expect(next.jump.bindings[2]).toMatchObject({ path: '<Keyboard>/j', id: jump.bindings[2].id });
    next.set.resetOverrides();
    expect(pathsOf(next.jump)).toEqual([SPACE, SOUTH]);
  });

  test('a removed binding cancels what it held, and stays removed after loading', () => {
    const { set, jump, keyboard, step } = withActions(play);
    const heard = phases(jump);
    step(keyboard, { space: 1 });
    removeBinding(jump, 0);
    expect(heard.at(-1)).toBe('canceled');
    const next = withActions(play);
    next.set.loadOverrides(set.saveOverrides());
    expect(pathsOf(next.jump)).toEqual([SOUTH]);
  });

  test.each([
    ['<Keyboard>/spcae', 'Did you mean "space"'],
    [{ path: SPACE, schemes: ['pda'] }, 'there is no scheme "pda"'],
    [wasd, undefined],
  ])('a binding that cannot work is refused, and changes nothing: %j', (binding, message) => {
    const { set, gas } = withActions({ gas: axis(SPACE) }, { schemes });
    const before = set.saveOverrides();
    expect(() => addBinding(gas, binding)).toThrow(message);
    expect(set.saveOverrides()).toBe(before);
  });

  test('a rebind adds one, made like the others of its kind', () => {
    const processors = [scaleVector2(2, 2)];
    const { look, pad, step } = withActions({ look: vector2({ path: '<Gamepad>/leftStick', processors }) });
    rebind(look, { add: true }).subscribe();
    step(pad, { rightStick: { x: 1, y: 0 } });
    expect(look.bindings[1]).toMatchObject({ path: '<Gamepad>/rightStick', processors });
  });

  test('a rebind adds four keys for a direction', () => {
    const { move, keyboard, step } = seated('desk');
    rebind(move, { add: true }).subscribe();
    for (const key of 'ijkl') step(keyboard, { [key]: 1 });
    expect(displayText(move, { scheme: 'desk' })).toBe('W/A/S/D | I/J/K/L');
  });
});

describe('chords', () => {
  test('a modifier and a key make one, which fires only together and is saved', () => {
    const { set, jump, keyboard, step } = withActions(play);
    rebind(jump, { chords: true }).subscribe();
    for (const values of [{ leftCtrl: 1 }, { j: 1 }, { j: 0, leftCtrl: 0 }, { j: 1 }]) step(keyboard, values);
    expect([jump.value, displayText(jump)]).toEqual([false, 'Ctrl+J | A']);
    step(keyboard, { rightCtrl: 1 });
    expect(jump.value).toBe(true);
    const next = withActions(play);
    next.set.loadOverrides(set.saveOverrides());
    expect(displayText(next.jump)).toBe('Ctrl+J | A');
  });

  test('a modifier that is let go alone is the binding', () => {
    const { jump, keyboard, step } = withActions(play);
    rebind(jump, { chords: true }).subscribe();
    for (const leftShift of [1, 0]) step(keyboard, { leftShift });
    expect(pathsOf(jump)[0]).toBe('<Keyboard>/leftShift');
  });

  test('a chord can become a plain key, and conflicts only with the same chord', () => {
    const ctrl = (key) => button(chord(['<Keyboard>/ctrl', `<Keyboard>/${key}`]));
    const { save, open, keyboard, step } = withActions({ save: ctrl('s'), open: ctrl('o'), use: play.use });
    const events = collect(rebind(save, { chords: true, conflicts: 'swap' }));
    for (const values of [{ leftCtrl: 1 }, { o: 1 }, { o: 0, leftCtrl: 0 }]) step(keyboard, values);
    expect([events[1].conflicts.length, displayText(open)]).toEqual([1, 'Ctrl+S']);
    rebind(save, { chords: true }).subscribe();
    step(keyboard, { f5: 1 });
    expect(displayText(save)).toBe('F5');
  });
});

describe('display texts', () => {
  test('name all bindings, or those of a scheme', () => {
    const { jump } = seated('pad');
    const texts = [undefined, 'desk', 'pad'].map((scheme) => displayText(jump, { scheme }));
    expect(texts).toEqual(['Space | A', 'Space', 'A']);
    expect(() => displayText(jump, { scheme: 'pda' })).toThrow('Did you mean "pad"');
  });

  test('keep the places of unbound parts', () => {
    const { input } = withActions({});
    const move = vector2(vector2Composite({ up: '<Keyboard>/upArrow' }));
    const set = createActions(input, defineControls({ maps: { play: { move } } }));
    expect(collect(prompts(set.actions.play.move))[0]).toMatchObject({
      text: 'Up Arrow/ / / ',
      glyphs: ['keyboard/upArrow', 'unbound', 'unbound', 'unbound'],
    });
  });
});

test('once a key has answered for one part of a composite, a pad cannot answer for the next', () => {
  const { move, keyboard, pad, step } = withActions(play);
  const asked = collect(rebind(move), ({ binding }) => binding.name);
  step(keyboard, { i: 1 });
  step(pad, { buttonWest: 1 });
  step(pad, { rightStick: { x: 1, y: 0 } });
  expect(asked).toEqual(['up', 'left']);
});

test('a tap on the screen does not become a binding of an action that has none for touch', () => {
  const { jump, plug, step } = withActions(play);
  const events = collect(rebind(jump), ({ type }) => type);
  step(plug('Touchscreen'), { 'touch0/press': 1 });
  expect(events).toEqual(['listening']);
});

test.each([
  ['an axis', axis('<Gamepad>/leftStick/x'), ['negative', 'positive']],
  ['a vector', vector2('<Gamepad>/leftStick'), ['up', 'down', 'left', 'right']],
])('keys that are added to %s on a stick become a composite', (_, definition, parts) => {
  const { it, keyboard, step } = withActions({ it: definition }, { schemes, scheme: 'desk' });
  rebind(it, { add: true }).subscribe();
  for (const key of 'ijkl'.slice(0, parts.length)) step(keyboard, { [key]: 1 });
  expect(it.bindings[1].parts.map(({ name }) => name).sort()).toEqual([...parts].sort());
});

test('a binding to a letter is of the keyboard, and a pad leaves it alone', () => {
  const { jump, pad, step } = withActions({ jump: button(['<Keyboard>/#(ü)', SOUTH]) });
  rebind(jump).subscribe();
  step(pad, { buttonNorth: 1 });
  expect(pathsOf(jump)).toEqual(['<Keyboard>/#(ü)', NORTH]);
});

describe('a swap', () => {
  const CTRL = '<Keyboard>/ctrl';

  test('leaves a part unbound that cannot take the chord that has come free', () => {
    const { save, move, keyboard, step } = withActions({
      save: button(chord([CTRL, E])),
      move: vector2(wasd),
    });
    rebind(save, { chords: true, conflicts: 'swap' }).subscribe();
    step(keyboard, { w: 1 });
    expect([pathsOf(save), pathsOf(move)[0]]).toEqual([['<Keyboard>/w'], '']);
  });

  test('leaves a binding unbound that cannot take the kind of control that has come free', () => {
    const { look, move, pad, step } = withActions({
      look: button('<Gamepad>/leftShoulder'),
      move: vector2('<Gamepad>/rightStick'),
    });
    rebind(look, { expectedControlType: 'Stick', conflicts: 'swap' }).subscribe();
    step(pad, { rightStick: { x: 1, y: 0 } });
    expect([pathsOf(look), pathsOf(move)]).toEqual([['<Gamepad>/rightStick'], ['']]);
  });

  test('for a binding that had no control leaves the other with none', () => {
    const { jump, use, keyboard, step } = withActions({ jump: button(''), use: button(E) });
    rebind(jump, { conflicts: 'swap' }).subscribe();
    step(keyboard, { e: 1 });
    expect([pathsOf(jump), pathsOf(use)]).toEqual([[E], ['']]);
  });

  test('of one part of a chord takes nothing from a plain binding of the same key', () => {
    const { save, use, keyboard, step } = withActions({ save: button(chord([CTRL, SPACE])), use: button(E) });
    rebind(save, { binding: save.bindings[0].parts[1], conflicts: 'swap' }).subscribe();
    step(keyboard, { e: 1 });
    expect([pathsOf(save), pathsOf(use)]).toEqual([[CTRL, E], [E]]);
  });
});

test('a button that has no binding gets one key, and no composite', () => {
  const { jump, keyboard, step } = withActions({ jump: button([]) }, { schemes: { desk: ['<Keyboard>'] } });
  rebind(jump, { add: true, scheme: 'desk' }).subscribe();
  step(keyboard, { j: 1 });
  expect(pathsOf(jump)).toEqual(['<Keyboard>/j']);
});
