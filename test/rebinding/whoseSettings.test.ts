import {
  addBinding,
  button,
  createActions,
  createPlayers,
  defineControls,
  getOption,
  setOption,
  storeOverrides,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { BehaviorSubject, take } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf } from '../support';
import { memoryStorage } from '../support/fakePage';

const [SPACE, J, K] = ['space', 'j', 'k'].map((name) => `<Keyboard>/${name}`);
const [SOUTH, NORTH, WEST] = ['South', 'North', 'West'].map((name) => `<Gamepad>/button${name}`);
const maps = { play: { jump: button([SPACE, SOUTH]) } };
const controls = defineControls({ maps, schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] } });

/** One visit, with a keyboard and pads of these makes. */
function evening(storage, { pads = ['red', 'blue'], defined = controls, ...options } = {}) {
  const kit = createTestInput();
  const devices = { keyboard: kit.plug('Keyboard') };
  for (const name of pads) devices[name] = kit.plug('Gamepad', { product: name.replace(/\d/, '') });
  const players = createPlayers(kit.input, defined);
  const store = (player, more) => collect(storeOverrides(player, 'game', { storage, ...options, ...more }));
  const join = (name, { scheme, ...more } = {}) => {
    const player = players.add({ devices: name ? [devices[name]] : [], scheme });
    return Object.assign(player, { jump: player.actions.play.jump, events: store(player, more) });
  };
  const pickUp = (name) => {
    for (const value of [1, 0]) {
      devices[name].set(name === 'keyboard' ? 'f1' : 'select', value);
      kit.advance();
    }
  };
  return { ...kit, devices, players, join, pickUp };
}

const pathsFor = (storage, name, options) => pathsOf(evening(storage, options).join(name).jump);

