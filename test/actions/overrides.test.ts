import { readFileSync } from 'node:fs';
import { button, chord, hold, scaleVector2, vector2, wasd } from 'rx-input';
import { describe, expect, test } from 'vitest';
import { pathsOf, withActions } from '../support';

const [SPACE, SOUTH, J] = ['<Keyboard>/space', '<Gamepad>/buttonSouth', '<Keyboard>/j'];
const game = () =>
  withActions({ jump: button([SPACE, SOUTH]), move: vector2([wasd, '<Gamepad>/leftStick']) });

const KEY = '<Keyboard>/a';
const two = () => ({ jump: button({ path: KEY, id: 'j' }), fire: button({ path: KEY, id: 'f' }) });
const savedIds = (text) => JSON.parse(text).bindings.map(({ id }) => id);

test('an override takes effect, switches off, and is reset', () => {
  const { jump, keyboard, step } = game();
  jump.setOverride(0, J);
  jump.setOverride(jump.bindings[1], '');
  step(keyboard, { j: 1 });
  expect([jump.value, jump.controls.length]).toEqual([true, 1]);
  jump.resetOverrides(0);
  expect([jump.value, pathsOf(jump)]).toEqual([false, [SPACE, '']]);
  expect(() => jump.setOverride(0, '<Keyboard>/spcae')).toThrow(
    'play/jump: <Keyboard> has no control "spcae"',
  );
});

describe('format version 1', () => {
  const fixtures = ['overrides-v1.json', 'overrides-v1-defaults.json'].map((name) => `test/fixtures/${name}`);

  test.each(fixtures)('%s opens whole', (fixture) => {
    const { set, jump, move } = game();
    expect(set.loadOverrides(readFileSync(fixture, 'utf8'))).toEqual([]);
    expect([pathsOf(jump), pathsOf(move)[0]]).toEqual([[J, ''], '<Keyboard>/i']);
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
    expect(JSON.parse(set.saveOverrides())).toEqual(JSON.parse(readFileSync(fixtures[1], 'utf8')));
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
  expect(pathsOf(jump)).toEqual([J]);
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
    jump: button([ctrl('d'), '<Gamepad>/b', '<Gamepad>/x', ctrl('s'), SPACE]),
  });
  const unmatched = after.set.loadOverrides(before.set.saveOverrides());
  expect(pathsOf(after.jump).map((path) => path.split('/')[1])).toEqual([
    'ctrl',
    'd',
    'b',
    'x',
    'alt',
    's',
    'j',
  ]);
  expect(pathsOf(after.duck)).toEqual([SPACE, SOUTH]);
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
  expect(pathsOf(jump)).toEqual([J, SOUTH]);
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

test('resetting an action drops its own entries that fit nothing, and keeps those of others', () => {
  const { set, jump, fire } = withActions(two());
  const bindings = [jump, fire].map(({ id, name }) => ({ actionId: id, id: `old ${name}`, path: KEY }));
  set.loadOverrides(JSON.stringify({ bindings }));
  jump.resetOverrides(0);
  expect(savedIds(set.saveOverrides())).toEqual(['old jump', 'old fire']);
  jump.resetOverrides();
  expect(savedIds(set.saveOverrides())).toEqual(['old fire']);
});
