import { readFileSync } from 'node:fs';
import { BehaviorSubject, Subject } from 'rxjs';
import {
  addBinding,
  button,
  chord,
  createPlayers,
  defineControls,
  displayText,
  getOption,
  hold,
  rebind,
  removeBinding,
  setOption,
  storeOverrides,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf, withActions } from '../support';
import { memoryStorage } from '../support/fakePage';

const [SPACE, SOUTH, E, J, K] = ['space', 'south', 'e', 'j', 'k'].map((name) =>
  name === 'south' ? '<Gamepad>/buttonSouth' : `<Keyboard>/${name}`,
);
const NORTH = '<Gamepad>/buttonNorth';
const play = { jump: button([SPACE, SOUTH]), use: button(E, { interactions: [hold(400)] }) };

function openTab(storage, actions = play) {
  const game = withActions(actions);
  return { ...game, events: collect(storeOverrides(game.set, 'game', { storage }), ({ type }) => type) };
}

const KEY = '<Keyboard>/a';
const game = () =>
  withActions({ jump: button([SPACE, SOUTH]), move: vector2([wasd, '<Gamepad>/leftStick']) });
const two = () => ({ jump: button({ path: KEY, id: 'j' }), fire: button({ path: KEY, id: 'f' }) });

describe('two tabs', () => {
  test('keep what each has changed', () => {
    const storage = memoryStorage();
    const [first, second] = [openTab(storage), openTab(storage)];
    first.jump.setOverride(0, J);
    second.use.setOverride(0, K);
    setOption(first.set, 'deadzoneMin', 0.3);
    const third = openTab(storage);
    expect([pathsOf(third.jump)[0], pathsOf(third.use), getOption(third.set, 'deadzoneMin')]).toEqual([
      J,
      [K],
      0.3,
    ]);
  });

  test('do not bring back what the other has reset', () => {
    const storage = memoryStorage();
    const first = openTab(storage);
    first.jump.setOverride(0, J);
    const second = openTab(storage);
    first.jump.resetOverrides();
    second.use.setOverride(0, K);
    expect(pathsOf(openTab(storage).jump)[0]).toBe(SPACE);
  });
});

describe('an override that fits no binding', () => {
  const withoutJump = () => {
    const storage = memoryStorage();
    const before = openTab(storage);
    before.jump.setOverride(0, J);
    addBinding(before.jump, K);
    return { storage, update: openTab(storage, { use: play.use }) };
  };

  test('is kept through later saves', () => {
    const { storage, update } = withoutJump();
    update.use.setOverride(0, '<Keyboard>/f');
    expect(pathsOf(openTab(storage).jump)).toEqual([J, SOUTH, K]);
  });

  test('goes when overrides are reset', () => {
    const { storage, update } = withoutJump();
    update.set.resetOverrides();
    expect(pathsOf(openTab(storage).jump)).toEqual([SPACE, SOUTH]);
  });
});

test.each(['', ' \r\n', '\uFEFF'])('the empty text %j means no overrides', (text) => {
  const { set, jump } = withActions(play);
  jump.setOverride(0, J);
  expect([set.loadOverrides(text), pathsOf(jump)[0]]).toEqual([[], SPACE]);
});

