import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Subject } from 'rxjs';
import * as rx from 'rx-input';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { memoryStorage, withHardwarePad } from '../support/fakePage';
import { SEEDED } from '../support/randomPlay';

const SIDES = ['up', 'right', 'down', 'left'];
const BUTTONS =
  'buttonSouth buttonEast buttonWest buttonNorth leftShoulder rightShoulder leftStickPress rightStickPress select start home'.split(
    ' ',
  );
const FIXTURE = readFileSync(new URL('../fixtures/pad-mappings-v1.json', import.meta.url), 'utf8');

const order = (length) => fc.shuffledSubarray([...Array(length).keys()], { minLength: length });
const sign = fc.constantFrom(1, -1);
const layouts = fc.record({
  buttonOrder: order(18),
  axisOrder: order(9),
  signs: fc.array(sign, { minLength: 9, maxLength: 9 }),
  dpad: fc.constantFrom('buttons', 'axes', 'hat'),
  triggers: fc.constantFrom('buttons', 'axes', 'both', 'halves'),
  /** Whether triggers and hats read 0 until they are first moved. */
  asleep: fc.boolean(),
  /** The shares of its travel through which an analog control passes, a frame for each. */
  travel: fc.constantFrom([1], [0.4, 1], [0.02, 0.2, 0.5, 0.8, 1, 1, 0.7, 0.3]),
  missing: fc.subarray(['home', 'select', 'rightStick', 'leftShoulder']),
  mapping: fc.constantFrom('', 'standard'),
  drift: fc.constantFrom(0, 0.08),
  /** One faulty reading of an axis, in a step and before one of its frames. */
  fault: fc.record({
    step: fc.nat(25),
    frame: fc.nat(2),
    axis: fc.nat(8),
    value: fc.constantFrom(1.2, -1.2, 9 / 7, 23 / 7, NaN),
  }),
});

/** By control, a function that gives the raw changes for a push of some depth. */
function wire({ buttonOrder, axisOrder, signs, dpad, triggers, asleep, missing, drift }) {
  const [buttons, axes] = [[...buttonOrder], [...axisOrder]];
  const rest = Array(9).fill(0);
  const button =
    (index = buttons.pop()) =>
    (depth) => ({ buttons: { [index]: +(depth > 0.1) } });
  const half = (axis, side) => (depth) => ({
    axes: { [axis]: depth ? depth * side * signs[axis] : rest[axis] },
  });
  const wires = Object.fromEntries(BUTTONS.map((name) => [name, button()]));
  const cross = (name, [y, x]) =>
    SIDES.forEach((side, i) => (wires[`${name}/${side}`] = half(i % 2 ? x : y, i < 2 ? 1 : -1)));
  for (const stick of ['leftStick', 'rightStick']) {
    const pair = axes.splice(0, 2);
    for (const axis of pair) rest[axis] = drift;
    cross(stick, pair);
  }
  const [hat] = axes;
  if (dpad === 'hat' && !asleep) rest[hat] = 9 / 7;
  cross('dpad', axes.splice(0, 2));
  SIDES.forEach((side, i) => {
    if (dpad === 'buttons') wires[`dpad/${side}`] = button();
    if (dpad === 'hat')
      wires[`dpad/${side}`] = (depth) => ({ axes: { [hat]: depth ? -1 + (i * 4) / 7 : 9 / 7 } });
  });
  ['leftTrigger', 'rightTrigger'].forEach((name, i) => {
    const [axis, click] = [axes[i], button()];
    const pull = (depth) => ({ axes: { [axis]: signs[axis] * (2 * depth - 1) } });
    const both = (depth) => ({ ...pull(depth), ...click(depth) });
    wires[name] = { buttons: click, axes: pull, both, halves: half(axes[0], i ? 1 : -1) }[triggers];
    if (!asleep && (triggers === 'axes' || triggers === 'both')) rest[axis] = -signs[axis];
  });
  for (const name in wires) if (missing.includes(name.split('/')[0])) delete wires[name];
  return { wires, rest };
}

