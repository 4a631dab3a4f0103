// Every kind of override and option that a player can save, played in `smallestGame.js`.
import * as rx from 'rx-input';
import { expect, test } from 'vitest';
import * as source from './smallestGame.js';

const near = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value)
    : Object.fromEntries(Object.entries(value).map(([axis, each]) => [axis, near(each)]));

/** Sets controls by their paths, and gives the action's value after 100 ms. */
const valueWith = (name, values) => (set) => {
  for (const [path, value] of Object.entries(values)) setControl(set, path, value, 0);
  set.input.scheduler.tick(100);
  return set.find(name).value;
};

/** Presses a key at the first time, releases it at the second, and so on. Gives the times at which `jump` performs. */
const performs =
  (times, { key = 'space', held = [] } = {}) =>
  (set) => {
    const performed = [];
    set.find('jump').performed$.subscribe(({ time }) => performed.push(time));
    for (const other of held) setControl(set, `Keyboard/${other}`, 1, 0);
    times.forEach((time, i) => setControl(set, `Keyboard/${key}`, i % 2 === 0, time));
    set.input.scheduler.tick(5000);
    return [...performed];
  };

function setControl({ input }, path, value, time) {
  const [layout, control] = path.split('/');
  input.devices.find((device) => device.layout === layout).set(control, value, time);
}

const gas = valueWith('gas', { 'Gamepad/rightTrigger': 0.5 });
const look = valueWith('look', { 'Mouse/position': { x: 3, y: 4 } });
const fly = valueWith('fly', { 'Wand/swing': { x: 1, y: 2, z: 2 } });
const aim = valueWith('aim', { 'Gamepad/rightStick': { x: 0.5, y: 0 } });
const keys = (name, ...down) =>
  valueWith(name, Object.fromEntries(down.map((key) => [`Keyboard/${key}`, 1])));

const withProcessor = (name, processor) => (set) =>
  set.find(name).setOverride(0, { processors: [processor] });
const withInteraction = (interaction) => (set) =>
  set.find('jump').setOverride(0, { interactions: [interaction] });
const add = (name, binding) => (set) => rx.addBinding(set.find(name), binding);
const option =
  (name, ...rest) =>
  (set) =>
    rx.setOption(name ? set.find(name) : set, ...rest);
const both = (first, second) => (set) => [first(set), second(set)];
const [J, K] = ['<Keyboard>/j', '<Keyboard>/k'];

