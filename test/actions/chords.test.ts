import fc from 'fast-check';
import { axis, button, chord, perSecond, rebind, vector2, wasd } from 'rx-input';
import { describe, expect, test } from 'vitest';
import { withActions } from '../support';
import { seeded } from '../support/seeded';

const SPACE = '<Keyboard>/space';

describe('chords', () => {
  const [CTRL, SHIFT, S] = ['ctrl', 'shift', 's'].map((key) => `<Keyboard>/${key}`);
  test.each([
    [false, 'leftCtrl s', 'back save'],
    [false, 's leftCtrl', 'back save'],
    [true, 'leftCtrl s', 'save'],
    [true, 's leftCtrl', 'back'],
    [true, 'rightCtrl leftShift s', 'saveAs'],
    [true, 'leftCtrl s leftCtrl s s', 'save back'],
    [true, 'leftCtrl s s s', 'save save'],
  ])('with shortcuts %s, toggling %s fires %s', (shortcuts, keys, expected) => {
    const { set, keyboard, advance } = withActions(
      { back: vector2(wasd), save: button(chord([CTRL, S])), saveAs: button(chord([CTRL, SHIFT, S])) },
      { settings: { shortcuts } },
    );
    const fired = [];
    set.events$.subscribe(({ phase, action }) => phase === 'performed' && fired.push(action.name));
    for (const key of keys.split(' ')) {
      keyboard.toggle(key);
      advance();
    }
    expect(fired.join(' ')).toBe(expected);
  });
});

test.each([
  ['plain', 'chord'],
  ['chord', 'plain'],
])('in shortcut mode, a chord that is held before enabling fires alone (%s, %s)', (...order) => {
  const bindings = { plain: SPACE, chord: chord(['<Keyboard>/shift', SPACE]) };
  const actions = order.map((name) => [name, button(bindings[name], { initialStateCheck: true })]);
  const game = withActions(Object.fromEntries(actions), { settings: { shortcuts: true }, enabled: false });
  game.step(game.keyboard, { leftShift: 1, space: 1 });
  game.set.enable();
  game.advance();
  expect([game.chord.value, game.plain.value]).toEqual([true, false]);
});

test('in shortcut mode, a trigger that completed a chord stays hidden while it moves, until it is let go', () => {
  const TRIGGER = '<Gamepad>/rightTrigger';
  const { plain, pad, step } = withActions(
    { plain: button(TRIGGER), special: button(chord(['<Gamepad>/leftShoulder', TRIGGER])) },
    { settings: { shortcuts: true } },
  );
  step(pad, { leftShoulder: 1 });
  const pressed = [
    { rightTrigger: 1 },
    { leftShoulder: 0 },
    ...[0.8, 0.9, 0, 1].map((rightTrigger) => ({ rightTrigger })),
  ].map((values) => (step(pad, values), plain.pressed));
  expect(pressed).toEqual([false, false, false, false, false, true]);
});

test('in shortcut mode, a chord that is a rate hides its button too', () => {
  const { zoom, back, keyboard, step } = withActions(
    {
      back: button('<Keyboard>/s'),
      zoom: axis({ ...chord(['<Keyboard>/ctrl', '<Keyboard>/s']), processors: [perSecond(100)] }),
    },
    { settings: { shortcuts: true } },
  );
  step(keyboard, { leftCtrl: 1 });
  step(keyboard, { s: 1 });
  step(keyboard, {});
  expect([zoom.value, back.value]).toEqual([1, false]);
});

