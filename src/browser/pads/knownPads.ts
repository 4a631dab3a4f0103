import { usbIds, type MappedControls } from './mappings';

/** A layout in which a browser reports some gamepads. docs/gamepads.md says how each was established. */
type KnownLayout = readonly [
  ids: RegExp,
  buttonCounts: readonly number[],
  axisCounts: readonly number[],
  /** Each part adds to the parts before it, or replaces some of their controls. */
  ...parts: MappedControls[],
];

/** In the order of the standard mapping (Gamepad specification, "Remapping"). */
const BUTTONS = [
  'buttonSouth',
  'buttonEast',
  'buttonWest',
  'buttonNorth',
  'leftShoulder',
  'rightShoulder',
  'leftTrigger',
  'rightTrigger',
  'select',
  'start',
  'leftStickPress',
  'rightStickPress',
  'dpad/up',
  'dpad/down',
  'dpad/left',
  'dpad/right',
  'home',
  'touchpadButton',
];
/** The gamepad has no such button. */
const _ = -1;

/** Takes the gamepad's index for each button of the standard mapping, in order. */
function buttons(...indices: number[]): MappedControls {
  return Object.fromEntries(indices.flatMap((button, i) => (button === _ ? [] : [[BUTTONS[i], { button }]])));
}

/** The browser's +y is down. */
function axes(name: string, x: number, y: number): MappedControls {
  return { [`${name}/x`]: { axis: x }, [`${name}/y`]: { axis: y, invert: true } };
}

/** The left stick is always on the first two axes. */
function sticks(rightX: number, rightY: number): MappedControls {
  return { ...axes('leftStick', 0, 1), ...axes('rightStick', rightX, rightY) };
}

function triggers(left: number, right: number, invert = false): MappedControls {
  return { leftTrigger: { trigger: left, invert }, rightTrigger: { trigger: right, invert } };
}

function hat(axis: number): MappedControls {
  return { dpad: { hat: axis } };
}

export function standardControls(): MappedControls {
  return { ...buttons(...BUTTONS.keys()), ...sticks(2, 3) };
}

const PS3 = /054c-0268/;
const PS4_PS5 = /054c-(05c4|09cc|0ba0|0ce6|0df2)/;
/** With Logitech's F310, F510 and F710, when their switch is on X. */
const XBOX_WIRED = /045e-(028e|028f|02a1|0719|02d1|02dd|02e3|02ea|0b00|0b12)|046d-c21[def]/;
const XBOX_BLUETOOTH = /045e-0b(13|20|21|22)/;
/** The Dual Action and the RumblePads, and the F310, F510 and F710 when their switch is on D. */
const LOGITECH = /046d-c21[689]/;

/** Gamepads that the browser does not map. The button and axis counts identify the system, browser and driver. */
function unmappedLayouts(): KnownLayout[] {
  const directInput = buttons(1, 2, 0, 3, 4, 5, 6, 7, 8, 9, 10, 11, _, _, _, _, 12, 13);
  const directInputWithDpad = buttons(1, 2, 0, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 16, 17, 12, 13);
  const sonyDriver = buttons(0, 1, 3, 2, 4, 5, _, _, 8, 9, 11, 12, 13, 14, 15, 16, 10);
  const sonyDriverWithHat = buttons(0, 1, 3, 2, 4, 5, _, _, 8, 9, 11, 12, _, _, _, _, 10);
  const sixaxis = buttons(14, 13, 15, 12, 10, 11, 8, 9, 0, 3, 1, 2, 4, 6, 7, 5, 16);
  const ps3OnWindows = buttons(2, 1, 3, 0, 6, 7, _, _, 9, 8, 10, 11, _, _, _, _, 12);
  const xboxWired = buttons(0, 1, 2, 3, 4, 5, _, _, 6, 7, 9, 10, _, _, _, _, 8);
  const xboxBluetooth = buttons(0, 1, 3, 4, 6, 7, _, _, 10, 11, 13, 14, _, _, _, _, 12, 15);
  const xboxOnMac = buttons(0, 1, 3, 4, 6, 7, 15, 16, 10, 11, 13, 14, _, _, _, _, 12);
  const switchPro = buttons(0, 1, 3, 2, 5, 6, 7, 8, 9, 10, 12, 13, _, _, _, _, 11, 4);
  return [
    // Linux, where a hat is two axes.
    [PS4_PS5, [13], [8], sonyDriverWithHat, sticks(3, 4), triggers(2, 5), axes('dpad', 6, 7)],
    [PS4_PS5, [14, 15], [8], directInput, sticks(2, 5), triggers(3, 4), axes('dpad', 6, 7)],
    [PS3, [17], [6], sonyDriver, sticks(3, 4), triggers(2, 5)],
    [PS3, [17, 19], [14, 27, 28], sixaxis, sticks(2, 3)],
    [XBOX_WIRED, [11], [8], xboxWired, sticks(3, 4), triggers(2, 5), axes('dpad', 6, 7)],
    [XBOX_BLUETOOTH, [15, 16], [8], xboxBluetooth, sticks(2, 3), triggers(5, 4), axes('dpad', 6, 7)],
    [/057e-2009/, [14], [6], switchPro, sticks(2, 3), axes('dpad', 4, 5)],
    [LOGITECH, [12], [6], directInput, sticks(2, 3), axes('dpad', 4, 5)],
    // Windows, and Chromium on macOS, where an axis has the index of its HID usage.
    [PS4_PS5, [14, 15, 16], [10], directInput, sticks(2, 5), triggers(3, 4), hat(9)],
    [PS3, [24], [10], ps3OnWindows, sticks(2, 5), triggers(3, 4, true), hat(9)],
    [LOGITECH, [12], [10], directInput, sticks(2, 5), hat(9)],
    // Older Firefox on Windows, where a hat is the last four buttons.
    [PS4_PS5, [18], [8], directInputWithDpad, sticks(2, 5), triggers(3, 4)],
    // Firefox on macOS, where the axes come in the order in which the gamepad lists them.
    [PS4_PS5, [15, 18], [7], directInput, sticks(2, 3), hat(6)],
    [XBOX_BLUETOOTH, [17], [5], xboxOnMac, sticks(2, 3), hat(4)],
  ];
}

/**
 * Gamepads that are wrongly reported as standard, with the controls that differ. Firefox's LinuxGamepad.cpp calls any
 * gamepad with a south button standard, and appends the axes that it does not know. Newer versions move the triggers to
 * their buttons and swap X and Y back; they report four axes.
 */
function misreportedLayouts(): KnownLayout[] {
  return [
    [PS4_PS5, [17], [6], triggers(4, 5)],
    [PS3, [17], [6], triggers(4, 5)],
    [XBOX_WIRED, [17, 18], [6], buttons(_, _, 3, 2), triggers(4, 5)],
    // Old and new versions report the same counts here, so X and Y stay as they are.
    [XBOX_BLUETOOTH, [19, 20], [8], sticks(4, 5), triggers(7, 6)],
  ];
}

/** The mapping of a known gamepad. An id alone is not enough, since a wrong mapping is worse than none. */
export function knownControls({ id, mapping, buttons, axes }: Gamepad): MappedControls | undefined {
  const layouts = mapping === 'standard' ? misreportedLayouts() : unmappedLayouts();
  for (const [ids, buttonCounts, axisCounts, ...parts] of layouts) {
    const hasCounts = buttonCounts.includes(buttons.length) && axisCounts.includes(axes.length);
    if (hasCounts && ids.test(usbIds(id) ?? '')) return Object.assign({}, ...parts) as MappedControls;
  }
}
