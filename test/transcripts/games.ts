// Random controls, and a player who mashes them.
import * as rx from 'rx-input';
import { map } from 'rxjs';

const KEYS = ['a', 's', 'leftShift', 'leftCtrl', 'space'];
const BUTTONS = [
  ...KEYS.map((key) => `<Keyboard>/${key}`),
  ...['buttonSouth', 'buttonSouth', 'rightTrigger', 'leftStick/left', 'dpad/up'].map(
    (name) => `<Gamepad>/${name}`,
  ),
  ...['<Mouse>/leftButton', '<Keyboard>/shift', '<Keyboard>/anyKey', '*/{Submit}', '*/{PrimaryAction}'],
  ...['<Pointer>/press', '<Keyboard>/#(a)', '<Gamepad>{One}/buttonSouth', ''],
];
const AXES = [
  '<Gamepad>/rightTrigger',
  '<Gamepad>/leftStick/x',
  '<Mouse>/scroll/y',
  '<Mouse>/delta/x',
  '<Keyboard>/a',
];
const VECTORS = [
  ...['leftStick', 'leftStick', 'rightStick', 'dpad', '*stick'].map((name) => `<Gamepad>/${name}`),
  ...['<Mouse>/delta', '<Mouse>/position', '<Pointer>/position', '*/{Primary2DMotion}'],
];
export const PATHS = { button: BUTTONS, axis: AXES, vector2: VECTORS, vector3: [''] };
export const LAYOUTS = [
  'Keyboard',
  'Mouse',
  'Gamepad',
  'Gamepad',
  'DualShockGamepad',
  'Touchscreen',
  'Joystick',
];

export function randomInteractions({ pick, maybe, several }) {
  const options = () => ({ pressPoint: maybe(0.2, 0.2, 0.7, 1, 2) });
  return several(1, 2, () =>
    pick(
      () => rx.hold(maybe(0.6, 0, 20, 40), options()),
      () => rx.quickTap(maybe(0.6, 20, 40), options()),
      () => rx.slowTap(maybe(0.6, 20, 40), options()),
      () => rx.multiTap(pick(2, 3), { tapTime: maybe(0.5, 60), tapDelay: maybe(0.5, 80), ...options() }),
      () => rx.press(pick('press', 'release', 'both'), options()),
      () => rx.cooldown(pick(30, 60)),
      () => rx.toggle(),
    )(),
  );
}

export function randomProcessors({ pick, chance, several }, type) {
  const byType = {
    axis: [
      rx.scale(2),
      rx.invert(),
      rx.clamp(0, 0.5),
      rx.normalize(-1, 2, 0),
      rx.axisDeadzone(0.3),
      rx.perSecond(100),
    ],
    vector2: [
      ...[rx.scaleVector2(2, 3), rx.invertVector2(false), rx.normalizeVector2(), rx.stickDeadzone(0.3, 0.8)],
      ...[rx.stickCurve(), rx.perSecond(100), rx.perSecond(50)],
    ],
    vector3: [
      rx.scaleVector3(2, 3, 4),
      rx.invertVector3(true, false),
      rx.normalizeVector3(),
      rx.perSecond(10),
    ],
  };
  const fitting = byType[type] ?? byType.axis;
  return several(1, 2, () => pick(...(chance(0.9) ? fitting : Object.values(byType).flat())));
}

export function randomBinding(dice, type, groups) {
  const { pick, chance, maybe, several } = dice;
  const schemes = (share) => (groups.length && chance(share) ? [pick(...groups)] : undefined);
  const part = () => {
    const paths = several(1, chance(0.2) ? 2 : 1, () => pick(...BUTTONS));
    return paths.map((path) => ({ path, schemes: schemes(0.1), processors: maybe(0.05, [rx.scale(0.5)]) }));
  };
  const parts = (...names) => Object.fromEntries(names.map((name) => [name, part()]));
  const mode = () => ({ mode: maybe(0.6, 'analog', 'digital', 'normalized') });
  const chord = () => {
    const modifiers = several(1, 2, (i) => pick('<Keyboard>/shift', `<Keyboard>/${KEYS[2 + i]}`, BUTTONS[5]));
    return rx.chord([...modifiers, pick(...PATHS[type].slice(0, 2), ...PATHS[type])], {
      anyOrder: chance(0.2),
    });
  };
  const range = () => ({ maxValue: maybe(0.2, 3), whichSideWins: maybe(0.5, 'positive', 'negative') });
  const composites = {
    button: [chord],
    axis: [chord, () => rx.axisComposite(parts('negative', 'positive'), range())],
    vector2: [chord, () => rx.wasd, () => rx.vector2Composite(parts('up', 'left', 'right'), mode())],
    vector3: [() => rx.vector3Composite(parts('up', 'left', 'forward', 'backward'), mode())],
  };
  return {
    ...(chance(0.3) || type === 'vector3' ? pick(...composites[type])() : { path: pick(...PATHS[type]) }),
    id: maybe(0.1, 'one', '{Two}'),
    schemes: schemes(0.4),
    interactions: chance(0.15) ? randomInteractions(dice) : undefined,
    processors: chance(type === 'button' ? 0.03 : 0.3) ? randomProcessors(dice, type) : undefined,
  };
}

