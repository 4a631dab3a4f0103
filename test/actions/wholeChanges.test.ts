import fc from 'fast-check';
import { filter, map, merge, withLatestFrom } from 'rxjs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, stepper, withActions } from '../support';
import { seeded } from '../support/seeded';

// Rule 7 of time. Sticks are pushed all the way or not at all, so that what was set is what must be read.

const [REST, UP, RIGHT, DOWN, LEFT] = [
  [0, 0],
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
].map(([x, y]) => ({ x, y }));
const direction = fc.constantFrom(REST, UP, RIGHT, DOWN, LEFT);
const bit = fc.constantFrom(0, 1);
const point = fc.record({ x: fc.integer({ min: 1, max: 5 }), y: fc.integer({ min: 1, max: 5 }) });

const CONTROLS = {
  Gamepad: {
    leftStick: direction,
    rightStick: direction,
    dpad: direction,
    leftTrigger: bit,
    buttonSouth: bit,
    buttonEast: bit,
  },
  Mouse: { position: point, leftButton: bit },
  Keyboard: { a: bit, d: bit, space: bit },
};

/** By action: its definition, and its right value for the state of the devices. */
const AXES = {
  move: [rx.vector2('<Gamepad>/leftStick'), (now) => now.leftStick ?? REST],
  piped: [rx.vector2('<Gamepad>/rightStick').pipe(rx.snapDirection(4)), (now) => now.rightStick ?? REST],
  step: [rx.vector2('<Gamepad>/dpad'), (now) => now.dpad ?? REST],
  x: [rx.axis('<Gamepad>/leftStick/x'), (now) => now.leftStick?.x ?? 0],
  y: [rx.axis('<Gamepad>/leftStick/y'), (now) => now.leftStick?.y ?? 0],
  gas: [rx.axis('<Gamepad>/leftTrigger'), (now) => now.leftTrigger ?? 0],
  aim: [rx.vector2('<Mouse>/position'), (now) => now.position ?? REST],
  walk: [rx.vector2(rx.wasd), (now) => ({ x: (now.d ?? 0) - (now.a ?? 0), y: 0 })],
};
const BUTTONS = {
  dash: rx.button(['<Gamepad>/buttonSouth', '<Keyboard>/space']),
  block: rx.button('<Gamepad>/buttonEast'),
  fire: rx.button('<Mouse>/leftButton'),
};
const DEFINITIONS = {
  ...Object.fromEntries(Object.entries(AXES).map(([name, [definition]]) => [name, definition])),
  ...BUTTONS,
};

/** Streams that are no actions, with the same right values. They hear a device whether or not a player has it. */
const RAW_AXES = {
  control: [({ input }) => input.control('<Gamepad>/leftStick'), AXES.move[1]],
  ownControl: [({ devices }) => devices.Gamepad.control('leftStick'), AXES.move[1]],
  ownEvent: [({ devices }) => valuesOf(devices.Gamepad, 'rightStick'), AXES.piped[1]],
  rawEvent: [({ input }) => valuesOf(input.events$, 'rightStick'), AXES.piped[1]],
};
/** Streams that combine parts of one change. */
const COMBINED = {
  twin: [
    ({ x, y }) =>
      x.pipe(
        rx.toTwinAxes(y),
        map(({ value }) => value),
      ),
    AXES.move[1],
  ],
};
/** These combine buttons too, so a press need not find them up to date. Like those above, they emit once a change. */
const WITH_BUTTONS = {
  merged: ({ dash, block }) => rx.mergeButtons(dash, block),
  nested: ({ dash, block, gas }) => rx.mergeButtons(rx.mergeButtons(dash, gas), block),
  opposites: ({ dash, block }) => dash.pipe(rx.resolveOpposites(block, 'last')),
  together: ({ dash, block }) => dash.pipe(rx.pressedTogether([block], 20)),
  twinWithTrigger: ({ x, input }) =>
    x.pipe(
      rx.toTwinAxes(input.control('<Gamepad>/leftTrigger')),
      map(({ value }) => value),
    ),
};
const PRESSES = {
  ...Object.fromEntries(
    Object.keys(BUTTONS).map((name) => [`${name} performs`, (game) => game[name].performed$]),
  ),
  ownPress: ({ devices }) => valuesOf(devices.Gamepad, 'buttonSouth').pipe(filter(Boolean)),
  controlPress: ({ input }) => input.control('<Gamepad>/buttonSouth').pipe(rx.presses()),
  rawPress: ({ input }) => valuesOf(input.events$, 'buttonEast').pipe(filter(Boolean)),
};
const STREAMS = Object.keys({ ...DEFINITIONS, ...RAW_AXES, ...COMBINED, ...WITH_BUTTONS, ...PRESSES });

