import fc from 'fast-check';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, phases, withActions } from '../support';
import { seeded } from '../support/seeded';

// Random edits of one button, against a model that is a plain list of its bindings.

const pathOf = (key) => `<Keyboard>/${key}`;
const KEYS = ['a', 'b', 'c'];
const PLANNED = [
  { key: 'a', holds: false, schemes: ['one'] },
  { key: 'b', holds: true, schemes: [] },
];
const toBinding = ({ key, holds, schemes }) => ({
  path: pathOf(key),
  interactions: holds ? [rx.hold(20)] : [],
  schemes,
});
const schemes = { one: ['<Keyboard>'], two: ['<Keyboard>'] };
const controls = rx.defineControls({ maps: { play: { fire: rx.button(PLANNED.map(toBinding)) } }, schemes });

class Model {
  constructor() {
    this.resetAll();
  }

  resetAll() {
    this.bindings = PLANNED.map((plan) => ({ ...plan, plan, options: {} }));
    this.options = {};
  }

  reset(index) {
    const { plan } = this.bindings[index];
    if (plan) this.bindings[index] = { ...plan, plan, options: {} };
    else this.bindings.splice(index, 1);
  }

  /** The duration of a hold goes with the last hold that it was for. */
  prune() {
    for (const { holds, options } of this.bindings) if (!holds) delete options['hold:duration'];
    if (!this.bindings.some(({ holds }) => holds)) delete this.options['hold:duration'];
  }

  /** The button as a game would have defined it from the start. */
  get definition() {
    const bindings = this.bindings.map(({ key, holds, schemes, options }) => {
      const { toggle, 'hold:duration': duration = 20 } = { ...this.options, ...options };
      const interactions = [...(holds ? [rx.hold(duration)] : []), ...(toggle ? [rx.toggle()] : [])];
      return { path: pathOf(key), schemes, interactions };
    });
    return rx.button(bindings);
  }
}

/** Each edit is made on the action and on the model. `index` is that of a binding, or undefined if there is none. */
const EDITS = {
  overridePath(fire, model, { index, key }) {
    if (index === undefined) return;
    fire.setOverride(index, pathOf(key));
    model.bindings[index].key = key;
  },
  overrideInteractions(fire, model, { index, flag }) {
    if (index === undefined) return;
    fire.setOverride(index, { interactions: flag ? [rx.hold(20)] : [] });
    model.bindings[index].holds = flag;
  },
  add(fire, model, { key, flag }) {
    const binding = { key, holds: flag, schemes: [], options: {} };
    rx.addBinding(fire, toBinding(binding));
    model.bindings.push(binding);
  },
  remove(fire, model, { index }) {
    if (index === undefined) return;
    rx.removeBinding(fire, index);
    model.bindings.splice(index, 1);
  },
  toggle(fire, model, { index, flag, wholeAction }) {
    setOption(fire, model, 'toggle', flag, wholeAction ? undefined : index);
  },
  duration(fire, model, { index, flag, wholeAction }) {
    const scope = wholeAction ? model.bindings : model.bindings.slice(index, index + 1);
    if (!scope.some(({ holds }) => holds)) return;
    setOption(fire, model, 'hold:duration', flag ? 10 : 50, wholeAction ? undefined : index);
  },
  reset(fire, model, { index }) {
    if (index === undefined) return;
    fire.resetOverrides(index);
    model.reset(index);
  },
  resetAll(fire, model, { flag }, set) {
    (flag ? set : fire).resetOverrides();
    model.resetAll();
  },
  scheme: (fire, model, { flag }, set) => set.setScheme(flag ? 'one' : 'two'),
  reload: (fire, model, _, set) => expect(set.loadOverrides(set.saveOverrides())).toEqual([]),
};

function setOption(fire, model, name, value, index) {
  rx.setOption(fire, name, value, index);
  (model.bindings[index] ?? model).options[name] = value;
}

const edits = (names) =>
  fc.array(
    fc.record({
      name: fc.constantFrom(...names),
      place: fc.nat(5),
      key: fc.constantFrom(...KEYS),
      flag: fc.boolean(),
      wholeAction: fc.constantFrom(false, false, true),
    }),
    { maxLength: 14, size: 'max' },
  );