describe('by default, a chord with Ctrl or Cmd hides the shorter buttons of its key', () => {
  const [CTRL, META, SHIFT, Z] = ['ctrl', 'meta', 'shift', 'z'].map((key) => `<Keyboard>/${key}`);
  const EDITOR = {
    zoom: button(Z),
    undo: button(chord([[CTRL, META], Z])),
    redo: button(chord([[CTRL, META], SHIFT, Z])),
  };
  const firedBy = (actions, keys) => {
    const { set, keyboard, advance } = withActions(actions);
    const fired = [];
    set.events$.subscribe(({ phase, action }) => phase === 'performed' && fired.push(action.name));
    for (const key of keys.split(' ')) {
      keyboard.toggle(key);
      advance();
    }
    return fired.join(' ');
  };

  test.each([
    ['leftCtrl z', 'undo'],
    ['rightMeta z', 'undo'],
    ['leftCtrl leftShift z', 'redo'],
    ['leftShift leftCtrl z leftShift leftCtrl', 'redo'],
    ['leftCtrl z leftShift', 'undo'],
    ['leftCtrl z leftShift z z', 'undo redo'],
    ['leftCtrl leftShift z z leftShift z', 'redo undo'],
    ['leftCtrl z leftCtrl z z', 'undo zoom'],
    ['z leftCtrl', 'zoom undo'],
  ])('toggling %s fires %s, in any order of declaring', (keys, expected) => {
    const reversed = Object.fromEntries(Object.entries(EDITOR).reverse());
    expect([firedBy(EDITOR, keys), firedBy(reversed, keys)]).toEqual([expected, expected]);
  });

  test('a chord without them hides nothing', () => {
    expect(firedBy({ zoom: button(Z), out: button(chord([SHIFT, Z])) }, 'leftShift z')).toBe('zoom out');
  });

  test('an axis on that key goes on', () => {
    expect(firedBy({ lean: axis(Z), undo: EDITOR.undo }, 'leftCtrl z')).toBe('lean undo');
  });

  test('underCtrl lets a button fire all the same', () => {
    const zoom = button(Z, { underCtrl: true });
    expect(firedBy({ ...EDITOR, zoom }, 'leftCtrl z')).toBe('zoom undo');
  });

  test('so does a click with Ctrl', () => {
    const CLICK = '<Mouse>/leftButton';
    const { select, add, set, keyboard, step } = withActions({
      select: button(CLICK),
      add: button(chord([CTRL, CLICK])),
    });
    step(keyboard, { leftCtrl: 1 });
    step(set.input.addDevice('Mouse'), { leftButton: 1 });
    expect([select.pressed, add.pressed]).toEqual([false, true]);
  });
});

describe('the order of a chord', () => {
  const [Q, E, Z] = ['q', 'e', 'z'].map((key) => `<Keyboard>/${key}`);
  const ordered = (paths) => button(chord(paths, { modifiersFirst: true }));

  test('is as its options say, or else as the settings say, for any keys', () => {
    const property = fc.property(
      fc.constantFrom({}, { modifiersFirst: true }, { anyOrder: true }),
      fc.boolean(),
      fc.constantFrom(['q'], ['q', 'e'], ['leftCtrl', 'e']),
      fc.array(fc.nat(2), { maxLength: 20, size: 'max' }),
      (options, shortcuts, modifiers, toggles) => {
        const keys = [...modifiers, 'z'];
        const definition = button(
          chord(
            keys.map((key) => `<Keyboard>/${key}`),
            options,
          ),
        );
        const { it, keyboard, step } = withActions({ it: definition }, { settings: { shortcuts } });
        const isOrdered = options.modifiersFirst ?? (shortcuts && !options.anyOrder);
        let held = [];
        for (const key of toggles.map((index) => keys[index % keys.length])) {
          held = held.includes(key) ? held.filter((other) => other !== key) : [...held, key];
          step(keyboard, { [key]: Number(held.includes(key)) });
          expect(it.pressed).toBe(held.length === keys.length && (!isOrdered || held.at(-1) === 'z'));
        }
      },
    );
    fc.assert(property, seeded(100));
  });

  test('counts a trigger from its press point, and not from a resting finger', () => {
    const { it, pad, step } = withActions({
      it: ordered(['<Gamepad>/leftShoulder', '<Gamepad>/rightTrigger']),
    });
    const changes = [
      { rightTrigger: 0.1 },
      { leftShoulder: 1 },
      { rightTrigger: 1 },
      { leftShoulder: 0 },
      { leftShoulder: 1 },
      { rightTrigger: 0.9 },
    ];
    expect(changes.map((values) => (step(pad, values), it.pressed))).toEqual([
      false,
      false,
      true,
      false,
      false,
      false,
    ]);
  });

  test('is not remembered from before its action was disabled', () => {
    const { it, keyboard, step } = withActions({ it: ordered([Q, Z]) });
    step(keyboard, { q: 1, z: 1 });
    it.disable();
    step(keyboard, { q: 0 });
    it.enable();
    step(keyboard, { q: 1 });
    expect(it.pressed).toBe(false);
  });

  test('refuses a late Ctrl, and leaves the plain key pressed', () => {
    const { it, plain, keyboard, step } = withActions({
      it: ordered(['<Keyboard>/ctrl', Z]),
      plain: button(Z),
    });
    for (const values of [{ z: 1 }, { leftCtrl: 1 }]) step(keyboard, values);
    expect([it.pressed, plain.pressed]).toEqual([false, true]);
  });

  test('stays when a player rebinds it to fewer keys', () => {
    const { it, keyboard, step } = withActions({ it: ordered([Q, E, Z]) });
    rebind(it, { chords: true }).subscribe();
    for (const values of [{ leftShift: 1 }, { x: 1 }, { leftShift: 0, x: 0 }]) step(keyboard, values);
    expect(it.bindings[0].path).toBe('OneModifier(modifiersOrder=1)');
  });

  test('cannot be both', () => {
    expect(() => chord([Q, Z], { modifiersFirst: true, anyOrder: true })).toThrow('not both');
  });
});
