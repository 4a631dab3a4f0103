import { readFileSync } from 'node:fs';
import { button, chord, createPlayers, hold, scaleVector2, storeOverrides, vector2, wasd } from 'rx-input';
import { describe, expect, test } from 'vitest';
import { collect, withActions } from './support';

const [SPACE, SOUTH, J] = ['<Keyboard>/space', '<Gamepad>/buttonSouth', '<Keyboard>/j'];
const game = () =>
  withActions({ jump: button([SPACE, SOUTH]), move: vector2([wasd, '<Gamepad>/leftStick']) });
const paths = (action) =>
  action.bindings.flatMap(({ path, parts }) => (parts.length ? parts.map((part) => part.path) : path));

test('an override takes effect, switches off, and is reset', () => {
  const { jump, keyboard, step } = game();
  jump.setOverride(0, J);
  jump.setOverride(jump.bindings[1], '');
  step(keyboard, { j: 1 });
  expect([jump.value, jump.controls.length]).toEqual([true, 1]);
  jump.resetOverrides(0);
  expect([jump.value, paths(jump)]).toEqual([false, [SPACE, '']]);
  expect(() => jump.setOverride(0, '<Keyboard>/spcae')).toThrow(
    'play/jump: <Keyboard> has no control "spcae"',
  );
});

describe('format version 1', () => {
  const fixture = new URL('fixtures/overrides-v1.json', import.meta.url);

  test('opens whole', () => {
    const { set, jump, move } = game();
    expect(set.loadOverrides(readFileSync(fixture, 'utf8'))).toEqual([]);
    expect([paths(jump), paths(move)[0]]).toEqual([[J, ''], '<Keyboard>/i']);
    expect([jump.bindings[0].interactions[0].parameters, move.bindings[1].processors[0].parameters]).toEqual([
      { duration: 0.25 },
      { x: 2, y: -1 },
    ]);
  });

  test('is what is written', () => {
    const { set, jump, move } = game();
    jump.setOverride(0, { path: J, interactions: [hold(250)] });
    jump.setOverride(1, '');
    move.setOverride(move.bindings[0].parts[0], '<Keyboard>/i');
    move.setOverride(1, { processors: [scaleVector2(2, -1)] });
    expect(JSON.parse(set.saveOverrides())).toEqual(JSON.parse(readFileSync(fixture, 'utf8')));
  });
});

test("Unity's own text loads, also with a byte-order mark", () => {
  const { set, jump } = withActions({ jump: button({ path: SPACE, id: 'AB-12' }) });
  set.loadOverrides(
    '\uFEFF' +
      JSON.stringify({
        bindings: [
          { action: 'Player/Renamed', id: 'ab-12', path: J, interactions: 'null', processors: 'null' },
        ],
      }),
  );
  expect(paths(jump)).toEqual([J]);
});

test('overrides outlive an update, and what is gone is reported and never applied to another binding', () => {
  const ctrl = (key) => chord(['<Keyboard>/ctrl', `<Keyboard>/${key}`]);
  const before = withActions({
    jump: button([SPACE, SOUTH, ctrl('s')]),
    gone: button({ path: SPACE, id: 'main' }),
  });
  before.jump.setOverride(0, J);
  before.jump.setOverride(1, '<Gamepad>/start');
  before.jump.setOverride(before.jump.bindings[2].parts[0], '<Keyboard>/alt');
  before.gone.setOverride(0, J);
  const after = withActions({
    duck: button([SPACE, { path: SOUTH, id: 'main' }]),
    jump: button([ctrl('d'), '<Gamepad>/b', ctrl('s'), SPACE]),
  });
  const unmatched = after.set.loadOverrides(before.set.saveOverrides());
  expect(paths(after.jump).map((path) => path.split('/')[1])).toEqual(['ctrl', 'd', 'b', 'alt', 's', 'j']);
  expect(paths(after.duck)).toEqual([SPACE, SOUTH]);
  expect(unmatched.map(({ action, path }) => [action, path])).toEqual([
    ['play/jump', '<Gamepad>/start'],
    ['play/gone', J],
  ]);
});

test.each([
  '{"bindings":[',
  'null',
  '[]',
  '{"bindings":{}}',
  '{"bindings":[null]}',
  '{"bindings":[{"id":"x","path":5}]}',
  '{"bindings":[{"id":"x","processors":"a(("}]}',
  '{"version":2,"bindings":[]}',
  '{"version":3,"bindings":[],"changes":[]}',
  ' '.repeat(2e6),
])('damaged text %# throws and changes nothing', (text) => {
  const { set, jump } = game();
  jump.setOverride(0, J);
  expect(() => set.loadOverrides(text)).toThrow('The saved overrides cannot be read');
  expect(paths(jump)).toEqual([J, SOUTH]);
});

describe('storage', () => {
  const memory = (items = {}) => ({
    items,
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => (items[key] = text),
  });
  const fail = () => {
    throw new Error('denied');
  };

  test('keeps each player apart, over a restart', () => {
    const storage = memory();
    const start = () => {
      const { input, set } = game();
      const players = createPlayers(input, set.controls);
      players.each$.subscribe((player) => storeOverrides(player, 'keys', { storage }).subscribe());
      return [players.add(), players.add()].map(({ actions }) => actions.play.jump);
    };
    start()[1].setOverride(0, J);
    expect([Object.keys(storage.items), start().map((jump) => paths(jump)[0])]).toEqual([
      ['keys/1'],
      [SPACE, J],
    ]);
  });

  test.each([
    ['corrupt', memory({ keys: '{oops' }), ['unreadable', 'unwritable'], { keys: '{oops' }],
    ['blocked', { ...memory(), getItem: fail }, ['unreadable', 'unwritable'], {}],
    ['full', { ...memory(), setItem: fail }, ['loaded', 'unwritable'], {}],
  ])('that is %s is reported and left as it is', (_, storage, types, items) => {
    const { set, jump } = game();
    const seen = collect(storeOverrides(set, 'keys', { storage }), ({ type }) => type);
    jump.setOverride(0, J);
    expect([seen, storage.items, paths(jump)[0]]).toEqual([types, items, J]);
  });
});

test.each([[['desk', 'pad']], [['pad', 'desk']]])(
  'twin bindings have the ids of format 1, with the schemes as %j',
  (schemes) => {
    const twins = button([
      { path: SPACE, schemes },
      { path: SPACE, schemes: ['other'] },
    ]);
    const { jump } = withActions(
      { jump: twins },
      { schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'], other: ['<Keyboard>'] } },
    );
    expect(jump.bindings.map(({ id }) => id)).toEqual([
      'd757edbd-4c07-4d45-dac9-1faa75589d3d',
      '014e1c25-9d90-bb4b-72ae-367246329642',
    ]);
  },
);
