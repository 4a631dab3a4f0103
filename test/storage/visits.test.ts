import fc from 'fast-check';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { BehaviorSubject } from 'rxjs';
import { afterEach, expect, test, vi } from 'vitest';
import { pathsOf } from '../support';
import { seeded } from '../support/seeded';
import { fakeBrowser } from './support/browser';
import { CHOICES, Game } from './support/game';

// Visits to a game that is updated between them, against a model that is a plain map of each person's settings.
// `ONLY=join,rebind,changeDefault` limits the steps and the edits.

const DEVICES = ['keyboard', 'red', 'blue', 'twin'];
const PROFILES = [undefined, undefined, 'Ada', 'Bo'];
const pick = (list, n) => list[n % list.length];
const leavesOf = (action) =>
  action.bindings.flatMap((binding) => binding.leaves.map((leaf) => ({ action, binding, leaf })));
const liveOf = (player, { map, name }) => player.actions[map.name][name];

class World {
  game = new Game();
  browser = fakeBrowser();
  tabs = [];
  /** By person, what they have confirmed and what of it could be saved: settings by name. */
  saved = new Map();
  /** By person, the key that their last change went to. */
  keys = new Map();
  /** While the storage is full or a key is damaged: the one tab that is played in, and what it could not save. */
  trouble;
  unusedKeys = [...CHOICES.desk];

  constructor(by) {
    this.by = by;
  }

  personOf({ device, profile }) {
    const scheme = device === 'keyboard' ? 'desk' : 'pad';
    return this.by === 'scheme' ? `${profile?.value} ${scheme}` : (profile?.value ?? device);
  }

  isSaving(person) {
    return !this.trouble || (this.trouble.person ?? person) !== person;
  }

  settingsOf(person, tab) {
    const unsaved = this.trouble?.tab === tab && this.trouble.unsaved.get(person);
    const all = new Map([...(this.saved.get(person) ?? []), ...(unsaved || [])]);
    return new Map([...all].filter(([, value]) => value !== undefined));
  }

  /** Makes a change in the game, and in the model. A value of `undefined` is the default. */
  change(seat, settings, work) {
    const person = this.personOf(seat);
    this.browser.written = [];
    work();
    if (this.browser.written.length === 1) this.keys.set(person, this.browser.written[0]);
    const all = this.isSaving(person) ? this.saved : this.trouble.unsaved;
    all.set(person, new Map([...(all.get(person) ?? []), ...settings]));
  }

  openTab(order = 0) {
    const page = this.browser.openTab();
    const { input, plug, advance } = createTestInput();
    // Pads of one make can only be known by the order in which they are plugged in.
    const names = ['keyboard', 'red', 'twin'].toSpliced(order % 4, 0, 'blue');
    const plugIn = (name) =>
      name === 'keyboard' ? plug('Keyboard') : plug('Gamepad', { product: name === 'blue' ? 'Blue' : 'Red' });
    const devices = Object.fromEntries(names.map((name) => [name, plugIn(name)]));
    const tab = {
      page,
      input,
      advance,
      devices,
      players: rx.createPlayers(input, this.game.controls),
      seats: [],
      events: [],
    };
    this.tabs.push(tab);
    return tab;
  }

  closeTab(tab) {
    tab.page.leave();
    this.tabs.splice(this.tabs.indexOf(tab), 1);
    if (this.trouble?.tab === tab) this.trouble.unsaved.clear();
    if (this.trouble?.tab === tab) this.trouble.tab = this.openTab();
  }

  store(tab, seat) {
    const options = { storage: tab.page.storage, profile: seat.profile, ...(this.by && { by: this.by }) };
    return tab.page.inside(() =>
      rx.storeOverrides(seat.player, 'game', options).subscribe((event) => tab.events.push(event)),
    );
  }

  join(tab, device, profile) {
    const player = tab.players.add({ devices: [tab.devices[device]] });
    const seat = {
      device,
      player,
      kind: device === 'keyboard' ? 'desk' : 'pad',
      profile: profile && new BehaviorSubject(profile),
    };
    seat.store = this.store(tab, seat);
    tab.seats.push(seat);
    return seat;
  }

  /** The storage works again, and the tab finds that out as a screen is opened. */
  recover() {
    const { tab, unsaved, key, text } = this.trouble;
    this.browser.isFull = false;
    if (key) this.browser.set(key, text);
    const unused = rx.createActions(tab.input, this.game.controls);
    tab.page.inside(() =>
      rx.storeOverrides(unused, 'other', { storage: tab.page.storage }).subscribe().unsubscribe(),
    );
    for (const [person, settings] of unsaved)
      this.saved.set(person, new Map([...(this.saved.get(person) ?? []), ...settings]));
    this.trouble = undefined;
  }

