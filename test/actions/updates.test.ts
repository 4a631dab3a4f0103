import { readFileSync } from 'node:fs';
import {
  addBinding,
  arrows,
  button,
  chord,
  createActions,
  defineControls,
  displayText,
  getOption,
  hold,
  rebind,
  removeBinding,
  scaleVector2,
  setOption,
  storeOverrides,
  vector2,
  vector2Composite,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf } from '../support';
import { memoryStorage } from '../support/fakePage';

const key = (name) => `<Keyboard>/${name}`;
const [SPACE, J, K, X, Y, CTRL] = ['space', 'j', 'k', 'x', 'y', 'ctrl'].map(key);
const [SOUTH, EAST] = ['<Gamepad>/buttonSouth', '<Gamepad>/buttonEast'];
const SCHEMES = { left: ['<Keyboard>'], right: ['<Keyboard>'], pad: ['<Gamepad>'] };
const keys = (up, left, down, right) =>
  vector2Composite({ up: key(up), left: key(left), down: key(down), right: key(right) });
const held = (path) => ({ path, interactions: [hold(300)] });

function start(maps, schemes) {
  const kit = createTestInput();
  return Object.assign(createActions(kit.input, defineControls({ maps, schemes })), { kit });
}

/** Makes a change in one version of a game, and loads it in the next. */
function update(before, change, after, schemes) {
  const old = start(before, schemes);
  change(old);
  const set = start(after, schemes);
  const unmatched = set.loadOverrides(old.saveOverrides());
  return {
    set,
    unmatched: unmatched.map(({ action }) => action),
    texts: set.allActions.map((each) => displayText(each)),
  };
}

const jumpOnJ = (set) => set.find('play/jump').setOverride(0, J);
const withJump = (bindings) => ({ play: { jump: button(bindings) } });