function createGame(defined, scheme) {
  const kit = createTestInput({ frameTime: 10 });
  const keyboard = kit.plug('Keyboard');
  const set = rx.createActions(kit.input, defined, { scheme });
  /** The events of holding each key twice, and then all together. */
  const behaviour = () => {
    const log = collect(set.events$, ({ action, phase, interaction, time, value }) =>
      JSON.stringify([action.name, phase, interaction, time, value]),
    );
    for (const keys of [...KEYS.flatMap((key) => [[key], [key]]), KEYS]) {
      for (const value of [1, 0]) {
        for (const key of keys) keyboard.set(key, value);
        kit.advance({ ms: 60 });
      }
    }
    return log;
  };
  return { ...kit, set, behaviour };
}

function loadedCopyOf({ set }) {
  const copy = createGame(set.controls, set.scheme);
  expect(copy.set.loadOverrides(set.saveOverrides())).toEqual([]);
  return copy;
}

test('random edits give the button of the model, and so does loading what was saved', () => {
  const names = [...Object.keys(EDITS), 'add', 'remove', 'toggle', 'duration'];
  const property = fc.property(edits(names), (steps) => {
    const game = createGame(controls);
    const { set } = game;
    const model = new Model();
    for (const step of steps) {
      const index = model.bindings.length ? step.place % model.bindings.length : undefined;
      EDITS[step.name](set.actions.play.fire, model, { ...step, index }, set);
      model.prune();
    }
    const defined = rx.defineControls({ maps: { play: { fire: model.definition } }, schemes });
    const expected = createGame(defined, set.scheme).behaviour();
    expect(loadedCopyOf(game).behaviour()).toEqual(expected);
    expect(game.behaviour()).toEqual(expected);
  });
  fc.assert(property, seeded(100));
});

const vectorControls = rx.defineControls({
  maps: {
    play: {
      move: rx.vector2([
        {
          ...rx.vector2Composite({ up: pathOf('a'), down: pathOf('b') }),
          processors: [rx.scaleVector2(2, 2)],
        },
        { path: '<Gamepad>/leftStick', processors: [rx.stickDeadzone()] },
      ]),
      save: rx.button(pathOf('c'), { interactions: [rx.hold(20)] }),
    },
  },
});

/** Edits of composites, their parts, chords and settings. One that does not fit throws. */
const WILD_EDITS = {
  path: ({ action, binding, key, flag }) => action.setOverride(binding, flag ? pathOf(key) : ''),
  processors: ({ action, binding, flag }) =>
    action.setOverride(binding, {
      processors: flag ? [rx.scale(3), rx.scaleVector2(3, 3), rx.stickDeadzone()] : [],
    }),
  add: ({ action, key }) =>
    rx.addBinding(action, action.name === 'save' ? rx.chord([pathOf('a'), pathOf(key)]) : rx.wasd),
  remove: ({ action, binding }) => rx.removeBinding(action, binding),
  reset: ({ action, binding }) => action.resetOverrides(binding),
  option({ action, binding, place, flag, wholeAction }) {
    const names = [
      'toggle',
      'hold:duration',
      'scale:factor',
      'scaleVector2:x',
      'stickDeadzone:min',
      'stickDeadzone:max',
    ];
    const values = { toggle: flag, 'hold:duration': 40 };
    for (const name of [...names.slice(place), ...names.slice(0, place)].slice(0, 3))
      tryTo(() =>
        rx.setOption(action, name, values[name] ?? (place + 1) / 6, wholeAction ? undefined : binding),
      );
  },
  setting: ({ set, place, flag }) => rx.setOption(set, flag ? 'deadzoneMin' : 'deadzoneMax', (place + 1) / 6),
  rebindToChord({ action, key, input, advance }) {
    if (action.name !== 'save') return;
    const listening = rx.rebind(action, { chords: true }).subscribe({ error() {} });
    for (const value of [1, 0]) {
      for (const name of ['leftCtrl', key]) input.devices[0].set(name, value);
      advance();
    }
    listening.unsubscribe();
  },
};

function tryTo(work) {
  try {
    work();
  } catch {
    // It does not fit, and has changed nothing.
  }
}

const describeBinding = ({ path, processors, interactions, parts }) => [
  path,
  [...processors, ...interactions].map(({ name, parameters }) => [name, parameters]),
  parts.map(describeBinding),
];
const bindingsOf = ({ set }) => set.allActions.map(({ bindings }) => bindings.map(describeBinding));