/** By kind: how the player changes the controls, how they then play, and the right result. */
export const KINDS = {
  path: [(set) => set.find('jump').setOverride(0, J), performs([10], { key: 'j' }), [10]],
  'an added binding': [add('jump', J), performs([10], { key: 'j' }), [10]],
  'a removed binding': [(set) => rx.removeBinding(set.find('jump'), 0), performs([10]), []],
  'a replaced binding': [
    (set) => {
      rx.rebind(set.find('jump'), { binding: 0, chords: true }).subscribe();
      for (const [i, key] of ['leftShift', 'j'].entries()) setControl(set, `Keyboard/${key}`, 1, 10 + i);
      set.input.scheduler.tick(1000);
    },
    both(performs([10, 20], { key: 'j' }), keys('jump', 'leftShift', 'j')),
    [[], true],
  ],

  axisComposite: [
    add('gas', rx.axisComposite({ negative: J }, { minValue: -3, maxValue: 3 })),
    keys('gas', 'j'),
    -3,
  ],
  vector2Composite: [
    add('aim', rx.vector2Composite({ up: J, left: K }, { mode: 'digital' })),
    keys('aim', 'j', 'k'),
    { x: -1, y: 1 },
  ],
  vector3Composite: [add('fly', rx.vector3Composite({ forward: J })), keys('fly', 'j'), { x: 0, y: 0, z: 1 }],
  chord: [
    add('jump', rx.chord(['<Keyboard>/ctrl', '<Keyboard>/shift', J])),
    performs([10], { key: 'j', held: ['leftCtrl', 'leftShift'] }),
    [10],
  ],

  cooldown: [withInteraction(rx.cooldown(100)), performs([10, 20, 30, 40, 200]), [10, 200]],
  hold: [withInteraction(rx.hold(300)), performs([10]), [310]],
  multiTap: [withInteraction(rx.multiTap(3)), performs([10, 20, 30, 40, 50, 60]), [60]],
  press: [withInteraction(rx.press('release')), performs([10, 20]), [20]],
  quickTap: [withInteraction(rx.quickTap(50)), performs([10, 100, 200, 210]), [210]],
  slowTap: [withInteraction(rx.slowTap(50)), performs([10, 20, 100, 200]), [200]],
  toggle: [withInteraction(rx.toggle()), performs([10, 20, 30, 40, 50]), [10, 50]],
  withoutModifiers: [
    withInteraction(rx.withoutModifiers(['ctrl'])),
    performs([10], { held: ['leftCtrl'] }),
    [],
  ],

  axisDeadzone: [withProcessor('gas', rx.axisDeadzone(0.4, 0.8)), gas, near(0.25)],
  clamp: [withProcessor('gas', rx.clamp(0, 0.2)), gas, 0.2],
  invert: [withProcessor('gas', rx.invert()), gas, -0.5],
  normalize: [withProcessor('gas', rx.normalize(0, 2)), gas, 0.25],
  scale: [withProcessor('gas', rx.scale(3)), gas, 1.5],
  perSecond: [withProcessor('gas', rx.perSecond(300)), gas, near(15)],
  invertVector2: [withProcessor('look', rx.invertVector2(false, true)), look, { x: 3, y: -4 }],
  normalizeVector2: [withProcessor('look', rx.normalizeVector2()), look, near({ x: 0.6, y: 0.8 })],
  scaleVector2: [withProcessor('look', rx.scaleVector2(2, 3)), look, { x: 6, y: 12 }],
  sensitivity: [withProcessor('look', rx.sensitivity(2)), look, { x: 6, y: 8 }],
  stickCurve: [withProcessor('look', rx.stickCurve(2)), look, { x: 15, y: 20 }],
  stickDeadzone: [withProcessor('look', rx.stickDeadzone(4, 6)), look, near({ x: 0.3, y: 0.4 })],
  invertVector3: [withProcessor('fly', rx.invertVector3(false, false, true)), fly, { x: 1, y: 2, z: -2 }],
  normalizeVector3: [
    withProcessor('fly', rx.normalizeVector3()),
    fly,
    near({ x: 1 / 3, y: 2 / 3, z: 2 / 3 }),
  ],
  scaleVector3: [withProcessor('fly', rx.scaleVector3(2, 3, 4)), fly, { x: 2, y: 6, z: 8 }],

  'the option toggle': [option('jump', 'toggle', true), performs([10, 20, 30, 40, 50]), [10, 50]],
  "an interaction's option": [
    both(withInteraction(rx.hold(300)), option('jump', 'hold:duration', 50)),
    performs([10]),
    [60],
  ],
  "one binding's option": [
    both(withProcessor('look', rx.sensitivity()), option('look', 'sensitivity:factor', 3, 0)),
    look,
    { x: 9, y: 12 },
  ],

  pressPoint: [option('', 'pressPoint', 0.2), valueWith('fire', { 'Gamepad/leftTrigger': 0.3 }), true],
  releaseRatio: [
    option('', 'releaseRatio', 0.2),
    both(valueWith('fire', { 'Gamepad/leftTrigger': 1 }), valueWith('fire', { 'Gamepad/leftTrigger': 0.2 })),
    [true, true],
  ],
  deadzoneMin: [option('', 'deadzoneMin', 0.6), aim, { x: 0, y: 0 }],
  deadzoneMax: [option('', 'deadzoneMax', 0.5), aim, { x: 1, y: 0 }],
  tapTime: [both(withInteraction(rx.quickTap()), option('', 'tapTime', 400)), performs([10, 300]), [300]],
  tapScale: [both(withInteraction(rx.quickTap()), option('', 'tapScale', 2)), performs([10, 300]), [300]],
  tapDelay: [
    both(withInteraction(rx.multiTap()), option('', 'tapDelay', 2000)),
    performs([10, 20, 1500, 1510]),
    [1510],
  ],
  slowTapTime: [
    both(withInteraction(rx.slowTap()), option('', 'slowTapTime', 50)),
    performs([10, 100]),
    [100],
  ],
  holdTime: [both(withInteraction(rx.hold()), option('', 'holdTime', 50)), performs([10]), [60]],
  holdScale: [both(withInteraction(rx.hold()), option('', 'holdScale', 2)), performs([10]), [810]],
};

/** Declares a test for each kind: it is saved here, and loaded and played in the game that `start` starts. */
export function testSavedKinds(start) {
  test.each(Object.entries(KINDS))(
    'what a player has saved takes effect: %s',
    (_, [change, play, result]) => {
      const saving = source.start();
      change(saving);
      const loading = start();
      expect(loading.loadOverrides(saving.saveOverrides())).toEqual([]);
      expect(loading.saveOverrides()).toBe(saving.saveOverrides());
      expect(play(loading)).toEqual(result);
      expect(play(start()), 'with nothing loaded').not.toEqual(result);
    },
  );
}