  check() {
    this.browser.deliver();
    const { key, person: damaged } = this.trouble ?? {};
    if (key) expect(this.browser.items.get(key)).toBe('{"bindings":[');
    for (const tab of this.tabs.filter(({ page }) => !page.isCached)) {
      for (const event of tab.events.splice(0)) {
        if (event.type === 'unreadable') expect(event.key, 'the damaged key').toBe(key);
        if (event.type === 'unwritable') expect(this.trouble, 'a reason not to save').toBeDefined();
      }
      for (const seat of tab.seats) {
        const person = this.personOf(seat);
        const seen = this.seenBy(seat.player);
        const all = this.expected(this.settingsOf(person, tab));
        if (person !== damaged) expect(seen, person).toEqual(all);
        // What a damaged text held is known only to a tab that had read it.
        else
          expect(
            [all, this.expected(new Map(this.trouble.tab === tab ? this.trouble.unsaved.get(person) : []))],
            person,
          ).toContainEqual(seen);
      }
    }
  }

  seenBy(player) {
    const actions = this.game.actions.map((action) => {
      const live = liveOf(player, action);
      const count = leavesOf(action).length;
      const toggles = action.type === 'button' && rx.getOption(live, 'toggle');
      return [action.name, pathsOf(live).slice(0, count), pathsOf(live).slice(count).sort(), toggles];
    });
    return [rx.getOption(player, 'deadzoneMin'), ...actions];
  }

  expected(settings) {
    const actions = this.game.actions.map((action) => [
      action.name,
      leavesOf(action).map(({ leaf }) => settings.get(`path ${leaf.uid}`) ?? leaf.path),
      [...settings].flatMap(([name, path]) => (name.startsWith(`add ${action.uid} `) && path) || []).sort(),
      settings.get(`toggle ${action.uid}`) ?? false,
    ]);
    return [settings.get('deadzone') ?? 0.125, ...actions];
  }

  /** No key is chosen twice, so that a conflict is always an update's doing. */
  choose(kind, n) {
    return kind === 'pad' ? pick(CHOICES.pad, n) : this.unusedKeys.shift();
  }
}

/** Rebinds one of the seat's own bindings or parts. `run` is given the call that does it. */
function rebind(world, seat, a, b, run = (work) => work()) {
  const own = world.game.actions.flatMap(leavesOf).filter(({ binding }) => binding.kind === seat.kind);
  const path = own.length && world.choose(seat.kind, b);
  if (!path) return;
  const { action, binding, leaf } = pick(own, a);
  const live = liveOf(seat.player, action);
  const whole = live.bindings[action.bindings.indexOf(binding)];
  const target = whole.parts.find(({ name }) => name === leaf.part) ?? whole;
  world.change(seat, [[`path ${leaf.uid}`, path]], () => run(() => live.setOverride(target, path)));
}

const buttonsOf = (world) => world.game.actions.filter(({ type }) => type === 'button');

/** Steps of one player. */
const PLAYER_STEPS = {
  rebind: (world, tab, seat, a, b) => rebind(world, seat, a, b),
  rebindAndEndStore(world, tab, seat, a, b) {
    rebind(world, seat, a, b, (work) =>
      // The set is telling its subscribers of something else, as it is in a handler of its own action.
      seat.player.live.batch(() => {
        work();
        seat.store.unsubscribe();
      }),
    );
    seat.store.unsubscribe();
    seat.store = world.store(tab, seat);
  },
  add(world, tab, seat, a, b) {
    const action = pick(buttonsOf(world), a);
    const path = world.choose(seat.kind, b);
    const name = `add ${action?.uid} ${path}`;
    if (!action || !path || world.settingsOf(world.personOf(seat), tab).has(name)) return;
    world.change(seat, [[name, path]], () => rx.addBinding(liveOf(seat.player, action), path));
  },
  toggle(world, tab, seat, a, b) {
    const action = pick(buttonsOf(world), a);
    if (action)
      world.change(seat, [[`toggle ${action.uid}`, b % 2 === 0]], () =>
        rx.setOption(liveOf(seat.player, action), 'toggle', b % 2 === 0),
      );
  },
  deadzone: (world, tab, seat, a) =>
    world.change(seat, [['deadzone', 0.2 + a / 100]], () =>
      rx.setOption(seat.player, 'deadzoneMin', 0.2 + a / 100),
    ),
  reset(world, tab, seat) {
    const person = world.personOf(seat);
    if (world.trouble?.person === person) return;
    const settings = [...world.settingsOf(person, tab).keys()].map((name) => [name, undefined]);
    world.change(seat, settings, () => seat.player.resetOverrides());
  },
  switchProfile(world, tab, seat, a, b) {
    if (!seat.profile) return;
    if (b % 2) return tab.page.inside(() => seat.profile.next(pick(['Ada', 'Bo', 'Cy'], a)));
    seat.store.unsubscribe();
    seat.profile = new BehaviorSubject(pick(['Ada', 'Bo', 'Cy'], a));
    seat.store = world.store(tab, seat);
  },
  openScreen: (world, tab, seat, a, b) => {
    const screenStore = world.store(tab, seat);
    if (a % 2) rebind(world, seat, a, b);
    else if (seat.profile) tab.page.inside(() => seat.profile.next(pick(['Ada', 'Bo'], b)));
    screenStore.unsubscribe();
  },
  leave(world, tab, seat) {
    seat.player.leave();
    tab.seats.splice(tab.seats.indexOf(seat), 1);
  },
  damage(world, tab, seat) {
    const person = world.personOf(seat);
    const key = world.keys.get(person);
    if (world.trouble || !key) return;
    world.trouble = { tab, unsaved: new Map(), person, key, text: world.browser.items.get(key) };
    world.browser.set(key, '{"bindings":[');
  },
};