describe('a player has moved Jump to J', () => {
  test.each([
    ['another default key', [SPACE, SOUTH], [X, EAST], 'J | B'],
    ['a hold', [SPACE], [held(SPACE)], 'Hold J'],
    ['a hold and another key, in another order', [SPACE, SOUTH], [SOUTH, held(X)], 'A | Hold J'],
    ['a scheme', [SPACE], [{ path: SPACE, schemes: ['left'] }], 'J'],
    ['a second key', [SPACE], [X, held(SPACE)], 'X | Hold J'],
    ['another key beside one that stays', [SPACE, X], [X, Y], 'X | J'],
    ['another key, and a mouse button', [SPACE], ['<Mouse>/leftButton', X], 'Left Button | J'],
    ['a chord', [SPACE], [{ ...chord([CTRL, X]), interactions: [hold(300)] }], 'Hold J'],
    ['a default where there was none', ['', SOUTH], [X, SOUTH], 'J | A'],
    ['no default', [SPACE], [''], 'J'],
    ['other keys for a hold and a press', [held(SPACE), SPACE], [X, held(X)], 'X | Hold J'],
    [
      'other keys for both halves of the keyboard',
      [
        { path: SPACE, schemes: ['left'] },
        { path: K, schemes: ['right'] },
      ],
      [
        { path: X, schemes: ['right'] },
        { path: Y, schemes: ['left'] },
      ],
      'X | J',
    ],
  ])('it outlasts %s', (_, before, after, text) => {
    expect(update(withJump(before), jumpOnJ, withJump(after), SCHEMES)).toMatchObject({
      texts: [text],
      unmatched: [],
    });
  });

  test.each([
    ['two new keys', [SPACE], [X, Y], 'X | Y'],
    ['one new key in the place of two', [SPACE, K], [X], 'X'],
    ['only the other key', [SPACE, X], [X], 'X'],
    ['only a pad', [SPACE, SOUTH], [EAST], 'B'],
    [
      "only the other player's key",
      [{ path: SPACE, schemes: ['left'] }],
      [{ path: X, schemes: ['right'] }],
      'X',
    ],
  ])('with %s it is reported, and kept for a version that it fits', (_, before, after, text) => {
    const { set, texts, unmatched } = update(withJump(before), jumpOnJ, withJump(after), SCHEMES);
    const later = start(withJump(before), SCHEMES);
    later.loadOverrides(set.saveOverrides());
    expect([texts, unmatched, pathsOf(later.find('jump'))[0]]).toEqual([[text], ['play/jump'], J]);
  });

  const [jump, was] = [button(SPACE), (formerly) => button(SPACE, { formerly })];
  test.each([
    ['its map is renamed', { play: { jump } }, { world: { jump } }, ['J']],
    [
      'its map is renamed beside a namesake',
      { play: { jump }, swim: { jump } },
      { swim: { jump }, land: { jump } },
      ['Space', 'J'],
    ],
    [
      'its map is renamed, and a new one has a namesake',
      { play: { jump, fire: jump } },
      { car: { jump, honk: jump }, foot: { fire: jump, jump } },
      ['Space', 'Space', 'Space', 'J'],
    ],
    [
      'two maps that have it are renamed',
      { play: { jump, fire: jump }, swim: { jump } },
      { sea: { jump }, land: { jump, fire: jump } },
      ['Space', 'J', 'Space'],
    ],
    [
      'two maps with the same actions become one',
      { play: { jump, fire: jump }, swim: { jump, fire: jump } },
      { world: { jump, fire: jump } },
      ['Space', 'Space'],
    ],
    ['it is renamed', { play: { jump } }, { play: { leap: was('jump') } }, ['J']],
    [
      'it is renamed twice, and so is its map',
      { play: { jump } },
      { world: { vault: was(['leap', 'jump']) } },
      ['J'],
    ],
    [
      'it moves to another map',
      { play: { jump }, car: {} },
      { play: {}, car: { hop: was('play/jump') } },
      ['J'],
    ],
    [
      'a new action gets its old name',
      { play: { jump } },
      { play: { jump, leap: was('jump') } },
      ['Space', 'J'],
    ],
    [
      'it is the new action with that name',
      { play: { jump, leap: was('jump') } },
      { play: { jump, leap: was('jump') } },
      ['J', 'Space'],
    ],
    [
      'two actions swap their names',
      { play: { jump, duck: jump } },
      { play: { jump: was('duck'), duck: was('jump') } },
      ['Space', 'J'],
    ],
    ['the game goes back to its old name', { play: { jump: was('hop') } }, { play: { hop: jump } }, ['J']],
    ['it is renamed without formerly', { play: { jump } }, { play: { leap: jump } }, ['Space']],
    [
      'its map is removed, and a namesake stays',
      { play: { jump }, swim: { jump } },
      { swim: { jump } },
      ['Space'],
    ],
    ['two new maps have it', { play: { jump } }, { walk: { jump }, swim: { jump } }, ['Space', 'Space']],
    [
      'two maps that had it are gone, and one is new',
      { play: { jump }, swim: { jump } },
      { world: { jump } },
      ['Space'],
    ],
    [
      'two actions say that they were it',
      { play: { jump } },
      { play: { a: was('jump'), b: was('jump') } },
      ['Space', 'Space'],
    ],
    [
      'it is removed, and one that differs in case stays',
      { play: { jump, Jump: jump } },
      { play: { Jump: jump } },
      ['Space'],
    ],
  ])('%s', (_, before, after, texts) => {
    const unmatched = texts.includes('J') ? [] : ['play/jump'];
    expect(update(before, jumpOnJ, after)).toMatchObject({ texts, unmatched });
  });
});

