// Says whether a pad is read as its report describes it: each control presses its own action and no other.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { FrameScheduler, createInput, gamepads } from 'rx-input';
import { vi } from 'vitest';

const NAVIGATORS = {
  Windows: { platform: 'Win32' },
  macOS: { platform: 'MacIntel' },
  Linux: { platform: 'Linux x86_64' },
  Chromium: { userAgent: 'Chrome/130.0' },
  Firefox: { userAgent: 'Firefox/130.0' },
  Safari: { userAgent: 'Safari/605.1.15' },
};
const BUTTONS =
  `buttonSouth buttonEast buttonWest buttonNorth leftShoulder rightShoulder leftTrigger rightTrigger
  select start leftStickPress rightStickPress home`.split(/\s+/);
const SIDES = ['up', 'down', 'left', 'right'];
const HAT = { rest: 9 / 7, up: -1, right: -3 / 7, down: 1 / 7, left: 5 / 7 };

/** A file of other people's that lies beside the checkout, or nothing. */
export function sharedPadFile(name) {
  const path = resolve('../shared/pad-layouts', name);
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

/** Makes the code believe that it runs there. Returns the navigator. */
export function visit(system, browser) {
  const navigator = { ...NAVIGATORS[system], ...NAVIGATORS[browser] };
  vi.stubGlobal('window', Object.assign(new EventTarget(), { document: new EventTarget(), navigator }));
  return navigator;
}

/**
 * `inputs` are those of BUTTONS in turn: a button's index, `t2` for a trigger on axis 2, `T2` for one that rests at
 * 1, or `_` for none. `sticks` are axes. `dpad` is `hat 9`, `axes 6 7`, or `buttons` and up, down, left and right.
 */
export function report(system, browser, usbIds, [buttons, axes], inputs, sticks, dpad = '') {
  const [vendor, product] = usbIds.split('-');
  const id = browser === 'Firefox' ? `${usbIds}-Pad` : `Pad (Vendor: ${vendor} Product: ${product})`;
  const controls = {};
  for (const [i, word] of inputs.split(' ').entries()) {
    const rest = { t: -1, T: 1 }[word[0]];
    if (rest) controls[BUTTONS[i]] = { axis: +word.slice(1), rest, on: -rest };
    else if (word !== '_') controls[BUTTONS[i]] = { button: +word, rest: 0, on: 1 };
  }
  const addAxes = (name, x, y) => {
    for (const [i, side] of SIDES.entries())
      controls[`${name}/${side}`] = { axis: +(i < 2 ? y : x), rest: 0, on: i % 2 ? 1 : -1 };
  };
  if (sticks.length) addAxes('leftStick', sticks[0], sticks[1]);
  if (sticks.length > 2) addAxes('rightStick', sticks[2], sticks[3]);
  const [kind, ...at] = dpad.split(' ');
  if (kind === 'axes') addAxes('dpad', at[0], at[1]);
  for (const [i, side] of SIDES.entries()) {
    if (kind === 'hat') controls[`dpad/${side}`] = { axis: +at[0], rest: HAT.rest, on: HAT[side] };
    if (kind === 'buttons') controls[`dpad/${side}`] = { button: +at[i], rest: 0, on: 1 };
  }
  return { system, browser, id, mapping: '', buttons, axes, controls };
}

/**
 * `'right'`, `'unknown'`, or a list of what went wrong. `mappings` is called once the system is in place. With
 * `centre`, the sticks rest a little off zero, as real ones do.
 */
export function verdictOn(layout, mappings = () => [], centre = 0) {
  const { system, browser, id, mapping, controls } = layout;
  const atRest = { buttons: Array(layout.buttons).fill(0), axes: Array(layout.axes).fill(0) };
  for (const [name, { axis, rest }] of Object.entries(controls))
    if (axis !== undefined) atRest.axes[axis] = name.includes('Stick/') ? centre : rest;
  let snapshot;
  const show = ({ button, alsoButton, axis, on } = {}) => {
    const buttons = atRest.buttons.map((_, i) => ({ value: +(i === button || i === alsoButton) }));
    snapshot = { id, mapping, buttons, axes: atRest.axes.map((rest, i) => (i === axis ? on : rest)) };
    scheduler.tick(scheduler.now() + 16);
    const pressed = input.devices[0].controls.filter(({ type, value }) => type === 'button' && value > 0.1);
    return pressed.map(({ name }) => name).join();
  };
  visit(system, browser).getGamepads = () => [snapshot];
  const scheduler = new FrameScheduler();
  const input = createInput({ scheduler, sources: [gamepads({ mappings: mappings() })] });
  try {
    const faults = show() ? [`at rest: ${show()}`] : [];
    if (input.devices[0].layout === 'Joystick') return 'unknown';
    for (const [name, from] of Object.entries(controls)) {
      const pressed = show(from);
      if (pressed !== name) faults.push(`${name} pressed "${pressed}"`);
      if (show()) faults.push(`after ${name}: ${show()}`);
    }
    return faults.length ? faults : 'right';
  } finally {
    input.dispose();
    vi.unstubAllGlobals();
  }
}

const DIRECT_INPUT = '1 2 0 3 4 5 6 7 8 9 10 11';
const PS4_HID = '1 2 0 3 4 5 t3 t4 8 9 10 11 12';
const XPAD = '0 1 2 3 4 5 t2 t5 6 7 9 10 8';
const SONY_DRIVER = '0 1 3 2 4 5 t2 t5 8 9 11 12 10';
const SIXAXIS = '14 13 15 12 10 11 8 9 0 3 1 2 16';
const each = (ids, make) => ids.split(' ').map(make);

/** The layouts that docs/gamepads.md lists for pads without a mapping. */
// prettier-ignore
export const MAINSTREAM = [
  ...each('054c-05c4 054c-09cc 054c-0ba0 054c-0ce6', (ids) => [
    report('Linux', 'Firefox', ids, [13, 8], SONY_DRIVER, [0, 1, 3, 4], 'axes 6 7'),
    report('Linux', 'Firefox', ids, [14, 8], PS4_HID, [0, 1, 2, 5], 'axes 6 7'),
    report('Windows', 'Chromium', ids, [14, 10], PS4_HID, [0, 1, 2, 5], 'hat 9'),
    report('Windows', 'Firefox', ids, [18, 8], PS4_HID, [0, 1, 2, 5], 'buttons 14 15 16 17'),
  ]),
  report('Linux', 'Chromium', '054c-0ce6', [15, 8], PS4_HID, [0, 1, 2, 5], 'axes 6 7'),
  report('Windows', 'Firefox', '054c-0ce6', [15, 10], PS4_HID, [0, 1, 2, 5], 'hat 9'),
  report('macOS', 'Chromium', '054c-0df2', [15, 10], PS4_HID, [0, 1, 2, 5], 'hat 9'),
  report('macOS', 'Firefox', '54c-ce6', [15, 7], `${DIRECT_INPUT} 12`, [0, 1, 2, 3], 'hat 6'),
  report('Linux', 'Firefox', '054c-0268', [17, 6], SONY_DRIVER, [0, 1, 3, 4], 'buttons 13 14 15 16'),
  report('Linux', 'Firefox', '054c-0268', [19, 28], SIXAXIS, [0, 1, 2, 3], 'buttons 4 6 7 5'),
  report('Windows', 'Chromium', '054c-0268', [24, 10], '2 1 3 0 6 7 T3 T4 9 8 10 11 12', [0, 1, 2, 5], 'hat 9'),
  ...each('045e-028e 045e-02d1 045e-0b12 046d-c21d 046d-c21e 046d-c21f', (ids) =>
    report('Linux', 'Firefox', ids, [11, 8], XPAD, [0, 1, 3, 4], 'axes 6 7')),
  report('Linux', 'Firefox', '045e-0b13', [16, 8], '0 1 3 4 6 7 t5 t4 10 11 13 14 12', [0, 1, 2, 3], 'axes 6 7'),
  report('macOS', 'Firefox', '45e-b13', [17, 5], '0 1 3 4 6 7 15 16 10 11 13 14 12', [0, 1, 2, 3], 'hat 4'),
  report('Linux', 'Firefox', '057e-2009', [14, 6], '0 1 3 2 5 6 7 8 9 10 12 13 11', [0, 1, 2, 3], 'axes 4 5'),
  ...each('046d-c216 046d-c218 046d-c219', (ids) => [
    report('Linux', 'Firefox', ids, [12, 6], DIRECT_INPUT, [0, 1, 2, 3], 'axes 4 5'),
    report('Windows', 'Chromium', ids, [12, 10], DIRECT_INPUT, [0, 1, 2, 5], 'hat 9'),
    report('macOS', 'Chromium', ids, [12, 10], DIRECT_INPUT, [0, 1, 2, 5], 'hat 9'),
  ]),
].flat();

/** Pads whose id we know, in layouts that we do not. */
// prettier-ignore
export const LOOKALIKES = [
  report('macOS', 'Firefox', '54c-5c4', [18, 6], '0 1 2 3 4 5 6 7 8 9 10 11', [0, 1, 2, 5], 'buttons 14 15 16 17'),
  report('macOS', 'Firefox', '54c-ce6', [14, 7], DIRECT_INPUT, [0, 1, 2, 3], 'hat 4'),
  report('macOS', 'Firefox', '46d-c216', [16, 6], DIRECT_INPUT, [1, 2, 3, 4], 'buttons 12 13 14 15'),
  report('Windows', 'Firefox', '046d-c216', [17, 6], DIRECT_INPUT, [0, 1, 2, 3], 'buttons 13 14 15 16'),
];