function randomAction(dice, groups) {
  const { pick, chance, maybe, several } = dice;
  const type = pick(
    'button',
    'button',
    'button',
    'button',
    'axis',
    'axis',
    'vector2',
    'vector2',
    'vector2',
    'vector3',
  );
  const definition = rx[type](
    several(chance(0.05) ? 0 : 1, 3, () => randomBinding(dice, chance(0.03) ? 'vector2' : type, groups)),
    {
      type: maybe(0.25, 'button', 'value', 'passThrough'),
      interactions: chance(type === 'button' ? 0.35 : 0.1) ? randomInteractions(dice) : undefined,
      processors: chance(type === 'button' ? 0.03 : 0.2) ? randomProcessors(dice, type) : undefined,
      initialStateCheck: maybe(0.2, true, false),
      expectedControlType: maybe(0.05, 'Button', 'Stick', 'Axis', 'Vector2'),
      required: chance(0.3),
    },
  );
  if (!chance(0.12)) return definition;
  return definition.pipe(type === 'button' ? rx.pulse(30) : map((value) => [value]));
}

export function randomControls(dice, log, schemeShare = 0.5) {
  const { pick, chance, several } = dice;
  const choices = [
    { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] },
    {
      desk: ['<Keyboard>', { path: ['<Mouse>', '<Touchscreen>'], optional: true }],
      pad: [{ path: ['<Gamepad>', '<Joystick>'] }],
      sony: { devices: ['<DualShockGamepad>'], group: 'pad' },
      twin: [{ path: '<Gamepad>', optional: true }, '<Gamepad>', '<DualShockGamepad>'],
    },
    {
      pad: ['<Gamepad>/start'],
      one: ['<Gamepad>{One}'],
      touch: ['<Touchscreen>'],
      desk: ['*/space'],
      any: [],
    },
  ];
  const schemes = chance(schemeShare) ? pick(...choices) : {};
  const groups = Object.entries(schemes).map(([name, { group = name }]) => group);
  const actions = (least, most) =>
    Object.fromEntries(several(least, most, (i) => [`act${i}`, randomAction(dice, groups)]));
  const maps = { play: actions(2, 3), car: actions(1, 2), menu: actions(0, 1) };
  const controls = rx.defineControls({ maps, schemes, onWarning: (warning) => log(warning) });
  return { controls, groups, schemeNames: Object.keys(schemes) };
}

export function createRig(dice, layouts = ['Keyboard', 'Mouse', 'Gamepad']) {
  const { pick, chance, maybe } = dice;
  const scheduler = new rx.FrameScheduler();
  const times = { holdTime: 30, tapTime: 40, slowTapTime: 30, tapDelay: 70 };
  const input = rx.createInput({ scheduler, sources: [], settings: { ...times, shortcuts: chance(0.35) } });
  const origin = {};
  const devices = [];
  const plug = (layout = pick(...LAYOUTS)) =>
    devices.push(input.addDevice(layout, { origin: maybe(0.7, origin), product: pick('', 'x', 'x', 'y') }));
  layouts.forEach((layout) => plug(layout));

  const level = () => pick(0, 0, 0, 1, 1, 1, 0.2, 0.375, 0.45, 0.5, 0.8);
  const vector = (size = 1) => ({ x: level() * pick(-size, size), y: pick(0, level() * size) });
  const flip = (device, name) => device.toggle(name, scheduler.now() + pick(0, 0, 0, 5, 10));
  const padMoves = [
    (pad) => flip(pad, pick('buttonSouth', 'buttonSouth', 'buttonEast', 'dpad/up')),
    (pad) => pad.set('rightTrigger', level()),
    (pad) => pad.set(pick('leftStick', 'leftStick', 'rightStick'), vector()),
  ];
  const movesByLayout = {
    Keyboard: [
      (keyboard) => flip(keyboard, pick(...KEYS)),
      (keyboard) => flip(keyboard, pick(...KEYS)),
      (keyboard) => flip(keyboard, pick(...KEYS, 'enter', 'w', 'd', 'rightShift')),
      (keyboard) => keyboard.set({ [pick(...KEYS)]: chance(0.5), [pick(...KEYS)]: chance(0.5) }),
    ],
    Mouse: [
      (mouse) => flip(mouse, 'leftButton'),
      (mouse) => mouse.set(pick('delta', 'delta', 'scroll', 'position'), vector(pick(2, 100, 200))),
    ],
    Touchscreen: [
      (screen) => flip(screen, pick('primaryTouch/press', 'primaryTouch/tap')),
      (screen) => screen.set('primaryTouch/position', vector(50)),
    ],
    Joystick: [
      (stick) => flip(stick, 'trigger'),
      (stick) => stick.set(pick('axis3', 'stick/x'), pick(0.1, 0.125, level())),
    ],
  };
  let last = devices[0];
  let time = 0;
  const tick = () => {
    time += pick(10, 10, 10, 20, 30);
    scheduler.tick(time);
  };
  const moves = {
    use() {
      if (chance(0.4)) last = pick(...devices);
      pick(...(movesByLayout[last.layout] ?? padMoves))(last);
    },
    plug: () => devices.length < 7 && plug(),
    replug() {
      const device = pick(...devices);
      device[device.connected ? 'disconnect' : 'reconnect'](maybe(0.3, scheduler.now()));
    },
    blur: () => pick(...devices).cancel(),
    setUsages: () => pick(...devices).setUsages(pick([], ['One'])),
  };
  return { input, scheduler, devices, tick, moves };
}

