import { switchMap } from 'rxjs';
import {
  addBinding,
  axis,
  button,
  chord,
  createPlayers,
  hold,
  rebind,
  removeBinding,
  vector2,
  wasd,
} from 'rx-input';
import { describe, expect, test, vi } from 'vitest';
import { collect, pathsOf, phases, withActions } from '../support';

const schemes = { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] };
const both = (key, name) => [
  { path: `<Keyboard>/${key}`, schemes: ['desk'] },
  { path: `<Gamepad>/${name}`, schemes: ['pad'] },
];
const game = () =>
  withActions(
    {
      jump: button(both('space', 'buttonSouth')),
      use: button(both('e', 'buttonEast'), { interactions: [hold()] }),
      steer: vector2([
        { ...wasd, schemes: ['desk'] },
        { path: '<Gamepad>/leftStick', schemes: ['pad'] },
      ]),
      any: button('<Keyboard>/enter'),
      gas: axis(''),
      save: button(chord(['<Keyboard>/ctrl', '<Keyboard>/s'])),
    },
    { schemes },
  );
const types = (events$) => collect(events$, ({ type, reason }) => reason ?? type);

const KEY = '<Keyboard>/a';

describe('rebind', () => {
  test('the game does not act on the chosen press, but does on the next', () => {
    const { jump, set, keyboard, step } = game();
    const heard = phases(set);
    const events = collect(rebind(jump));
    step(keyboard, { w: 1 });
    step(keyboard, { w: 0 });
    expect([heard, events[1].binding.path, events[1].conflicts.map(({ action }) => action.name)]).toEqual([
      [],
      '<Keyboard>/w',
      ['steer'],
    ]);
    step(keyboard, { w: 1 });
    expect(jump.pressed).toBe(true);
  });

  test('ignores the press that opened it, whether delivered or still queued, and the game hears its release', () => {
    const { jump, any, keyboard, step } = game();
    const seen = types(any.performed$.pipe(switchMap(() => rebind(jump))));
    keyboard.press('enter');
    step(keyboard, { k: 1 });
    step(keyboard, { enter: 0, k: 0 });
    expect([seen, any.pressed]).toEqual([['listening'], false]);
    step(keyboard, { enter: 1 });
    expect(jump.bindings[0].path).toBe('<Keyboard>/enter');
  });

  test('ignores drift, a moving pointer, excluded paths, and devices of other schemes', () => {
    const { jump, pad, keyboard, plug, step } = game();
    const mouse = plug('Mouse');
    const seen = types(rebind(jump, { exclude: ['<Keyboard>/f*', '<Mouse>/scroll'] }));
    step(pad, { leftStick: { x: 0.1, y: 0 }, start: 1 });
    step(mouse, { position: { x: 50, y: 50 }, delta: { x: 50, y: 50 }, scroll: { x: 0, y: 1 } });
    step(keyboard, { f5: 1 });
    expect(seen).toEqual(['listening']);
    step(mouse, { rightButton: 1 });
    expect(jump.bindings[0].path).toBe('<Mouse>/rightButton');
  });

  test.each([
    ['jump', { scheme: 'pad' }, 'rightStick/down'],
    ['steer', { scheme: 'pad' }, 'rightStick'],
    ['gas', {}, 'rightStick/y'],
  ])('takes the strongest control of a pushed stick for %s', (name, options, expected) => {
    const kit = game();
    const events = collect(rebind(kit[name], options));
    kit.step(kit.pad, { rightStick: { x: 0.6, y: -0.2 } });
    kit.step(kit.pad, { rightStick: { x: 0.4, y: -0.85 } });
    kit.advance({ ms: 50 });
    expect([events[1].binding.path, kit[name].magnitude]).toEqual([`<Gamepad>/${expected}`, 0]);
  });

  test('goes through the parts of a composite, and swaps conflicts', () => {
    const { steer, jump, keyboard, step } = game();
    const events = collect(rebind(steer, { conflicts: 'swap' }), ({ type, binding }) =>
      `${type} ${binding.name}`.trim(),
    );
    for (const key of ['s', 's', 'a', 'space', 'd'])
      for (const value of [1, 0]) step(keyboard, { [key]: value });
    expect(events).toEqual([
      'listening up',
      'listening left',
      'listening down',
      'listening right',
      'bound',
      'complete',
    ]);
    expect([...steer.bindings[0].parts, jump.bindings[0]].map(({ path }) => path.slice(11))).toEqual([
      's',
      'a',
      'space',
      'd',
      'w',
    ]);
  });

  test.each([
    ['control', ({ keyboard }) => keyboard.press('escape')],
    ['timeout', ({ advance }) => advance({ ms: 500 })],
    ['disposed', ({ set }) => set.dispose()],
  ])('changes nothing when it ends by %s halfway', (reason, end) => {
    const kit = game();
    const seen = types(rebind(kit.steer, { timeout: 500 }));
    kit.step(kit.keyboard, { i: 1 });
    end(kit);
    kit.advance();
    expect([seen.slice(2), kit.steer.bindings[0].parts[0].path]).toEqual([
      [reason, 'complete'],
      '<Keyboard>/w',
    ]);
  });

  test('unsubscribing aborts, and the game hears again', () => {
    const { jump, keyboard, step } = game();
    rebind(jump).subscribe().unsubscribe();
    step(keyboard, { space: 1 });
    expect(jump.pressed).toBe(true);
  });

  test("listens to that player's devices alone, while the others play on", () => {
    const { input, set, pad, plug, step } = game();
    const players = createPlayers(input, set.controls);
    const other = plug('Gamepad');
    const [first, second] = [pad, other].map(
      (device) => players.add({ devices: [device] }).actions.play.jump,
    );
    rebind(first).subscribe();
    step(other, { buttonSouth: 1 });
    step(pad, { buttonNorth: 1 });
    expect([first.bindings[1].path, second.bindings[1].path, second.pressed]).toEqual([
      '<Gamepad>/buttonNorth',
      '<Gamepad>/buttonSouth',
      true,
    ]);
  });
});

