// The names in a row of gamecontrollerdb.txt, in lower case, and what they mean here.
import type { LayoutName } from '../../../devices/layouts/layoutTypes';

type Table<Value> = Readonly<Partial<Record<string, Value>>>;

/** SDL's +y is down. */
export const CONTROLS: Table<string> = {
  a: 'buttonSouth',
  b: 'buttonEast',
  x: 'buttonWest',
  y: 'buttonNorth',
  back: 'select',
  start: 'start',
  guide: 'home',
  leftshoulder: 'leftShoulder',
  rightshoulder: 'rightShoulder',
  lefttrigger: 'leftTrigger',
  righttrigger: 'rightTrigger',
  leftstick: 'leftStickPress',
  rightstick: 'rightStickPress',
  dpup: 'dpad/up',
  dpdown: 'dpad/down',
  dpleft: 'dpad/left',
  dpright: 'dpad/right',
  leftx: 'leftStick/x',
  lefty: 'leftStick/y',
  rightx: 'rightStick/x',
  righty: 'rightStick/y',
  '-leftx': 'leftStick/left',
  '+leftx': 'leftStick/right',
  '-lefty': 'leftStick/up',
  '+lefty': 'leftStick/down',
  '-rightx': 'rightStick/left',
  '+rightx': 'rightStick/right',
  '-righty': 'rightStick/up',
  '+righty': 'rightStick/down',
};

/** Buttons that only some gamepads have a control for, or none. */
export const EXTRAS = /^(touchpad|misc[1-6]|paddle[1-4])$/;

/** The control that `misc1` means, by vendor. On other gamepads it is a button that we have no name for, such as mute. */
export const MISC_BUTTONS: Table<string> = { '045e': 'share', '057e': 'capture' };

/** The fields that are no controls. SDL itself reads the last two only on Android. */
export const SETTINGS = ['platform', 'crc', 'hint', 'type', 'face', 'sdk>=', 'sdk<='];

/** A row with one of these hints names the face buttons by their labels. Each table gives their positions. */
export const LABEL_HINTS: Table<Table<string>> = {
  sdl_gamecontroller_use_button_labels: { a: 'b', b: 'a', x: 'y', y: 'x' },
  sdl_gamecontroller_use_gamecube_labels: { b: 'x', x: 'b' },
};

/** The layout for each value of `face` and of `type`, or `null` where we have none with those labels. */
export const LAYOUTS: Readonly<Record<'face' | 'type', Table<LayoutName | null>>> = {
  face: { abxy: 'XInputController', bayx: 'SwitchProControllerHID', sony: 'DualShockGamepad', axby: null },
  type: {
    xbox360: 'XInputController',
    xboxone: 'XInputController',
    ps3: 'DualShockGamepad',
    ps4: 'DualShockGamepad',
    ps5: 'DualShockGamepad',
    switchpro: 'SwitchProControllerHID',
    joyconleft: 'SwitchProControllerHID',
    joyconright: 'SwitchProControllerHID',
    joyconpair: 'SwitchProControllerHID',
    standard: null,
    unknown: null,
    gamecube: null,
    steam: null,
  },
};

/** What `SDL_GetPlatform` can return. */
// prettier-ignore
export const PLATFORMS = [
  'windows', 'macos', 'linux', 'android', 'ios', 'tvos', 'visionos', 'emscripten', 'wingdk', 'winrt', 'cygwin',
  'freebsd', 'netbsd', 'openbsd', 'bsdi', 'aix', 'hp-ux', 'irix', 'osf/1', 'solaris', 'gnu/hurd', 'qnx neutrino',
  'haiku', 'managarm', 'risc os', 'os/2', 'ms-dos', 'atari mint', 'nokia n-gage', 'nintendo 3ds', 'xbox one',
  'xbox series x|s', 'playstation 2', 'playstation portable', 'playstation vita',
];

/** Looks up a name from a file, which may be one such as `constructor`. */
export function lookUp<Value>(table: Table<Value>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