test.each([
  ['the default of Down', [keys('w', 'a', 'x', 'd')], 'I/A/X/D'],
  ['the default of Up', [keys('e', 'a', 's', 'd')], 'I/A/S/D'],
  ['every default', [keys('e', 's', 'd', 'f')], 'I/S/D/F'],
  ['Down, and a processor', [{ ...keys('w', 'a', 'x', 'd'), processors: [scaleVector2(2, 2)] }], 'I/A/X/D'],
  [
    'Down, and new arrow keys',
    [arrows, keys('w', 'a', 'x', 'd')],
    'Up Arrow/Left Arrow/Down Arrow/Right Arrow | I/A/X/D',
  ],
])('Up stays on I through a change of %s', (_, after, text) => {
  const change = (set) => set.find('move').setOverride(set.find('move').bindings[0].parts[0], key('i'));
  const { texts } = update({ play: { move: vector2(wasd) } }, change, { play: { move: vector2(after) } });
  expect(texts).toEqual([text]);
});

test('a removal, an added binding and options outlast new names and defaults', () => {
  const change = (set) => {
    const jump = set.find('jump');
    setOption(jump, 'hold:duration', 50, 0);
    removeBinding(jump, 1);
    jump.setOverride(addBinding(jump, chord([CTRL, J])).parts[1], K);
    setOption(jump, 'toggle', true);
  };
  const after = { world: { leap: button([EAST, held(X)], { formerly: 'jump' }) } };
  const { set, unmatched } = update(withJump([held(SPACE), SOUTH]), change, after);
  const leap = set.find('leap');
  expect([unmatched, pathsOf(leap), getOption(leap, 'hold:duration', 0), getOption(leap, 'toggle')]).toEqual([
    [],
    [X, CTRL, K],
    50,
    true,
  ]);
});

test("a player's chord gets the hold that an update adds, and keeps a later change of its key", () => {
  const change = (set) => {
    const [jump, keyboard] = [set.find('jump'), set.kit.plug('Keyboard')];
    rebind(jump, { chords: true }).subscribe();
    for (const name of ['leftCtrl', 'j']) {
      keyboard.set(name, 1);
      set.kit.advance();
    }
    jump.setOverride(jump.bindings[0].parts[1], K);
  };
  expect(update(withJump(SPACE), change, withJump(held(X)))).toMatchObject({
    texts: ['Hold Ctrl+K'],
    unmatched: [],
  });
});

test("a player's change to a chord outlasts the chord", () => {
  const change = (set) => set.find('jump').setOverride(set.find('jump').bindings[0].parts[1], J);
  expect(update(withJump(chord([CTRL, X])), change, withJump(SPACE)).texts).toEqual(['Ctrl+J']);
});

test('an override that was kept does not undo a later choice', () => {
  const { set } = update(withJump(SPACE), jumpOnJ, withJump([X, Y]));
  set.find('jump').setOverride(0, K);
  const later = start(withJump(X));
  expect([later.loadOverrides(set.saveOverrides()), pathsOf(later.find('jump'))]).toEqual([[], [K]]);
});

test('a removal does not take the last key that an update has left', () => {
  const change = (set) => removeBinding(set.find('jump'), 1);
  expect(update(withJump([SPACE, X, SOUTH]), change, withJump([X, SOUTH]))).toMatchObject({
    texts: ['X | A'],
    unmatched: ['play/jump'],
  });
  expect(update(withJump([SPACE, SOUTH]), change, withJump([X, EAST]))).toMatchObject({
    texts: ['X'],
    unmatched: [],
  });
});

test('formerly takes names', () => {
  expect(() => button(SPACE, { formerly: [5] })).toThrow('formerly must be a name or an array of names');
});