/** Every property of an action that can be polled. */
export const stateOf = (action) => [
  ...[action.value, action.magnitude, action.phase, action.pressed, action.progress, action.activeControl],
  ...[
    action.pressedThisFrame,
    action.releasedThisFrame,
    action.performedThisFrame,
    action.completedThisFrame,
  ],
  action.lastEvent,
];

/** The moves that change the bindings and options of some set. */
export function overrideMoves(dice, log, setOf, groups) {
  const { pick, maybe, below } = dice;
  const saves = [];
  const onAction = (work) => () => {
    const action = pick(...setOf().allActions);
    const all = action.bindings.flatMap((binding) => [binding, ...binding.parts]);
    work(
      action,
      pick(below(2), pick(...all) ?? 0, pick(...all)?.id.toUpperCase() ?? 'none'),
      action.definition.valueType,
    );
    log(action.bindings, String(action));
  };
  const optionOf = ({ bindings, definition }) => {
    const lists = [definition.options, ...bindings, ...bindings.flatMap(({ parts }) => parts)];
    const steps = lists.flatMap(({ interactions = [], processors = [] }) => [...interactions, ...processors]);
    return pick(
      'toggle',
      ...steps.flatMap(({ name, parameters = {} }) => Object.keys(parameters).map((key) => `${name}:${key}`)),
    );
  };
  return {
    setOverride: onAction((action, binding, type) =>
      action.setOverride(
        binding,
        pick(
          () => pick(...PATHS[type], ...BUTTONS.slice(0, 6), ''),
          () => ({ interactions: pick([], randomInteractions(dice)), path: undefined }),
          () => ({ processors: pick([], randomProcessors(dice, type)) }),
        )(),
      ),
    ),
    resetAction: onAction((action, binding) => action.resetOverrides(maybe(0.6, binding))),
    addBinding: onAction((action, _, type) => log(rx.addBinding(action, randomBinding(dice, type, groups)))),
    removeBinding: onAction((action, binding) => rx.removeBinding(action, binding)),
    setOption: onAction((action, binding) => {
      const [name, scope] = [optionOf(action), maybe(0.4, binding)];
      const isSwitch = /toggle|invert/.test(name);
      log(name, rx.getOption(action, name, scope));
      rx.setOption(
        action,
        name,
        isSwitch ? pick(true, false, 1, undefined) : pick(0, 0.4, 1, 2, 25, -1, undefined),
        scope,
      );
      log(rx.getOption(action, name, scope), rx.getOption(action, name));
    }),
    setSetting() {
      const name = pick(
        'pressPoint',
        'releaseRatio',
        'deadzoneMin',
        'deadzoneMax',
        'holdScale',
        'tapScale',
        'holdTime',
      );
      rx.setOption(setOf(), name, pick(0, 0.3, 0.3, 0.9, 1, 2, undefined));
      log(rx.getOption(setOf(), name));
    },
    save: () => log(saves.push(setOf().saveOverrides()), saves.at(-1)),
    load() {
      const text = pick(...saves, setOf().saveOverrides());
      // As if the game had changed since, or Unity had saved it.
      const [from, to] = pick(
        ['', ''],
        ['', ''],
        [/"id":"/, '"id":"x'],
        [/"actionId":"[^"]*",/g, ''],
        [/act\d/g, 'old'],
        [/"actionId":"/g, '"actionId":"x'],
      );
      log(setOf().loadOverrides(text.replace(from, to)), setOf().saveOverrides());
    },
    resetAll: () => dice.chance(0.3) && setOf().resetOverrides(),
  };
}