describe.each([{}, { by: 'scheme' }])('with %j', (options) => {
  function twoPlayers() {
    const storage = memoryStorage();
    const { join } = evening(storage, options);
    const [desk, pad] = [join('keyboard'), join('red')];
    desk.jump.setOverride(0, J);
    pad.jump.setOverride(1, NORTH);
    return { storage, desk, pad };
  }

  test("the keyboard's player finds theirs when the pad joins first", () => {
    const { join } = evening(twoPlayers().storage, options);
    expect(['red', 'keyboard'].map((name) => pathsOf(join(name).jump))).toEqual([
      [SPACE, NORTH],
      [J, SOUTH],
    ]);
  });

  test("their reset leaves the pad player's, who may be absent", () => {
    const { storage, desk, pad } = twoPlayers();
    desk.resetOverrides();
    const alone = evening(storage, options).join('keyboard');
    alone.jump.setOverride(0, K);
    alone.resetOverrides();
    expect([
      pathsOf(pad.jump),
      pathsFor(storage, 'red', options),
      pathsFor(storage, 'keyboard', options),
    ]).toEqual([
      [SPACE, NORTH],
      [SPACE, NORTH],
      [SPACE, SOUTH],
    ]);
  });

  test("their change to a pad's binding does not reach the player who has the pad", () => {
    const { storage, desk } = twoPlayers();
    desk.jump.setOverride(1, WEST);
    expect([pathsFor(storage, 'red', options), pathsFor(storage, 'keyboard', options)]).toEqual([
      [SPACE, NORTH],
      [J, WEST],
    ]);
  });

  test("a lone player's change to a pad's binding goes to the pad, once", () => {
    const storage = memoryStorage();
    evening(storage, options).join('keyboard').jump.setOverride(1, WEST);
    expect(pathsFor(storage, 'keyboard', options)).toEqual([SPACE, WEST]);
    const pad = evening(storage, options).join('red');
    expect(pathsOf(pad.jump)).toEqual([SPACE, WEST]);
    pad.resetOverrides();
    expect(pathsFor(storage, 'red', options)).toEqual([SPACE, SOUTH]);
  });

  test('a lone player who switches keeps all that they have set, and resets all of it', () => {
    const storage = memoryStorage();
    const { join, pickUp } = evening(storage, options);
    const player = join('keyboard');
    player.jump.setOverride(0, J);
    setOption(player.jump, 'toggle', true);
    pickUp('red');
    player.jump.setOverride(1, NORTH);
    expect([player.scheme, pathsOf(player.jump), getOption(player.jump, 'toggle')]).toEqual([
      'pad',
      [J, NORTH],
      true,
    ]);
    pickUp('keyboard');
    expect([pathsOf(player.jump), pathsFor(storage, 'red', options)]).toEqual([
      [J, NORTH],
      [SPACE, NORTH],
    ]);
    player.resetOverrides();
    expect(['keyboard', 'red'].map((name) => pathsFor(storage, name, options))).toEqual([
      [SPACE, SOUTH],
      [SPACE, SOUTH],
    ]);
  });

  test('it does not replace what that pad has of its own', () => {
    const { storage } = twoPlayers();
    evening(storage, options).join('keyboard').jump.setOverride(1, WEST);
    expect(pathsFor(storage, 'red', options)).toEqual([SPACE, NORTH]);
  });

  test('a dead zone that a lone player sets at the keyboard stays with the pad that they have used', () => {
    const storage = memoryStorage();
    const { join, pickUp } = evening(storage, options);
    const player = join('red');
    setOption(player, 'deadzoneMin', 0.2);
    pickUp('keyboard');
    setOption(player, 'deadzoneMin', 0.4);
    expect(getOption(evening(storage, options).join('red'), 'deadzoneMin')).toBe(0.4);
  });

  test('the press that switches counts, on the button that was saved', () => {
    const { join, devices, advance } = evening(twoPlayers().storage, options);
    const { jump } = join('keyboard');
    devices.red.set('buttonNorth', 1);
    advance();
    expect(jump.value).toBe(true);
  });

  test('a device that a lone player has left is not theirs to reset once somebody joins with it', () => {
    const { storage } = twoPlayers();
    const { join, pickUp } = evening(storage, options);
    const first = join('keyboard');
    pickUp('red');
    const second = join('keyboard');
    first.resetOverrides();
    expect([pathsOf(second.jump), pathsFor(storage, 'keyboard', options)]).toEqual([
      [J, SOUTH],
      [J, SOUTH],
    ]);
  });

  test("a player who has no device yet resets nobody's", () => {
    const { storage } = twoPlayers();
    const waiting = evening(storage, options).join();
    setOption(waiting, 'holdScale', 2);
    waiting.resetOverrides();
    expect([pathsOf(waiting.jump), pathsFor(storage, 'keyboard', options)]).toEqual([
      [SPACE, SOUTH],
      [J, SOUTH],
    ]);
  });

  test('they are found after the game has changed between device and scheme', () => {
    const { storage } = twoPlayers();
    const other = options.by ? {} : { by: 'scheme' };
    expect(['keyboard', 'red'].map((name) => pathsFor(storage, name, other))).toEqual([
      [J, SOUTH],
      [SPACE, NORTH],
    ]);
  });
});

test.each([
  ['two makes, plugged in in another order', ['red', 'blue'], ['blue', 'red']],
  ['one make', ['red1', 'red2'], ['red1', 'red2']],
])('two players on pads of %s each keep their own, whoever joins first', (_, pads, later) => {
  const storage = memoryStorage();
  const first = evening(storage, { pads });
  pads.forEach((name, i) => first.join(name).jump.setOverride(1, [NORTH, WEST][i]));
  const { join } = evening(storage, { pads: later });
  expect(pads.toReversed().map((name) => pathsOf(join(name).jump)[1])).toEqual([WEST, NORTH]);
});

test('a pad that is unplugged keeps its settings, and so does the next of its make', () => {
  const storage = memoryStorage();
  const { join, devices, advance } = evening(storage, { pads: ['red1', 'red2'] });
  const [first, second] = [join('red1'), join('red2')];
  first.jump.setOverride(1, NORTH);
  devices.red1.disconnect();
  advance();
  second.jump.setOverride(1, WEST);
  expect([pathsOf(first.jump)[1], pathsFor(storage, 'red1', { pads: ['red1'] })[1]]).toEqual([NORTH, NORTH]);
});