describe('overrides follow the player', () => {
  const controls = defineControls({ maps: { play }, schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] } });

  /** Players join with these schemes, in this order. */
  function join(storage, order, optionsOf) {
    const { input, plug } = createTestInput();
    const players = createPlayers(input, controls);
    for (const layout of ['Keyboard', 'Gamepad']) plug(layout);
    return Object.fromEntries(
      order.map((scheme) => {
        const player = players.add({ scheme });
        storeOverrides(player, 'game', { storage, ...optionsOf(scheme) }).subscribe();
        return [scheme, player];
      }),
    );
  }

  test("by scheme, a binding that is added for the pad while at the desk goes to the pad's player", () => {
    const storage = memoryStorage();
    const byScheme = () => ({ by: 'scheme' });
    addBinding(join(storage, ['desk'], byScheme).desk.actions.play.jump, NORTH);
    expect(pathsOf(join(storage, ['pad'], byScheme).pad.actions.play.jump)).toEqual([SPACE, SOUTH, NORTH]);
  });

  test.each([
    ['scheme', () => ({ by: 'scheme' })],
    ['profile', (scheme) => ({ profile: `fan/of ${scheme}` })],
  ])('by %s, when the order of joining changes', (_, optionsOf) => {
    const storage = memoryStorage();
    const first = join(storage, ['desk', 'pad'], optionsOf);
    first.desk.actions.play.jump.setOverride(0, J);
    first.pad.actions.play.jump.setOverride(1, NORTH);
    setOption(first.pad, 'deadzoneMin', 0.3);
    const { desk, pad } = join(storage, ['pad', 'desk'], optionsOf);
    expect([pathsOf(desk.actions.play.jump)[0], pathsOf(pad.actions.play.jump)[1]]).toEqual([J, NORTH]);
    expect([desk, pad].map((player) => getOption(player, 'deadzoneMin'))).toEqual([0.125, 0.3]);
  });

  test('a change of profile swaps them in play', () => {
    const profile = new BehaviorSubject('Ada');
    const { jump } = join(memoryStorage(), ['desk'], () => ({ profile })).desk.actions.play;
    jump.setOverride(0, J);
    profile.next('Bo');
    expect(pathsOf(jump)[0]).toBe(SPACE);
    profile.next('Ada');
    expect(pathsOf(jump)[0]).toBe(J);
  });
});

describe('format version 2', () => {
  const fixtures = ['overrides-v2.json', 'overrides-v2-defaults.json'].map((name) => `test/fixtures/${name}`);

  test('is what is written for whole bindings and options', () => {
    const { set, jump, use, keyboard, step } = withActions(play);
    jump.setOverride(0, J);
    removeBinding(jump, 1);
    addBinding(jump, chord(['<Gamepad>/leftShoulder', NORTH]));
    rebind(use, { chords: true }).subscribe();
    for (const key of ['leftShift', 'u']) step(keyboard, { [key]: 1 });
    setOption(use, 'hold:duration', 250);
    setOption(jump, 'toggle', true);
    setOption(set, 'pressPoint', 0.25);
    expect(JSON.parse(set.saveOverrides())).toEqual(JSON.parse(readFileSync(fixtures[1], 'utf8')));
  });

  test.each(fixtures)('%s opens whole', (fixture) => {
    const { set, jump, use } = withActions(play);
    expect(set.loadOverrides(readFileSync(fixture, 'utf8'))).toEqual([]);
    expect([displayText(jump), displayText(use)]).toEqual(['J | LB+Y', 'Hold Shift+U']);
    expect([
      getOption(use, 'hold:duration'),
      getOption(jump, 'toggle'),
      getOption(set, 'pressPoint'),
    ]).toEqual([250, true, 0.25]);
  });

  test.each([
    { id: '', option: 'pressPoint', value: 7 },
    { id: '', option: '__proto__', value: 1 },
    { action: 'play/jump', id: 'x', add: 5 },
    { action: 'play/jump', id: 'x', add: { path: 'OneModifier', parts: [null] } },
    { action: 'play/use', id: '', option: 'hold:duration', value: 'long' },
  ])('an entry that makes no sense is unmatched, and changes nothing: %j', (entry) => {
    const { set, jump, use } = withActions(play);
    expect(set.loadOverrides(JSON.stringify({ version: 2, bindings: [], changes: [entry] }))).toHaveLength(1);
    expect([pathsOf(jump), getOption(use, 'hold:duration'), getOption(set, 'pressPoint')]).toEqual([
      [SPACE, SOUTH],
      400,
      0.5,
    ]);
  });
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
    expect([Object.keys(storage.items), start().map((jump) => pathsOf(jump)[0])]).toEqual([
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
    expect([seen, storage.items, pathsOf(jump)[0]]).toEqual([types, items, J]);
  });
});