function valuesOf(events$, name) {
  return events$.pipe(
    filter(({ control }) => control.name === name),
    map(({ value }) => value),
  );
}

const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
const changes = fc.array(
  fc.oneof(
    ...Object.entries(CONTROLS).map(([device, controls]) =>
      fc.record({ device: fc.constant(device), values: fc.record(controls, { requiredKeys: [] }) }),
    ),
  ),
  { maxLength: 12, size: 'max' },
);
const orders = fc.record({
  declaring: shuffled(Object.keys(DEFINITIONS)),
  subscribing: shuffled(STREAMS),
  writing: shuffled(Object.values(CONTROLS).flatMap(Object.keys)),
});

/** Each way to run the actions calls `wire` with the set or the player. */
const WAYS = {
  'a set': (input, spec, wire) => wire(rx.createActions(input, rx.defineControls(spec))),
  'a set with priorities': (input, { maps, schemes }, wire) => {
    const play = { ...maps.play, dash: BUTTONS.dash.with({ priority: 2 }) };
    wire(rx.createActions(input, rx.defineControls({ maps: { play }, schemes })));
  },
  'a player who joins by a press': (input, spec, wire) =>
    rx
      .createPlayers(input, rx.defineControls(spec), { join: 'button', max: 1, autoSwitch: false })
      .joined$.subscribe(wire),
  'a player who switches schemes': (input, spec, wire) =>
    wire(rx.createPlayers(input, rx.defineControls(spec)).add()),
};

/** Plays the changes, and returns what each stream has emitted, and each way in which a press was out of date. */
function play(way, script, { declaring, subscribing, writing }) {
  const { input, plug, advance } = createTestInput();
  const devices = Object.fromEntries(Object.keys(CONTROLS).map((layout) => [layout, plug(layout)]));
  const maps = { play: Object.fromEntries(declaring.map((name) => [name, DEFINITIONS[name]])) };
  const schemes = { pad: ['<Gamepad>'], desk: ['<Keyboard>', '<Mouse>'] };
  const state = { Gamepad: {}, Mouse: {}, Keyboard: {} };
  const heard = Object.fromEntries(STREAMS.map((name) => [name, []]));
  const faults = [];
  const combinedNow = [];
  const compare = (what, actual, right) => {
    if (JSON.stringify(actual) !== JSON.stringify(right)) faults.push({ what, actual, right });
  };

  let current;
  const wire = (set) => {
    current = set;
    const game = { input, devices, ...set.actions.play };
    const check = (press) => {
      const own = Object.assign({}, ...set.devices.map(({ layout }) => state[layout]));
      for (const [name, [, right]] of Object.entries({ ...AXES, ...COMBINED })) {
        if (press.endsWith('performs') && name in AXES)
          compare(`${name}.value`, game[name].value, right(own));
        if (press.endsWith('performs')) compare(`${name} at ${press}`, heard[name].at(-1), right(own));
      }
      for (const [name, [, right]] of Object.entries(RAW_AXES))
        if (heard[name].length) compare(`${name} at ${press}`, heard[name].at(-1), right(state.Gamepad));
    };
    for (const name of subscribing) {
      const make =
        PRESSES[name] ?? WITH_BUTTONS[name] ?? (RAW_AXES[name] ?? COMBINED[name])?.[0] ?? (() => game[name]);
      let isSubscribed = false;
      make(game).subscribe((value) => {
        heard[name].push(name in PRESSES ? input.scheduler.frame : value);
        if (name in PRESSES && isSubscribed) check(name);
        if (isSubscribed && (name in COMBINED || name in WITH_BUTTONS)) combinedNow.push(name);
      });
      isSubscribed = true;
    }
  };
  WAYS[way](input, { maps, schemes }, wire);

  for (const { device, values } of script) {
    const ordered = writing.flatMap((name) => (name in values ? [[name, values[name]]] : []));
    Object.assign(state[device], values);
    devices[device].set(Object.fromEntries(ordered));
    const scheme = current?.scheme;
    advance();
    // A switch of schemes first cancels the old devices, which is a change of its own.
    if (current?.scheme === scheme) compare('once a change', combinedNow, [...new Set(combinedNow)]);
    combinedNow.length = 0;
  }
  return { heard, faults };
}