describe('an update adds a default key that the player uses', () => {
  function visits(before, change, after) {
    const storage = memoryStorage();
    const visit = (maps) => {
      const set = start(maps, SCHEMES);
      const [{ conflicts }] = collect(storeOverrides(set, 'game', { storage }));
      return { set, conflicts, texts: set.allActions.map((each) => displayText(each)) };
    };
    change(visit(before).set);
    return [visit(after), visit(after)];
  }
  const withDash = (dash, more) => ({ play: { jump: button(SPACE), dash: button(dash), ...more } });

  test('the new action gets the key that they gave up, and that is told once', () => {
    const [first, second] = visits(withJump(SPACE), jumpOnJ, withDash(J));
    const { id } = first.set.find('dash').bindings[0];
    expect(first.conflicts).toEqual([
      { action: 'play/dash', id, path: J, keptBy: 'play/jump', movedTo: SPACE },
    ]);
    expect([first.texts, second.texts, second.conflicts]).toEqual([['J', 'Space'], ['J', 'Space'], []]);
  });

  test.each([
    ['is undone when a later update gives the action another key', () => {}, Y],
    ['stays if the player has chosen it since', (set) => set.find('dash').setOverride(0, SPACE), SPACE],
  ])('the move %s', (_, change, path) => {
    const [, { set }] = visits(withJump(SPACE), jumpOnJ, withDash(J));
    change(set);
    const later = start(withDash(Y));
    later.loadOverrides(set.saveOverrides());
    expect(later.allActions.flatMap(pathsOf)).toEqual([J, path]);
  });

  const onKey = (path) => (set) => set.find('jump').setOverride(0, path);
  test.each([
    [
      'that key is in use',
      withJump(SPACE),
      jumpOnJ,
      withDash([J, EAST], { fire: button(SPACE) }),
      ['J', 'B', 'Space'],
    ],
    [
      'they gave up none',
      withJump(SPACE),
      (set) => addBinding(set.find('jump'), J),
      withDash([J, EAST]),
      ['Space | J', 'B'],
    ],
    ['an old action gets it', withDash(X), jumpOnJ, withDash(J), ['J', 'Space']],
    [
      'it is spelt otherwise',
      withJump(SPACE),
      onKey(key('leftShift')),
      withDash('<keyboard>/Shift'),
      ['Left Shift', 'Space'],
    ],
    [
      'it is a part',
      withJump(SPACE),
      onKey(key('w')),
      { play: { jump: button(SPACE), move: vector2(wasd) } },
      ['W', 'Space/A/S/D'],
    ],
    [
      'it is for any device',
      withJump(SPACE),
      onKey(key('enter')),
      withDash('*/{Submit}'),
      ['Enter', expect.stringMatching(/^Space \| A/)],
    ],
    ['they knew, and kept both', withDash(J), jumpOnJ, withDash([held(J)]), ['J', 'Hold J']],
    [
      'they knew of it by another name',
      withDash(J),
      jumpOnJ,
      { play: { jump: button(SPACE), roll: button(J, { formerly: 'dash' }) } },
      ['J', 'J'],
    ],
    [
      'it is in another map',
      withJump(SPACE),
      jumpOnJ,
      { ...withJump(SPACE), menu: { back: button(J) } },
      ['J', 'J'],
    ],
    ['it is in a chord', withJump(SPACE), jumpOnJ, withDash(chord([CTRL, J])), ['J', 'Ctrl+J']],
    [
      'it is in another scheme',
      withJump({ path: SPACE, schemes: ['left'] }),
      jumpOnJ,
      {
        play: {
          jump: button({ path: SPACE, schemes: ['left'] }),
          dash: button({ path: J, schemes: ['right'] }),
        },
      },
      ['J', 'J'],
    ],
    ['the game wants both on it', withJump(SPACE), onKey(SPACE), withDash(SPACE), ['Space', 'Space']],
  ])('%s', (_, before, change, after, texts) => {
    expect(visits(before, change, after).map((visit) => visit.texts)).toEqual([texts, texts]);
  });
});