test('one side of a virtual stick that a rebind has taken can be let go, and then works', () => {
  const { jump, pad, step } = withActions({ jump: button('<Gamepad>/buttonSouth') });
  rebind(jump).subscribe();
  for (const value of [1, 0, 1]) step(pad, { 'rightStick/up': value });
  expect([pathsOf(jump), jump.pressed]).toEqual([['<Gamepad>/rightStick/up'], true]);
});

test('a rebind whose binding is removed meanwhile ends with an error', () => {
  const { jump, keyboard, step } = withActions({ jump: button(KEY) });
  const error = vi.fn();
  const added = addBinding(jump, '<Keyboard>/b');
  rebind(jump, { binding: added }).subscribe({ error });
  removeBinding(jump, added);
  step(keyboard, { c: 1 });
  expect(error.mock.calls[0][0].message).toContain('has no binding');
});

test('a rebind conflicts with a binding of another action that has the same id, and never with itself', () => {
  const { jump, fire, keyboard, step } = withActions({
    jump: button({ path: '<Keyboard>/a', id: 'main' }),
    fire: button({ path: '<Keyboard>/b', id: 'main' }),
  });
  const events = collect(rebind(jump, { conflicts: 'swap' }));
  step(keyboard, { b: 1 });
  expect(events[1].conflicts.map(({ action }) => action)).toEqual([fire]);
  expect([pathsOf(jump), pathsOf(fire)]).toEqual([['<Keyboard>/b'], ['<Keyboard>/a']]);
});

test.each([
  ['in one change', [{ leftTrigger: 0.6, rightTrigger: 0.8 }]],
  ['one after the other', [{ rightTrigger: 0.8 }, { leftTrigger: 0.6 }]],
])('of two triggers that are pulled part of the way %s, the stronger is chosen', (_, changes) => {
  const { jump, pad, step, advance } = withActions({ jump: button('<Gamepad>/buttonSouth') });
  rebind(jump).subscribe();
  for (const values of changes) step(pad, values);
  advance({ ms: 100 });
  expect(pathsOf(jump)).toEqual(['<Gamepad>/rightTrigger']);
});

test('a press that is still queued when a rebind begins between frames is not the choice', () => {
  const { jump, keyboard, step, advance } = withActions({ jump: button(KEY) });
  keyboard.press('enter');
  rebind(jump).subscribe();
  advance();
  step(keyboard, { k: 1 });
  expect(pathsOf(jump)).toEqual(['<Keyboard>/k']);
});

test('a whole device can be excluded, and the first question is then for another', () => {
  const { jump, keyboard, pad, step } = withActions({ jump: button([KEY, '<Gamepad>/buttonSouth']) });
  const events = collect(rebind(jump, { exclude: ['<Keyboard>'] }), ({ binding }) => binding.path);
  step(keyboard, { k: 1 });
  step(pad, { start: 1 });
  expect(events).toEqual(['<Gamepad>/buttonSouth', '<Gamepad>/start', 'complete']);
});

test('a rebind of an action that has been disposed of ends at once, and asks for nothing', () => {
  const { jump, set } = withActions({ jump: button(KEY) });
  set.dispose();
  expect(types(rebind(jump))).toEqual(['disposed', 'complete']);
});

test('a binding that was asked for is rebound, though its scheme is not the active one', () => {
  const { jump, pad, step } = withActions(
    { jump: button(both('space', 'buttonSouth')) },
    { schemes, scheme: 'desk' },
  );
  rebind(jump, { binding: 1 }).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(jump)).toEqual(['<Keyboard>/space', '<Gamepad>/start']);
});

test('a rebound control keeps the usage of its device that the binding named, and no other', () => {
  const { jump, pad, step, advance } = withActions({ jump: button('<Gamepad>{Player1}/buttonSouth') });
  pad.setUsages(['Player1', 'Wired']);
  advance();
  rebind(jump).subscribe();
  step(pad, { start: 1 });
  expect(pathsOf(jump)).toEqual(['<Gamepad>{Player1}/start']);
});