const TAB_STEPS = {
  join(world, tab, a, b) {
    const device = pick(DEVICES, a);
    if (!tab.seats.some((seat) => seat.device === device)) world.join(tab, device, pick(PROFILES, b));
  },
  openTab: (world, tab, a) => world.tabs.length < 3 && world.openTab(a),
  reload(world, tab, a) {
    world.closeTab(tab);
    if (!world.tabs.length) world.openTab(a);
  },
  goAway: (world, tab) => !world.trouble && tab.page.leave(),
  fill(world, tab) {
    if (world.trouble) return;
    world.trouble = { tab, unsaved: new Map() };
    world.browser.isFull = true;
  },
  recover: (world) => world.trouble && world.recover(),
};

/** A new action gets a key that somebody has chosen. They keep it, and the action gets the one that they gave up. */
function takeChosenKey(world, n) {
  const chosen = world.game.actions.flatMap(leavesOf).flatMap((place) =>
    [...world.saved].flatMap(([person, settings]) => {
      const path = settings.get(`path ${place.leaf.uid}`);
      return CHOICES.desk.includes(path) && !CHOICES.desk.includes(place.leaf.path)
        ? { ...place, person, settings, path }
        : [];
    }),
  );
  if (!chosen.length) return;
  const { action, leaf, person, settings, path } = pick(chosen, n);
  const isTakenAlready = world.game.actions.flatMap(leavesOf).some((other) => other.leaf.path === path);
  if (isTakenAlready) return;
  settings.set(`path ${world.game.addActionOn(action.map, path).uid}`, leaf.path);
  const tab = world.openTab();
  world.join(
    tab,
    'keyboard',
    ['Ada', 'Bo', 'Cy'].find((name) => person.startsWith(name)),
  );
  expect(tab.events[0].conflicts).toMatchObject([{ path, movedTo: leaf.path }]);
  world.check();
  world.closeTab(tab);
}

function visit(world, { edits, steps }) {
  for (const [name, a] of edits) {
    const { action, binding, leaf } = pick(world.game.actions.flatMap(leavesOf), a);
    if (name === 'takeChosenKey') takeChosenKey(world, a);
    else world.game.edits[name](action, binding, leaf);
  }
  world.openTab(steps.length);
  for (const [name, t, a, b] of steps) {
    const tab = world.trouble?.tab ?? pick(world.tabs, t);
    if (tab.page.isCached) tab.page.comeBack();
    else if (name in TAB_STEPS) TAB_STEPS[name](world, tab, a, b);
    else {
      if (!tab.seats.length) TAB_STEPS.join(world, tab, t, a);
      PLAYER_STEPS[name](world, tab, pick(tab.seats, t), a, b);
    }
    world.check();
  }
  for (const tab of [...world.tabs]) world.closeTab(tab);
  if (world.trouble) world.recover();
  for (const tab of [...world.tabs]) world.closeTab(tab);
}

/** Everybody comes once more, and finds what they have left. */
function checkEverybody(world) {
  for (const profile of [undefined, 'Ada', 'Bo', 'Cy']) {
    const tab = world.openTab();
    for (const device of DEVICES) world.join(tab, device, profile);
    world.check();
    world.closeTab(tab);
  }
}

const only = (names) => names.filter((name) => process.env.ONLY?.split(',').includes(name) ?? true);
const oneOf = (names, ...more) =>
  only(names).length ? fc.tuple(fc.constantFrom(...only(names)), ...more) : undefined;
const listOf = (item, maxLength) => (item ? fc.array(item, { maxLength, size: 'max' }) : fc.constant([]));
const EDITS = [...Object.keys(new Game().edits), 'changeDefault', 'renameAction', 'takeChosenKey'];
const STEPS = [
  ...Object.keys(PLAYER_STEPS),
  ...Object.keys(TAB_STEPS),
  ...Array(4).fill(['rebind', 'join']).flat(),
  'recover',
];
const visits = listOf(
  fc.record({
    edits: listOf(oneOf(EDITS, fc.nat(30)), 5),
    steps: listOf(oneOf(STEPS, fc.nat(11), fc.nat(30), fc.nat(11)), 20),
  }),
  4,
);

afterEach(() => vi.unstubAllGlobals());

test.each([undefined, 'scheme'])(
  'with by: %s, no confirmed change is lost, or reaches another action or person',
  (by) => {
    const property = fc.property(visits, (all) => {
      const world = new World(by);
      for (const each of all) visit(world, each);
      checkEverybody(world);
    });
    fc.assert(property, seeded(40));
  },
  process.env.RUNS ? 3_600_000 : undefined,
);