test("a lone player who picks up another pad gets that pad's own, or else carries on", () => {
  const storage = memoryStorage();
  const pads = ['red', 'blue', 'green'];
  evening(storage, { pads }).join('blue').jump.setOverride(1, WEST);
  const { join, pickUp } = evening(storage, { pads });
  const { jump } = join('red');
  addBinding(jump, NORTH);
  expect(['green', 'blue'].map((name) => (pickUp(name), pathsOf(jump)))).toEqual([
    [SPACE, SOUTH, NORTH],
    [SPACE, WEST],
  ]);
});

describe('on one keyboard', () => {
  const halves = defineControls({ maps, schemes: { left: ['<Keyboard>'], right: ['<Keyboard>'] } });

  test('each half keeps its own', () => {
    const storage = memoryStorage();
    const first = evening(storage, { defined: halves });
    ['left', 'right'].forEach((scheme, i) =>
      first.join('keyboard', { scheme }).jump.setOverride(0, [J, K][i]),
    );
    const { join } = evening(storage, { defined: halves });
    expect(['right', 'left'].map((scheme) => pathsOf(join('keyboard', { scheme }).jump)[0])).toEqual([K, J]);
  });

  test('what was saved before there were halves is found', () => {
    const storage = memoryStorage();
    evening(storage).join('keyboard').jump.setOverride(0, J);
    expect(pathsOf(evening(storage, { defined: halves }).join('keyboard', { scheme: 'left' }).jump)[0]).toBe(
      J,
    );
  });

  test('players without schemes go by their index, also when the first has left', () => {
    const storage = memoryStorage();
    const defined = defineControls({ maps });
    const { join } = evening(storage, { defined });
    const [first, second] = [join('keyboard'), join('keyboard')];
    first.jump.setOverride(0, J);
    first.leave();
    second.jump.setOverride(0, K);
    const next = evening(storage, { defined });
    expect([0, 1].map(() => pathsOf(next.join('keyboard').jump)[0])).toEqual([J, K]);
  });
});

test('by scheme, two players on pads share theirs at once, and a set without a scheme edits every scheme', () => {
  const storage = memoryStorage();
  const { join, input } = evening(storage, { by: 'scheme' });
  const [red, blue, desk] = ['red', 'blue', 'keyboard'].map((name) => join(name));
  red.jump.setOverride(1, NORTH);
  const settings = createActions(input, controls);
  storeOverrides(settings, 'game', { storage, by: 'scheme' }).subscribe();
  settings.actions.play.jump.setOverride(0, J);
  expect([blue.jump, desk.jump, settings.actions.play.jump].map(pathsOf)).toEqual([
    [SPACE, NORTH],
    [J, SOUTH],
    [J, NORTH],
  ]);
});

test('by index, they go with the order of joining', () => {
  const storage = memoryStorage();
  evening(storage, { by: 'index' }).join('keyboard').jump.setOverride(0, J);
  expect([[...storage.items.keys()], pathsFor(storage, 'red', { by: 'index' })]).toEqual([
    ['game/0'],
    [J, SOUTH],
  ]);
});

describe("a profile that is new or unreadable does not start from the last person's", () => {
  const storages = [{}, { 'game/profile/Bob': '{oops' }];

  test.each(storages)('when a stream switches to it, in %j', (items) => {
    const profile = new BehaviorSubject('Ada');
    const { jump } = evening(memoryStorage(items)).join('keyboard', { profile });
    jump.setOverride(0, J);
    profile.next('Bob');
    expect(pathsOf(jump)).toEqual([SPACE, SOUTH]);
  });

  test.each(
    storages.flatMap((items) => [
      [items, 'Ada'],
      [items, undefined],
    ]),
  )('when a new store is started, in %j after %s', (items, last) => {
    const storage = memoryStorage(items);
    const set = createActions(createTestInput().input, controls);
    const { jump } = set.actions.play;
    const store = storeOverrides(set, 'game', { storage, profile: last }).subscribe();
    jump.setOverride(0, J);
    store.unsubscribe();
    storeOverrides(set, 'game', { storage, profile: 'Bob' }).subscribe();
    expect(pathsOf(jump)).toEqual([SPACE, SOUTH]);
  });
});