test('whatever a set saves, it loads with nothing unmatched, and a reset leaves nothing', () => {
  const property = fc.property(edits(Object.keys(WILD_EDITS)), fc.nat(1), (steps, first) => {
    const game = createGame(vectorControls);
    const { set } = game;
    const untouched = { saved: set.saveOverrides(), bindings: bindingsOf(game) };
    // Bindings that have been removed stay in the list, as they may in a menu that is out of date.
    const known = set.allActions.map(() => new Set());
    for (const step of steps) {
      const which = step.key === 'c' ? 1 - first : first;
      const action = set.allActions[which];
      for (const each of action.bindings) for (const { id } of [each, ...each.parts]) known[which].add(id);
      const binding = [...known[which]].at(-1 - (step.place % known[which].size));
      tryTo(() => WILD_EDITS[step.name]({ ...game, ...step, action, binding }));
    }
    const copy = loadedCopyOf(game);
    expect(bindingsOf(copy)).toEqual(bindingsOf(game));
    const entries = (text) =>
      Object.values(JSON.parse(text))
        .flat()
        .map((entry) => JSON.stringify(entry))
        .sort();
    expect(entries(copy.set.saveOverrides())).toEqual(entries(set.saveOverrides()));
    set.resetOverrides();
    expect({ saved: set.saveOverrides(), bindings: bindingsOf(game) }).toEqual(untouched);
  });
  fc.assert(property, seeded(100));
});

test('bounds of a dead zone that depend on each other are loaded as they were saved', () => {
  const bound = fc.constantFrom(0.1, 0.3, 0.5, 0.95, 1);
  const scope = fc.constantFrom(undefined, 0, 1);
  const setBound = fc
    .tuple(fc.constantFrom('min', 'max'), fc.option(bound, { nil: undefined }), scope)
    .map(([name, value, index]) => ['option', `stickDeadzone:${name}`, value, index]);
  const override = fc.tuple(fc.constant('override'), fc.nat(1), bound);
  const steps = fc.array(fc.oneof(setBound, setBound, override), { maxLength: 10, size: 'max' });
  const property = fc.property(steps, (all) => {
    const game = createGame(vectorControls);
    const { move } = game.set.actions.play;
    for (const [kind, ...args] of all) {
      if (kind === 'option') tryTo(() => rx.setOption(move, ...args));
      else move.setOverride(args[0], { processors: [rx.stickDeadzone(0.05, args[1])] });
    }
    expect(bindingsOf(loadedCopyOf(game))).toEqual(bindingsOf(game));
  });
  fc.assert(property, seeded(100));
});

test('a key that is added again has none of the options that it had before its removal', () => {
  const { fire, keyboard, step } = withActions({ fire: rx.button(pathOf('a')) });
  const added = rx.addBinding(fire, pathOf('b'));
  rx.setOption(fire, 'toggle', true, added);
  rx.removeBinding(fire, added);
  rx.addBinding(fire, pathOf('b'));
  const seen = phases(fire);
  step(keyboard, { b: 1 });
  step(keyboard, { b: 0 });
  expect(seen).toEqual(['started', 'performed', 'canceled']);
});

test("resetting a binding takes back its own options, and leaves the action's and the others'", () => {
  const { fire } = withActions({ fire: rx.button(KEYS.map(pathOf), { interactions: [rx.hold(20)] }) });
  rx.setOption(fire, 'hold:duration', 30);
  for (const index of [0, 1]) rx.setOption(fire, 'hold:duration', 50, index);
  fire.resetOverrides(0);
  expect([0, 1, 2].map((index) => rx.getOption(fire, 'hold:duration', index))).toEqual([30, 50, 30]);
});

test("an action's option is loaded, though overrides have moved its interaction to another binding", () => {
  const game = createGame(controls);
  const { fire } = game.set.actions.play;
  fire.setOverride(1, { interactions: [] });
  fire.setOverride(0, { interactions: [rx.hold(20)] });
  rx.setOption(fire, 'hold:duration', 50);
  expect(rx.getOption(loadedCopyOf(game).set.actions.play.fire, 'hold:duration')).toBe(50);
});