test('what Unity has stored is replaced by a later change of the same binding', () => {
  const storage = memoryStorage({
    key: JSON.stringify({
      bindings: [
        { id: '{F}', path: '<Keyboard>/b' },
        { id: 'x', path: KEY },
      ],
    }),
  });
  const { set, fire } = withActions(two());
  storeOverrides(set, 'key', { storage }).subscribe();
  expect(pathsOf(fire)).toEqual(['<Keyboard>/b']);
  fire.setOverride(0, '<Keyboard>/c');
  expect(JSON.parse(storage.getItem('key')).bindings).toMatchObject([
    { id: 'f', actionId: fire.id, path: '<Keyboard>/c' },
    { id: 'x' },
  ]);
});

test('an owner that is neither a set nor a player is refused', () => {
  const owner = { bindingsChanged$: new Subject(), saveOverrides: () => '', loadOverrides: () => [] };
  expect(() => storeOverrides(owner, 'key')).toThrow('owner must be a player, or what createActions() gives');
});

test('storing by scheme takes schemes, and storing by index does not', () => {
  const storage = memoryStorage();
  const { set } = withActions({ jump: button('<Keyboard>/a') });
  const withSchemes = withActions(
    { jump: button('<Keyboard>/a') },
    { schemes: { desk: ['<Keyboard>'] } },
  ).set;
  const loaded = [{ type: 'loaded', unmatched: [], conflicts: [] }];
  expect(() => storeOverrides(set, 'key', { storage, by: 'scheme' })).toThrow('no schemes to store by');
  expect(collect(storeOverrides(set, 'key', { storage }))).toEqual(loaded);
  expect(collect(storeOverrides(withSchemes, 'key', { storage, by: 'scheme' }))).toEqual(loaded);
});

test('a store ends with its set', () => {
  const { set, events } = openTab(memoryStorage());
  set.dispose();
  expect(events).toEqual(['loaded', 'complete']);
});

describe('by scheme', () => {
  const schemes = { desk: ['<Keyboard>'], pad: ['<Gamepad>'] };
  function open(storage, scheme) {
    const tab = withActions({ ...play, move: vector2([wasd, '<Gamepad>/leftStick']) }, { schemes, scheme });
    storeOverrides(tab.set, 'game', { storage, by: 'scheme' }).subscribe();
    return tab;
  }
  const storedFor = (storage, scheme) => storage.getItem(`game/scheme/${scheme}`) ?? '';

  test('a part of a composite and a binding of a later action go to their own scheme', () => {
    const storage = memoryStorage();
    const { move, use } = open(storage, 'pad');
    move.setOverride(move.bindings[0].parts[1], J);
    use.setOverride(0, K);
    const desk = open(storage, 'desk');
    expect([pathsOf(desk.move)[1], pathsOf(desk.use)]).toEqual([J, [K]]);
    expect(storedFor(storage, 'pad')).not.toContain(J);
  });

  test('an option is stored with the active scheme', () => {
    const storage = memoryStorage();
    setOption(open(storage, 'pad').set, 'holdTime', 900);
    expect(storedFor(storage, 'pad')).toContain('holdTime');
    expect(storedFor(storage, 'desk')).toBe('');
  });

  test('a reset is stored for every scheme', () => {
    const storage = memoryStorage();
    const { jump, set } = open(storage, 'desk');
    jump.setOverride(0, J);
    jump.setOverride(1, NORTH);
    set.resetOverrides();
    expect(pathsOf(open(storage, 'pad').jump)).toEqual([SPACE, SOUTH]);
  });
});

test.each([{}, { by: 'scheme' }])(
  'with %j, an empty store leaves the overrides that were set before',
  (options) => {
    const { jump, set } = withActions(play, { schemes: { desk: ['<Keyboard>'] } });
    jump.setOverride(0, J);
    storeOverrides(set, 'game', { storage: memoryStorage(), ...options }).subscribe();
    expect(pathsOf(jump)).toEqual([J, SOUTH]);
  },
);

test('a profile that has overrides of its own takes none from the player', () => {
  const storage = memoryStorage();
  const open = (profile) => {
    const tab = withActions(play);
    storeOverrides(tab.set, 'game', { storage, profile }).subscribe();
    return tab.jump;
  };
  open('Ada').setOverride(0, J);
  open(undefined).setOverride(0, K);
  expect(pathsOf(open('Ada'))).toEqual([J, SOUTH]);
});
