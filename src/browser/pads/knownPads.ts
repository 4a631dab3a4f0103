import { usbIds, type MappedControls } from './mappings';

/** A layout in which a browser reports some pads. docs/gamepads.md says how each was established. */
interface KnownPad {
  readonly ids: RegExp;
  /** Whether the browser calls it standard. Its `controls` are then only those that are not. */
  readonly standard: boolean;
  readonly buttons: readonly number[];
  readonly axes: number;
  controls(): MappedControls;
}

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
/** Not a button on this pad. */
const _ = -1;

/** For each button of the standard mapping in turn, its index on the pad. */
function buttons(...indices: number[]): MappedControls {
  return Object.fromEntries(indices.flatMap((button, i) => (button === _ ? [] : [[BUTTONS[i], { button }]])));
}

/** The browser's +y is down. */
function axes(name: string, x: number, y: number): MappedControls {
  return { [`${name}/x`]: { axis: x }, [`${name}/y`]: { axis: y, invert: true } };
}

function triggers(left: number, right: number): MappedControls {
  return { leftTrigger: { trigger: left }, rightTrigger: { trigger: right } };
}

export function standardControls(): MappedControls {
  return { ...buttons(...BUTTONS.keys()), ...axes('leftStick', 0, 1), ...axes('rightStick', 2, 3) };
}

/** The axes as most of Linux's drivers have them. */
function linuxAxes(): MappedControls {
  return {
    ...axes('leftStick', 0, 1),
    ...axes('rightStick', 3, 4),
    ...triggers(2, 5),
    ...axes('dpad', 6, 7),
  };
}

const PS4_PS5 = /^054c-(05c4|09cc|0ba0|0ce6|0df2)/;
const PS3 = /^054c-0268/;
const XBOX_WIRED = /^045e-(028e|028f|02a1|0719|02d1|02dd|02e3|02ea|0b00|0b12)/;
const XBOX_BLUETOOTH = /^045e-0b(13|20|21|22)/;

const KNOWN: readonly KnownPad[] = [
  // With no mapping, a pad on Linux is as the kernel reports it. Chromium's gamepad_standard_mappings_linux.cc
  // says where the controls are then; the name of its function stands above each layout.
  {
    // MapperPs4Ps5
    ids: PS4_PS5,
    standard: false,
    buttons: [13],
    axes: 8,
    controls: () => ({ ...buttons(0, 1, 3, 2, 4, 5, _, _, 8, 9, 11, 12, _, _, _, _, 10), ...linuxAxes() }),
  },
  {
    // MapperDualshock4 and MapperDualSense
    ids: PS4_PS5,
    standard: false,
    buttons: [14],
    axes: 8,
    controls: () => ({
      ...buttons(1, 2, 0, 3, 4, 5, _, _, 8, 9, 10, 11, _, _, _, _, 12, 13),
      ...linuxAxes(),
      ...axes('rightStick', 2, 5),
      ...triggers(3, 4),
    }),
  },
  {
    // MapperDualshock3SixAxisNew
    ids: PS3,
    standard: false,
    buttons: [17],
    axes: 6,
    controls: () => ({
      ...buttons(0, 1, 3, 2, 4, 5, _, _, 8, 9, 11, 12, 13, 14, 15, 16, 10),
      ...axes('leftStick', 0, 1),
      ...axes('rightStick', 3, 4),
      ...triggers(2, 5),
    }),
  },
  {
    // MapperXInputStyleGamepad
    ids: XBOX_WIRED,
    standard: false,
    buttons: [11],
    axes: 8,
    controls: () => ({ ...buttons(0, 1, 2, 3, 4, 5, _, _, 6, 7, 9, 10, _, _, _, _, 8), ...linuxAxes() }),
  },
  {
    // MapperXboxBluetooth and MapperXboxSeriesXBluetooth
    ids: XBOX_BLUETOOTH,
    standard: false,
    buttons: [15, 16],
    axes: 8,
    controls: () => ({
      ...buttons(0, 1, 3, 4, 6, 7, _, _, 10, 11, 13, 14, _, _, _, _, 12, 15),
      ...linuxAxes(),
      ...axes('rightStick', 2, 3),
      ...triggers(5, 4),
    }),
  },
  {
    // The codes of `procon_button_mappings` in Linux's hid-nintendo.c, in their order.
    ids: /^057e-2009/,
    standard: false,
    buttons: [14],
    axes: 6,
    controls: () => ({
      ...buttons(0, 1, 3, 2, 5, 6, 7, 8, 9, 10, 12, 13, _, _, _, _, 11, 4),
      ...axes('leftStick', 0, 1),
      ...axes('rightStick', 2, 3),
      ...axes('dpad', 4, 5),
    }),
  },

  // Firefox's LinuxGamepad.cpp calls any pad with a south button standard, and appends the axes that it does not
  // know. Newer versions move the triggers to their buttons and swap X and Y back; they report four axes.
  { ids: PS4_PS5, standard: true, buttons: [17], axes: 6, controls: () => triggers(4, 5) },
  { ids: PS3, standard: true, buttons: [17], axes: 6, controls: () => triggers(4, 5) },
  {
    ids: XBOX_WIRED,
    standard: true,
    buttons: [17, 18],
    axes: 6,
    controls: () => ({ ...buttons(_, _, 3, 2), ...triggers(4, 5) }),
  },
  {
    // Old and new versions report the same counts here, so X and Y stay as they are.
    ids: XBOX_BLUETOOTH,
    standard: true,
    buttons: [19, 20],
    axes: 8,
    controls: () => ({ ...axes('rightStick', 4, 5), ...triggers(7, 6) }),
  },
];

/** Where the controls of a known pad are. An id alone is not enough: a wrong mapping is worse than none. */
export function knownControls({ id, mapping, buttons, axes }: Gamepad): MappedControls | undefined {
  const ids = usbIds(id) ?? '';
  const fits = (pad: KnownPad): boolean =>
    pad.ids.test(ids) &&
    pad.standard === (mapping === 'standard') &&
    pad.buttons.includes(buttons.length) &&
    pad.axes === axes.length;
  return KNOWN.find(fits)?.controls();
}
