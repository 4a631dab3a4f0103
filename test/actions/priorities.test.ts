import fc from 'fast-check';
import { filter } from 'rxjs';
import * as rx from 'rx-input';
import { axis, button, chord, hold, press, quickTap, toggle, vector2, wasd } from 'rx-input';
import { describe, expect, test } from 'vitest';
import { collect, phases, unhandledErrors, withActions } from '../support';
import { seeded } from '../support/seeded';

const [CTRL, SHIFT, X] = ['ctrl', 'shift', 'x'].map((key) => `<Keyboard>/${key}`);
const [TRIGGER, STICK] = ['<Gamepad>/rightTrigger', '<Gamepad>/leftStick'];
const performers = (set) =>
  collect(set.events$.pipe(filter(({ phase }) => phase === 'performed')), ({ action }) => action.name);

describe.each(['first', 'last'])('an action of higher priority that is declared %s', (place) => {
  function start(low, high, options) {
    const actions = [
      ['high', high.with({ priority: 2 })],
      ['low', low],
    ];
    const game = withActions(Object.fromEntries(place === 'first' ? actions : actions.reverse()), options);
    return { ...game, fired: performers(game.set) };
  }

  test.each([
    ['takes a key', button(X), button(X), 'x x x', 'high high'],
    ['takes a key from a priority below it', button(X, { priority: 1 }), button(X), 'x', 'high'],
    [
      'shares a key with its equal',
      button(X, { priority: 2 }),
      button(X),
      'x',
      place === 'first' ? 'high low' : 'low high',
    ],
    ['takes a key by a chord', button(X), button(chord([SHIFT, X])), 'leftShift x leftShift', 'high'],
    ['leaves a key while its chord is incomplete', button(X), button(chord([SHIFT, X])), 'x', 'low'],
    ['cannot take a key that came first', button(X), button(chord([SHIFT, X])), 'x leftShift', 'low high'],
    ['beats a chord with Ctrl', button(chord([CTRL, X])), button(X), 'leftCtrl x', 'high'],
    [
      'beats a longer chord',
      button(chord([CTRL, SHIFT, X])),
      button(chord([SHIFT, X])),
      'leftCtrl leftShift x',
      'high',
    ],
    ['leaves a chord its modifier', button(chord([SHIFT, X])), button(SHIFT), 'leftShift x', 'high low'],
    [
      'takes the release by a tap',
      button(X, { interactions: [quickTap()] }),
      button(X, { interactions: [quickTap()] }),
      'x x',
      'high',
    ],
    ['takes the release too', button(X, { interactions: [press('release')] }), button(X), 'x x', 'high'],
    ['takes a key from a pass-through action', button(X, { type: 'passThrough' }), button(X), 'x x', 'high'],
  ])('%s', (_, low, high, keys, expected) => {
    const { keyboard, advance, fired } = start(low, high);
    for (const key of keys.split(' ')) {
      keyboard.toggle(key);
      advance();
    }
    expect(fired.join(' ')).toBe(expected);
  });

  test('beats a chord in shortcut mode', () => {
    const { keyboard, step, fired } = start(button(chord([SHIFT, X])), button(X), {
      settings: { shortcuts: true },
    });
    for (const values of [{ leftShift: 1 }, { x: 1 }]) step(keyboard, values);
    expect(fired).toEqual(['high']);
  });

  test('takes nothing by a hold, as in Unity', () => {
    const { keyboard, step, advance, fired, low } = start(button(X), button(X, { interactions: [hold(50)] }));
    step(keyboard, { x: 1 });
    advance({ ms: 100 });
    expect([fired, low.pressed]).toEqual([['low', 'high'], true]);
  });

  test('keeps a trigger while it moves, and the lower action cancels', () => {
    const { pad, step, fired, low } = start(button(TRIGGER), button(TRIGGER));
    const seen = phases(low);
    for (const rightTrigger of [0.3, 0.6, 0.8, 1, 0]) step(pad, { rightTrigger });
    expect([fired, seen]).toEqual([['high'], ['started', 'canceled']]);
  });

  test('keeps the press by which it disables itself, and takes no later one', () => {
    const { pad, step, fired, high } = start(button(TRIGGER), button(TRIGGER));
    high.performed$.subscribe(() => high.disable());
    for (const rightTrigger of [0.6, 1, 0, 1]) step(pad, { rightTrigger });
    expect(fired).toEqual(['high', 'low']);
  });

  test('takes one key out of a direction', () => {
    const { keyboard, step, low } = start(vector2(wasd), button('<Keyboard>/w'));
    const seen = phases(low);
    for (const values of [{ d: 1 }, { w: 1 }]) step(keyboard, values);
    expect([low.value, seen]).toEqual([{ x: 1, y: 0 }, ['started', 'performed']]);
  });

  test('leaves a toggle as it is', () => {
    const { keyboard, step, low } = start(button(X, { interactions: [toggle()] }), button(chord([SHIFT, X])));
    for (const values of [{ x: 1 }, { x: 0 }, { leftShift: 1 }, { x: 1 }, { x: 0 }]) step(keyboard, values);
    expect(low.value).toBe(true);
  });

  test('gives a stick back when it is disabled', () => {
    const { pad, step, low, high } = start(vector2(STICK), vector2(STICK));
    const push = (x) => (step(pad, { leftStick: { x, y: 0 } }), [low.value.x, high.value.x > 0]);
    expect([push(0.5), push(0.7)]).toEqual([
      [0, true],
      [0, true],
    ]);
    high.disable();
    expect(push(1)).toEqual([1, false]);
  });

  test('takes a control that is held on enabling', () => {
    const { pad, step, set, advance, fired } = start(axis(TRIGGER), axis(TRIGGER), { enabled: false });
    step(pad, { rightTrigger: 1 });
    set.enable();
    advance();
    expect(fired).toEqual(['high']);
  });

  test('takes a control by a rate', () => {
    const { keyboard, step, fired } = start(button(X), axis(X, { processors: [rx.perSecond(100)] }));
    step(keyboard, { x: 1 });
    expect(fired).toEqual(['high']);
  });

  test('stops no other action if its processor throws', async () => {
    const errors = unhandledErrors();
    const broken = rx.defineProcessor({ name: 'broken', valueType: 'axis', process: () => JSON.parse('{') });
    const { keyboard, step, low } = start(button(X), axis(X, { processors: [broken] }));
    step(keyboard, { x: 1 });
    expect(low.pressed).toBe(true);
    await expect.poll(() => errors).toHaveLength(1);
  });

  test('takes nothing from another set', () => {
    const { input, keyboard, step } = start(button(X), button(X));
    const other = rx.createAction(input, button(X));
    step(keyboard, { x: 1 });
    expect(other.pressed).toBe(true);
  });
});