describe.each(Object.keys(WAYS))('random changes of several controls, for %s', (way) => {
  test('reach every direction, axis and position before any press', () => {
    const property = fc.property(changes, orders, (script, order) => {
      expect(play(way, script, order).faults).toEqual([]);
    });
    fc.assert(property, seeded(150));
  });

  test('give the same in any order of declaring, subscribing and writing', () => {
    const property = fc.property(changes, orders, orders, (script, first, second) => {
      expect(play(way, script, first)).toEqual(play(way, script, second));
    });
    fc.assert(property, seeded(60));
  });
});

describe('a stick and a button in one change', () => {
  const game = () =>
    withActions({ dash: rx.button('<Gamepad>/buttonSouth'), move: rx.vector2('<Gamepad>/leftStick') });

  test('dash in that direction', () => {
    const { dash, move, pad, step } = game();
    const dashes = collect(dash.performed$.pipe(withLatestFrom(move)), ([, { x }]) => [x, move.value.x]);
    step(pad, { buttonSouth: 1, leftStick: RIGHT });
    expect(dashes).toEqual([[1, 1]]);
  });

  test('finish a fireball', () => {
    const { dash, move, pad, step } = game();
    const steps$ = merge(
      dash.performed$.pipe(map(() => 'punch')),
      move.pipe(rx.snapDirection(8), map(rx.directionName)),
    );
    const moves = { fireball: ['down', 'down-right', 'right', 'punch'], jab: ['punch'] };
    const seen = collect(steps$.pipe(rx.combos(moves, 400)));
    step(pad, { leftStick: DOWN });
    step(pad, { leftStick: { x: 1, y: -1 } });
    step(pad, { buttonSouth: 1, leftStick: RIGHT });
    expect(seen).toEqual(['fireball']);
  });

  test('give raw events in one order, with the d-pad among the directions', () => {
    const { input, pad, step } = game();
    const names = collect(input.events$, ({ control }) => control.name);
    step(pad, { buttonEast: 1, buttonSouth: 1, leftStick: RIGHT, dpad: UP });
    expect(names).toEqual(['leftStick', 'dpad/up', 'buttonSouth', 'buttonEast']);
  });
});

test("a source's writers give directions first too, and its buttons in the order of writing", () => {
  const { input, pad, advance } = withActions({});
  const names = collect(input.events$, ({ control }) => control.name);
  for (const name of ['buttonEast', 'dpad/up', 'buttonSouth', 'leftStick/x']) pad.writer(name).write(1);
  pad.commit();
  advance();
  expect(names).toEqual(['leftStick', 'dpad/up', 'buttonEast', 'buttonSouth']);
});

test('a press finds a stick that was held before its actions were made', () => {
  const kit = createTestInput();
  const pad = kit.plug('Gamepad');
  stepper(kit)(pad, { leftStick: RIGHT });
  const { dash, move } = rx.createActions(kit.input, rx.defineControls({ maps: { play: DEFINITIONS } }))
    .actions.play;
  const seen = collect(dash.performed$, () => move.value);
  stepper(kit)(pad, { buttonSouth: 1 });
  expect(seen).toEqual([RIGHT]);
});