test('any layout can be taught by the pad alone despite a faulty reading, and each control then moves itself and no other', () => {
  const property = fc.property(layouts, (layout) => {
    const { wires, rest } = wire(layout);
    const { input, list, move, tick } = withHardwarePad({ buttons: 18, axes: rest, mapping: layout.mapping });
    const events = collect(rx.teachPad(input.devices[0]));
    for (let steps = 0; events.at(-1).type === 'asking' && steps < 21; steps++) {
      const push = wires[events.at(-1).control] ?? wires.buttonSouth;
      for (const [frame, depth] of [...layout.travel, 0].entries()) {
        const { fault } = layout;
        if (steps === fault.step && frame === fault.frame)
          for (const value of [fault.value, list[0].axes[fault.axis]])
            move({ axes: { [fault.axis]: value } });
        move(push(depth));
      }
      tick(20);
    }
    expect(events.at(-2).type).toBe('taught');
    const [device] = input.devices;
    expect([input.devices.length, device.layout, events.at(-2).device]).toEqual([1, 'Gamepad', device]);
    const pushed = () =>
      device.controls.filter(({ type, magnitude }) => type === 'button' && magnitude > 0.1);
    for (const [name, push] of Object.entries(wires)) {
      move(push(1));
      expect(pushed().map((control) => [control.name, control.magnitude])).toEqual([[name, 1]]);
      move(push(0));
    }
    expect(pushed()).toEqual([]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test.each([
  ['dpad/up', [0, 0], [-1, 9 / 7, -1, 0], { 'dpad/up': { axis: 0, invert: true } }],
  ['dpad/up', [0, 0], [-1, ...Array(6).fill(1.2), 0], { 'dpad/up': { axis: 0, invert: true } }],
  ['dpad/up', [0, 0], [1, NaN, 1], undefined],
  ['leftTrigger', [-1, 0], [1.2, -1], undefined],
  ['leftTrigger', [1.2, 0], [-1, 0, 1, 0, -1], { leftTrigger: { trigger: 0, invert: false } }],
  ['dpad/down', [9 / 7, 0], [1 / 7, 9 / 7], { dpad: { hat: 0 } }],
])('asked for %s, axes at %j of which the first then reads %j teach %j', (step, axes, values, controls) => {
  const { input, move } = withHardwarePad({ axes });
  const events = collect(rx.teachPad(input.devices[0], { steps: [step] }));
  for (const value of values) move({ axes: [value] });
  expect(events[1]?.mapping.controls).toEqual(controls);
});

const tapButton = (move, index) => [1, 0].forEach((value) => move({ buttons: { [index]: value } }));

test('the game does not hear the lesson, a button held from before is no answer, and the player keeps the pad', () => {
  const { input, move, tick } = withHardwarePad();
  const controls = rx.defineControls({
    maps: { play: { jump: rx.button(['<Gamepad>/a', '<Joystick>/button3']) } },
  });
  const player = rx.createPlayers(input, controls).add({ devices: input.devices });
  const jumps = collect(player.actions.play.jump.performed$, ({ control }) => control.name);
  move({ buttons: [1] });
  const skip$ = new Subject();
  const events = collect(rx.teachPad(input.devices[0], { steps: ['buttonSouth', 'start'], skip$ }));
  move({ buttons: [0] });
  tapButton(move, 2);
  skip$.next(0);
  tick();
  tapButton(move, 2);
  expect(events.map(({ control, type }) => control ?? type)).toEqual([
    'buttonSouth',
    'start',
    'taught',
    undefined,
  ]);
  expect(events[2].mapping.controls).toEqual({ buttonSouth: { button: 2 } });
  expect(jumps).toEqual(['buttonSouth']);
});

test('aborting, unplugging and skipping everything change nothing', () => {
  const { input, list, move, tick } = withHardwarePad();
  const [device] = input.devices;
  const lesson = rx.teachPad(device).subscribe();
  tapButton(move, 1);
  lesson.unsubscribe();
  move({ buttons: [1] });
  expect(device.control('trigger').value).toBe(1);
  expect(
    collect(rx.teachPad(device, { steps: ['start'], skip$: input.control('<Joystick>/trigger') }))[1],
  ).toEqual({ type: 'canceled', reason: 'empty' });
  const events = collect(rx.teachPad(device));
  list[0] = null;
  tick();
  expect(events.slice(1)).toEqual([{ type: 'canceled', reason: 'disconnected' }, 'complete']);
  expect(JSON.parse(rx.savePadMappings(input))).toEqual({ version: 1, mappings: [] });
});

test.each([FIXTURE, `\ufeff${FIXTURE.replaceAll('\n', '\r\n')}`])(
  'version 1 loads, at once and whole',
  (text) => {
    const { input, move } = withHardwarePad({ axes: [0, 1, 0, 9 / 7] });
    rx.loadPadMappings(input, text);
    move({ buttons: { 2: 1 }, axes: [-1, 0.5, 0, -1] });
    const values = ['buttonSouth', 'leftStick/y', 'leftTrigger', 'dpad/up'].map(
      (name) => input.devices[0].control(name).value,
    );
    expect(values).toEqual([1, 1, 0.25, 1]);
    expect(JSON.parse(rx.savePadMappings(input))).toEqual(JSON.parse(FIXTURE));
  },
);

test.each([
  [FIXTURE.slice(0, 80), /cannot be read/],
  [FIXTURE.replace('"version": 1', '"version": 2'), /version 2, and this release reads 1/],
  [FIXTURE.replace('buttonSouth', 'buttonSuoth'), /Did you mean "buttonSouth"/],
  [FIXTURE.replace('"button": 2', '"button": -2'), /mappings\[0\].controls.buttonSouth.button: .*-2/],
  [FIXTURE.replace('"button": 2', '"button": 2, "axis": 1'), /buttonSouth: Expected one of button, axis/],
  ['{"mappings":[{"match":"Pad","controls":[]}]}', /controls: .*received Array/],
  [JSON.stringify({ mappings: Array(257).fill({ match: 'Pad', controls: {} }) }), /mappings: .*<=256/],
  [FIXTURE.replace('"hat"', '"axis"'), /"dpad" takes a hat/],
  ['{"mappings":[null]}', /mappings\[0\]: .*received null/],
  [' '.repeat(1e6) + FIXTURE, /over 1000000 characters/],
])('a damaged text is refused and changes nothing (%#)', (text, message) => {
  const { input } = withHardwarePad();
  rx.loadPadMappings(input, FIXTURE);
  expect(() => rx.loadPadMappings(input, text)).toThrow(message);
  expect(JSON.parse(rx.savePadMappings(input))).toEqual(JSON.parse(FIXTURE));
});

test("storing keeps another tab's lessons, and never overwrites what it could not read", () => {
  const teach = (stored, meanwhile) => {
    const storage = memoryStorage(stored);
    const { input, move } = withHardwarePad();
    const events = collect(rx.storePadMappings(input, 'pads', { storage }), ({ type }) => type);
    if (meanwhile) storage.setItem('pads', meanwhile);
    rx.teachPad(input.devices[0], { steps: ['start'] }).subscribe();
    tapButton(move, 1);
    return [events, storage.getItem('pads')];
  };
  const [events, text] = teach({}, FIXTURE);
  expect([events, JSON.parse(text).mappings.map(({ axes }) => axes)]).toEqual([
    ['loaded', 'saved', 'loaded'],
    [4, 2],
  ]);
  expect(teach({ pads: '{"version":9}' })).toEqual([['unreadable', 'unwritable'], '{"version":9}']);
});