describe('what 0.1.0 saved', () => {
  const [v1, v2] = [1, 2].map((version) => readFileSync(`test/fixtures/overrides-v${version}.json`, 'utf8'));
  const [jump, move] = [button([SPACE, SOUTH]), vector2([wasd, '<Gamepad>/leftStick'])];

  test.each([
    ['another default key', { play: { jump: button([X, SOUTH]), move } }],
    [
      'a hold and schemes',
      { play: { jump: button([held(SPACE), { path: SOUTH, schemes: ['pad'] }]), move } },
    ],
    ['a renamed map', { world: { jump, move } }],
    ['a renamed action', { play: { leap: jump.with({ formerly: 'jump' }), move } }],
    ['another part', { play: { jump, move: vector2([keys('w', 'a', 'x', 'd'), '<Gamepad>/leftStick']) } }],
  ])('outlasts %s', (_, maps) => {
    const set = start(maps, SCHEMES);
    expect(set.loadOverrides(v1)).toEqual([]);
    expect([pathsOf(set.allActions[0]), pathsOf(set.allActions[1])[0]]).toEqual([[J, ''], key('i')]);
  });

  test('with whole bindings and options, outlasts a renamed map', () => {
    const set = start({ world: { jump, use: button(key('e'), { interactions: [hold(400)] }) } });
    expect([set.loadOverrides(v2), set.allActions.map((each) => displayText(each))]).toEqual([
      [],
      ['J | LB+Y', 'Hold Shift+U'],
    ]);
  });

  test.each([
    ['two new keys', { play: { jump: button([X, Y]) } }, [X, Y]],
    ['a pad that it might switch off', { play: { jump: button(EAST) } }, [EAST]],
    ['a namesake with other keys in another map', { swim: { jump: button(X) } }, [X]],
  ])('is not guessed onto %s', (_, maps, paths) => {
    const set = start(maps);
    expect([set.loadOverrides(v1).length, pathsOf(set.find('jump'))]).toEqual([4, paths]);
  });

  test('keeps a key that it shares with a default, since the player may have wanted both', () => {
    const set = start({ play: { jump, dash: button(J) } });
    set.loadOverrides(v1);
    expect([pathsOf(set.find('jump'))[0], pathsOf(set.find('dash'))]).toEqual([J, [J]]);
  });

  test('is saved again with its defaults when a store loads it, and so outlasts more', () => {
    const storage = memoryStorage({ game: v1 });
    storeOverrides(start({ play: { jump, move } }), 'game', { storage }).subscribe();
    const set = start({ play: { move: vector2(keys('e', 's', 'd', 'f')) } });
    storeOverrides(set, 'game', { storage }).subscribe();
    expect(displayText(set.find('move'))).toBe('I/S/D/F');
  });
});

test.each([
  null,
  5,
  [null],
  [{ bindings: 5 }],
  [{ maps: [], mapHash: '', namesakes: [], heirs: [], formerly: [], bindings: [{ id: 1 }] }],
])('overrides whose defaults are %j load by their ids', (...defaults) => {
  const set = start(withJump(SPACE));
  jumpOnJ(set);
  const saved = JSON.parse(set.saveOverrides());
  const bindings = saved.bindings.map((entry) => ({ ...entry, shares: defaults }));
  expect([
    set.loadOverrides(JSON.stringify({ ...saved, bindings, defaults })),
    pathsOf(set.find('jump')),
  ]).toEqual([[], [J]]);
});

test('overrides that would be too long with their defaults are saved without', () => {
  const maps = {
    play: Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`action${i}`, button(SPACE)])),
  };
  const set = start(maps);
  set.loadOverrides(
    JSON.stringify({ bindings: set.allActions.map(({ bindings: [{ id }] }) => ({ id, path: J })) }),
  );
  const later = start(maps);
  expect([later.loadOverrides(set.saveOverrides()), later.allActions.flatMap(pathsOf)]).toEqual([
    [],
    Array(3000).fill(J),
  ]);
});

test('thousands of added bindings load', () => {
  const set = start(withJump(SPACE));
  const changes = Array.from({ length: 15_000 }, (_, i) => ({
    action: 'play/jump',
    id: `${i}`,
    add: { path: J },
  }));
  expect(set.loadOverrides(JSON.stringify({ version: 2, bindings: [], changes }))).toEqual([]);
  expect(set.find('jump').bindings).toHaveLength(15_001);
});