test('a held button that counts when it is enabled finds the held stick', () => {
  const { dash, move, pad, step, set, advance } = withActions({
    dash: rx.button('<Gamepad>/buttonSouth', { initialStateCheck: true }),
    move: rx.vector2('<Gamepad>/leftStick'),
  });
  set.disable();
  step(pad, { buttonSouth: 1, leftStick: RIGHT });
  const seen = collect(dash.performed$, () => move.value);
  set.enable();
  advance();
  expect(seen).toEqual([RIGHT]);
});

test('a press that outranks one axis still comes after the others', () => {
  const { jump, climb, move, pad, step } = withActions({
    climb: rx.axis('<Gamepad>/dpad/up'),
    jump: rx.button('<Gamepad>/dpad/up', { priority: 1 }),
    move: rx.vector2('<Gamepad>/leftStick'),
  });
  const seen = collect(jump.performed$, () => move.value);
  step(pad, { dpad: UP, leftStick: RIGHT });
  expect([seen, climb.value]).toEqual([[RIGHT], 0]);
});

describe('an operator that combines parts of one change emits once', () => {
  const game = () =>
    withActions({
      x: rx.axis('<Gamepad>/leftStick/x'),
      y: rx.axis('<Gamepad>/leftStick/y'),
      left: rx.button('<Gamepad>/dpad/left'),
      right: rx.button('<Gamepad>/dpad/right'),
    });

  test('toTwinAxes, also when its actions are disabled and enabled', () => {
    const { x, y, pad, step, set, advance } = game();
    const seen = collect(x.pipe(rx.toTwinAxes(y)), ({ neutral, angle }) => (neutral ? 'neutral' : angle));
    for (const leftStick of [RIGHT, UP, { x: 1, y: 1 }]) step(pad, { leftStick });
    set.disable();
    set.enable();
    advance();
    expect(seen).toEqual(['neutral', 90, 0, 45, 'neutral', 45]);
  });

  test('and before a press, if its own button is not in that change', () => {
    const { x, left, right, input, pad, step } = game();
    const seen = [left.pipe(map(Number)), input.control('<Gamepad>/leftTrigger')].map((y$) =>
      collect(right.performed$.pipe(withLatestFrom(x.pipe(rx.toTwinAxes(y$)))), ([, { angle }]) => angle),
    );
    step(pad, { dpad: RIGHT, leftStick: LEFT });
    expect(seen).toEqual([[270], [270]]);
  });

  test('resolveOpposites and mergeButtons, when one button takes over from another', () => {
    const { left, right, pad, step } = game();
    const seen = [left.pipe(rx.resolveOpposites(right)), rx.mergeButtons(left, right)].map((each) =>
      collect(each),
    );
    for (const dpad of [LEFT, RIGHT, LEFT]) step(pad, { dpad });
    expect(seen).toEqual([
      [0, -1, 1, -1],
      [false, true],
    ]);
  });

  test('but a press and its release within one change are both kept', () => {
    const { left, right, pad, step } = game();
    const seen = collect(rx.mergeButtons(left, right.performed$.pipe(rx.momentary())));
    step(pad, { dpad: RIGHT });
    expect(seen).toEqual([false, true, false]);
  });
});

test('an axis that a held button outranks reads its other controls when both are enabled', () => {
  const { climb, pad, step, set, advance } = withActions({
    jump: rx.button('<Gamepad>/dpad/up', { priority: 1, initialStateCheck: true }),
    climb: rx.axis(['<Gamepad>/dpad/up', '<Gamepad>/leftTrigger']),
  });
  set.disable();
  step(pad, { dpad: UP, leftTrigger: 0.5 });
  set.enable();
  advance();
  expect(climb.value).toBe(0.5);
});
