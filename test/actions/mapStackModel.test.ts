import fc from 'fast-check';
import { button, createActions, createPlayers, defineControls, prompts } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';

// Random pushes, pops, switches, enables and disables, against a model of the rules in docs/actions.md.

/** Each map has one action for each of its keys. */
const KEYS = { walk: ['a', 'b'], car: ['b', 'c'], hud: ['a', 'c', 'd'] };
const MAPS = Object.keys(KEYS);
const actionsFor = (keys) => Object.fromEntries(keys.map((key) => [key, button(`<Keyboard>/${key}`)]));
const controls = defineControls({
  maps: Object.fromEntries(MAPS.map((map) => [map, actionsFor(KEYS[map])])),
});

class SetModel {
  enabled = new Set(MAPS);
  /** The topmost last. */
  layers = [];
  /** The pushed maps that a pop leaves as they are. */
  staying = new Set();

  isPushed(map) {
    return this.layers.some((layer) => layer.map === map);
  }

  enable(map) {
    for (const each of map ? [map] : MAPS) this.enabled.add(each);
  }

  disable(map) {
    for (const each of map ? [map] : MAPS) this.enabled.delete(each);
  }

  leave(map) {
    this.staying.delete(map);
    if (!this.isPushed(map)) this.disable(map);
  }

  enter(map) {
    this.staying.add(map);
    this.enable(map);
  }

  switchMap(map) {
    for (const other of MAPS) this.leave(other);
    this.enter(map);
  }

  pushMap(map, { exclusive, except }) {
    const layer = { map, exclusive, except };
    if (!this.enabled.has(map)) this.staying.delete(map);
    else if (!this.isPushed(map)) this.staying.add(map);
    this.layers.push(layer);
    this.enable(map);
    const unsubscribe = () => {
      this.layers = this.layers.filter((other) => other !== layer);
      if (!this.isPushed(map) && !this.staying.has(map)) this.disable(map);
    };
    return { unsubscribe };
  }

  hears(map, key) {
    const above = this.layers.slice(this.layers.findLastIndex((layer) => layer.map === map) + 1);
    const takes = (layer) =>
      this.enabled.has(layer.map) &&
      !layer.except.includes(`${map}/${key}`) &&
      (layer.exclusive || (KEYS[layer.map].includes(key) && this.hears(layer.map, key)));
    return this.enabled.has(map) && !above.some(takes);
  }
}

/** A player's switch, activation and deactivation touch only its current map and those that it has pushed. */
class PlayerModel extends SetModel {
  enabled = new Set(['walk']);
  current = 'walk';
  active = true;

  switchMap(map) {
    if (map !== this.current && (this.active || this.isPushed(this.current))) this.leave(this.current);
    this.current = map;
    if (this.active) this.enter(map);
  }

  pushMap(map, options) {
    const layer = super.pushMap(map, options);
    if (!this.active) this.disable(map);
    return layer;
  }

  activate() {
    this.active = true;
    this.enter(this.current);
    for (const { map } of this.layers) this.enable(map);
  }

  deactivate() {
    this.active = false;
    for (const { map } of [{ map: this.current }, ...this.layers]) this.disable(map);
  }
}

const anyMap = fc.constantFrom(...MAPS);
const SET_CALLS = [
  fc.tuple(
    fc.constant('pushMap'),
    anyMap,
    fc.record({ exclusive: fc.boolean(), except: fc.subarray(['walk/b', 'hud/c']) }),
  ),
  fc.tuple(fc.constant('pop'), fc.nat(3)),
  fc.tuple(fc.constant('switchMap'), anyMap),
  fc.tuple(fc.constantFrom('enable', 'disable'), fc.constantFrom(undefined, ...MAPS)),
];
const PLAYER_CALLS = [...SET_CALLS, fc.tuple(fc.constantFrom('activate', 'deactivate'))];

const pushMap = (set, map, { exclusive, except }) =>
  set.pushMap(map, { exclusive, except: except.map((name) => set.find(name)) });

function check(create, model, calls) {
  const { input, plug, advance } = createTestInput();
  const keyboard = plug('Keyboard');
  const set = create(input);
  const texts = set.allActions.map((action) => collect(prompts(action), ({ text }) => text));
  const layers = [];
  const popAll = Array(calls.length).fill(['pop', 0]);
  for (const [method, ...args] of [...calls, ...popAll]) {
    if (method === 'pop' && !layers.length) continue;
    if (method === 'pop')
      for (const layer of layers.splice(args[0] % layers.length, 1)[0]) layer.unsubscribe();
    else if (method === 'pushMap') layers.push([pushMap(set, ...args), model.pushMap(...args)]);
    else for (const target of [set, model]) target[method](...args);

    keyboard.set({ a: 1, b: 1, c: 1, d: 1 });
    advance();
    const states = set.allActions.map(({ enabled, pressed }) => `${enabled} ${pressed}`);
    expect(states).toEqual(
      set.allActions.map(({ map, name }) => `${model.enabled.has(map)} ${model.hears(map, name)}`),
    );
    keyboard.set({ a: 0, b: 0, c: 0, d: 0 });
    advance();
  }
  expect(texts).toEqual(set.allActions.map(({ name }) => [name.toUpperCase()]));
}

const sequences = (calls) => fc.array(fc.oneof(...calls), { maxLength: 14, size: 'max' });

test("a set's maps follow the model, and no prompt changes", () => {
  const create = (input) => createActions(input, controls);
  const property = fc.property(sequences(SET_CALLS), (calls) => check(create, new SetModel(), calls));
  fc.assert(property, seeded(50));
});

test("a player's maps follow the model, and no prompt changes", () => {
  const create = (input) => createPlayers(input, controls).add();
  const property = fc.property(sequences(PLAYER_CALLS), (calls) => check(create, new PlayerModel(), calls));
  fc.assert(property, seeded(50));
});

test('a map that was on before its push is on after the pop, also if all was disabled and enabled meanwhile', () => {
  const set = createActions(createTestInput().input, controls);
  const layer = set.pushMap('hud');
  set.disable();
  set.enable();
  layer.unsubscribe();
  expect(set.actions.hud.d.enabled).toBe(true);
});

test('a map that a player has pushed twice and switched away from is off after both pops', () => {
  const player = createPlayers(createTestInput().input, controls).add();
  const first = player.pushMap('walk');
  player.switchMap('car');
  const second = player.pushMap('walk');
  first.unsubscribe();
  second.unsubscribe();
  expect(player.actions.walk.a.enabled).toBe(false);
});

test("except takes the set's own actions", () => {
  const [set, other] = [0, 1].map(() => createActions(createTestInput().input, controls));
  expect(() => set.pushMap('car', { except: [other.actions.walk.a] })).toThrow(
    'except takes actions of the same set',
  );
});