describe('the keys of 0.1.0', () => {
  const { id: actionId, bindings } = controls.plans[0].actions[0];
  const old = (...paths) =>
    JSON.stringify({
      version: 1,
      bindings: paths.map((path) => ({
        action: 'play/jump',
        actionId,
        id: bindings[path.includes('Keyboard') ? 0 : 1].id,
        path,
      })),
    });

  test.each([{}, { by: 'scheme' }])(
    'with %j, each device finds its own under any index, which is left as it is',
    (options) => {
      const items = { 'game/0': old(J), 'game/1': old(NORTH) };
      const storage = memoryStorage(items);
      const { join } = evening(storage, options);
      expect(['red', 'keyboard'].map((name) => pathsOf(join(name).jump))).toEqual([
        [SPACE, NORTH],
        [J, SOUTH],
      ]);
      expect(Object.fromEntries(storage.items)).toMatchObject(items);
    },
  );

  test('each pad takes one, once, and a reset does not bring it back', () => {
    const storage = memoryStorage({ 'game/0': old(NORTH), 'game/1': old(WEST) });
    const pads = ['red', 'blue', 'green'];
    const { join } = evening(storage, { pads });
    const [red, blue] = [join('red'), join('blue')];
    expect([pathsOf(red.jump)[1], pathsOf(blue.jump)[1], pathsFor(storage, 'green', { pads })[1]]).toEqual([
      NORTH,
      WEST,
      SOUTH,
    ]);
    red.resetOverrides();
    expect(pathsFor(storage, 'red', { pads })[1]).toBe(SOUTH);
  });

  test("the first of two pads does not take the second's", () => {
    const { join } = evening(memoryStorage({ 'game/1': old(WEST) }));
    expect(['red', 'blue'].map((name) => pathsOf(join(name).jump)[1])).toEqual([SOUTH, WEST]);
  });

  test("a lone player's are found on both devices, and what one resets does not come back from the other", () => {
    const storage = memoryStorage({ 'game/0': old(J, NORTH) });
    expect(pathsFor(storage, 'keyboard')).toEqual([J, NORTH]);
    const pad = evening(storage).join('red');
    expect(pathsOf(pad.jump)[1]).toBe(NORTH);
    pad.resetOverrides();
    const { join, pickUp } = evening(storage);
    const { jump } = join('keyboard');
    pickUp('red');
    expect(pathsOf(jump)).toEqual([J, SOUTH]);
  });

  test('they are found again if the storage was full', () => {
    const storage = memoryStorage({ 'game/0': old(J) });
    const nearlyFull = {
      ...storage,
      setItem: (key, text) => (text.length > 100 ? fail() : storage.setItem(key, text)),
    };
    expect([pathsFor(nearlyFull, 'keyboard')[0], pathsFor(storage, 'keyboard')[0]]).toEqual([J, J]);
  });

  test.each([
    ['the first new profile', {}, ['Ada', 'Bob'], [J, SPACE]],
    ['no new profile, if an old one has them', { 'game/profile/Ada': old(K) }, ['Ada', 'Bob'], [K, SPACE]],
    ['no new profile, if a device has taken them', {}, [undefined, 'Bob'], [J, SPACE]],
  ])('what is under the index goes to %s', (_, items, profiles, paths) => {
    const storage = memoryStorage({ 'game/0': old(J), ...items });
    expect(profiles.map((profile) => pathsFor(storage, 'keyboard', { profile })[0])).toEqual(paths);
  });

  test('those of schemes and profiles are used as they are', () => {
    const storage = memoryStorage({
      'game/scheme/pad': old(NORTH),
      'game/profile/Ada': old(K),
      'game/profile/Bo/scheme/desk': old(J),
    });
    const seen = [
      ['red', { by: 'scheme' }],
      ['red', { profile: 'Ada' }],
      ['keyboard', { by: 'scheme', profile: 'Ada' }],
      ['keyboard', { by: 'scheme', profile: 'Bo' }],
    ];
    expect(seen.map(([name, options]) => pathsFor(storage, name, options))).toEqual([
      [SPACE, NORTH],
      [K, SOUTH],
      [K, SOUTH],
      [J, SOUTH],
    ]);
  });
});