test('of any actions on a key, the enabled ones of the highest priority fire, and all come to rest', () => {
  const KEYS = ['a', 'b'];
  const action = fc.record({
    key: fc.constantFrom(...KEYS),
    priority: fc.nat(2),
    kind: fc.constantFrom(button, axis),
  });
  const round = fc.record({ disabled: fc.subarray([0, 1, 2, 3]), keys: fc.subarray(KEYS) });
  const property = fc.property(fc.array(action, { maxLength: 4 }), fc.array(round), (actions, rounds) => {
    const definitions = actions.map(({ key, priority, kind }, i) => [
      `a${i}`,
      kind(`<Keyboard>/${key}`, { priority }),
    ]);
    const { set, keyboard, step } = withActions(Object.fromEntries(definitions));
    const fired = performers(set);
    for (const { disabled, keys } of rounds) {
      set.allActions.forEach((each, i) => (disabled.includes(i) ? each.disable() : each.enable()));
      step(keyboard, Object.fromEntries(keys.map((key) => [key, 1])));
      const hearing = actions
        .map((each, i) => ({ ...each, name: `a${i}` }))
        .filter(({ key }, i) => keys.includes(key) && !disabled.includes(i));
      const winners = hearing
        .filter(
          ({ key, priority }) => !hearing.some((other) => other.key === key && other.priority > priority),
        )
        .map(({ name }) => name);
      const pressed = () => set.allActions.filter((each) => each.pressed).map(({ name }) => name);
      expect([fired.splice(0).sort(), pressed()]).toEqual([winners, winners]);
      step(keyboard, { a: 0, b: 0 });
      expect([fired, pressed()]).toEqual([[], []]);
    }
  });
  fc.assert(property, seeded(100));
});

test.each([-1, 1.5, 65536, '1'])('a priority of %j is refused', (priority) => {
  expect(() => button(X, { priority })).toThrow('priority must be');
});