function fail() {
  throw new Error('The quota has been exceeded');
}

describe('faults of storage', () => {
  test.each([
    [{}, 'game/device/Keyboard'],
    [{}, 'game/0'],
    [{ by: 'scheme' }, 'game/scheme/desk'],
    [{ by: 'scheme' }, 'game/0'],
    [{ profile: 'Ada' }, 'game/0'],
  ])('with %j, an event names the damaged %s, which is left as it is', (options, key) => {
    const storage = memoryStorage({ [key]: '{oops' });
    const { jump, events } = evening(storage, options).join('keyboard');
    jump.setOverride(0, J);
    expect([events[0], storage.items.get(key)]).toMatchObject([{ type: 'unreadable', key }, '{oops']);
  });

  test('one damaged scheme keeps no other from loading and saving', () => {
    const storage = memoryStorage({ 'game/scheme/pad': '{oops' });
    const set = createActions(createTestInput().input, controls);
    const events = collect(storeOverrides(set, 'game', { storage, by: 'scheme' }), ({ type, key }) => [
      type,
      key,
    ]);
    set.actions.play.jump.setOverride(0, J);
    expect(events).toEqual([
      ['unreadable', 'game/scheme/pad'],
      ['saved', undefined],
    ]);
    expect(pathsFor(storage, 'keyboard', { by: 'scheme' })).toEqual([J, SOUTH]);
  });

  test("a change in a handler of the set's own action is saved before its store ends", () => {
    const storage = memoryStorage();
    const { input, press, advance } = createTestInput();
    const set = createActions(input, controls);
    const { jump } = set.actions.play;
    const store = storeOverrides(set, 'game', { storage }).subscribe();
    jump.performed$.pipe(take(1)).subscribe(() => {
      jump.setOverride(0, J);
      store.unsubscribe();
    });
    press(SPACE);
    advance();
    expect(storage.items.get('game')).toContain(J);
  });

  test('a change that cannot be saved lasts through leaving and joining, and is saved when there is room', () => {
    const storage = memoryStorage();
    evening(storage).join('keyboard').jump.setOverride(0, K);
    const disk = { ...storage, setItem: fail };
    const { join } = evening(disk);
    const first = join('keyboard');
    first.jump.setOverride(0, J);
    first.leave();
    const second = join('keyboard');
    addBinding(second.jump, K);
    expect(pathsOf(second.jump)).toEqual([J, SOUTH, K]);
    disk.setItem = storage.setItem;
    join('red');
    expect([second.events.map(({ type }) => type), pathsFor(storage, 'keyboard')]).toEqual([
      ['loaded', 'unwritable', 'saved'],
      [J, SOUTH, K],
    ]);
  });

  test('it does not undo what another tab has saved since', () => {
    const storage = memoryStorage();
    const disk = { ...storage, setItem: fail };
    const { jump } = evening(disk).join('keyboard');
    jump.setOverride(0, J);
    evening(storage).join('keyboard').jump.setOverride(0, K);
    disk.setItem = storage.setItem;
    setOption(jump, 'toggle', true);
    expect([pathsOf(jump)[0], pathsFor(storage, 'keyboard')[0]]).toEqual([K, K]);
  });

  test('once the damaged key is removed, the next save has all the settings', () => {
    const storage = memoryStorage();
    const { jump } = evening(storage).join('keyboard');
    jump.setOverride(0, J);
    storage.items.set('game/device/Keyboard', '{oops');
    jump.setOverride(1, WEST);
    storage.items.clear();
    setOption(jump, 'toggle', true);
    expect(pathsFor(storage, 'keyboard')).toEqual([J, WEST]);
  });

  test('what would be too long to read again is not written', () => {
    const storage = memoryStorage();
    const { jump, events } = evening(storage).join('keyboard');
    jump.setOverride(0, J);
    addBinding(jump, { path: K, name: 'x'.repeat(1e6) });
    expect([events.at(-1).type, pathsFor(storage, 'keyboard')]).toEqual(['unwritable', [J, SOUTH]]);
  });
});
