/** Where SDL finds one control, in its own numbers. */
export type SdlInput =
  | { readonly kind: 'button'; readonly index: number }
  | {
      readonly kind: 'axis';
      readonly index: number;
      readonly half: '+' | '-' | '';
      readonly inverted: boolean;
    }
  | { readonly kind: 'hat'; readonly index: number; readonly mask: number };

/** One line of gamecontrollerdb.txt. */
export interface SdlRow {
  /** Vendor and product, as in `054c-09cc`. Missing if the row is of no use in a browser. */
  readonly usbIds: string | undefined;
  /** In lower case: `windows`, `mac os x`, `linux`, and others. */
  readonly platform: string;
  /** By our name of each control. */
  readonly inputs: ReadonlyMap<string, SdlInput>;
}

/** Rows have up to about 400 characters. */
const MAX_LINE = 2000;

/** SDL's +y is down. */
const CONTROLS: Readonly<Partial<Record<string, string>>> = {
  a: 'buttonSouth',
  b: 'buttonEast',
  x: 'buttonWest',
  y: 'buttonNorth',
  back: 'select',
  start: 'start',
  guide: 'home',
  touchpad: 'touchpadButton',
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

/** A row with this hint names Nintendo's buttons by their labels, where A is east and X is north. */
const LABELS_HINT = 'sdl_gamecontroller_use_button_labels';
const BY_LABEL: Readonly<Partial<Record<string, string>>> = { a: 'b', b: 'a', x: 'y', y: 'x' };

/** The control that `misc1` means, by vendor. On other gamepads it is a button that we have no name for, such as mute. */
const MISC_BUTTONS: Readonly<Partial<Record<string, string>>> = { '045e': 'share', '057e': 'capture' };

/** Reads `guid,name,a:b0,…,platform:Linux,`. Returns the reason if the line is bad. */
export function parseRow(line: string): SdlRow | string {
  if (line.length > MAX_LINE) return `it has over ${MAX_LINE} characters`;
  // The name is skipped like any unknown field.
  const [guid, ...fields] = line
    .toLowerCase()
    .split(',')
    .map((field) => field.trim());
  if (!/^([\da-f]{32}|xinput|hidapi|default)$/.test(guid))
    return 'it does not begin with a GUID of 32 hex digits';
  const values = new Map(fields.map(splitField));
  const platform = values.get('platform');
  if (!platform) return 'it names no platform';

  const usbIds = usbIdsOf(guid, platform);
  const hint = values.get('hint') ?? '';
  const isByLabel = hint.startsWith(LABELS_HINT);
  const inputs = new Map<string, SdlInput>();
  for (const [key, value] of values) {
    const name = controlOf(key, isByLabel, usbIds);
    if (!name || !value) continue;
    const input = parseInput(value);
    if (!input) return `"${key}" is not given a button (b0), an axis (a0) or a hat (h0.1)`;
    inputs.set(name, input);
  }
  if (!inputs.size) return 'it maps no control';
  return { usbIds: holdsInBrowser(hint) ? usbIds : undefined, platform, inputs };
}

function splitField(field: string): [key: string, value: string] {
  const colon = field.indexOf(':');
  return colon < 0 ? [field, ''] : [field.slice(0, colon).trim(), field.slice(colon + 1).trim()];
}

function controlOf(key: string, isByLabel: boolean, usbIds = ''): string | undefined {
  if (key === 'misc1') return MISC_BUTTONS[usbIds.slice(0, 4)];
  if (!Object.hasOwn(CONTROLS, key)) return undefined;
  return CONTROLS[isByLabel ? (BY_LABEL[key] ?? key) : key];
}

function parseInput(text: string): SdlInput | undefined {
  const button = /^b(\d{1,3})$/.exec(text);
  if (button) return { kind: 'button', index: Number(button[1]) };
  const hat = /^h(\d)\.(\d{1,2})$/.exec(text);
  if (hat) return { kind: 'hat', index: Number(hat[1]), mask: Number(hat[2]) };
  const axis = /^([+-]?)a(\d{1,3})(~?)$/.exec(text);
  if (axis)
    return { kind: 'axis', index: Number(axis[2]), half: axis[1] as '+' | '-' | '', inverted: !!axis[3] };
}

/** `hint:NAME:=1` makes a row depend on a setting of SDL's, with its default, and `hint:!NAME:=1` on the opposite. */
function holdsInBrowser(hint: string): boolean {
  const [name, byDefault] = hint.split(':=');
  const isNegated = name.startsWith('!');
  if (!name || name === LABELS_HINT) return true;
  // We name buttons by their position, as SDL does when it is told not to use labels.
  if (name.endsWith('_labels')) return isNegated;
  return (byDefault === '1') !== isNegated;
}

/** A GUID is eight words of 16 bits, each with its low byte first. Some hold a name in place of the ids. */
function usbIdsOf(guid: string, platform: string): string | undefined {
  const word = (i: number): string => guid.slice(4 * i + 2, 4 * i + 4) + guid.slice(4 * i, 4 * i + 2);
  // Older versions of SDL wrote the ids first: with "PIDVID" at the end on Windows, and with zeros on macOS.
  if (guid.endsWith('504944564944')) return `${word(0)}-${word(1)}`;
  if (platform === 'mac os x' && /^(.{4}0{12}){2}$/.test(guid)) return `${word(0)}-${word(4)}`;
  // Bus, checksum, vendor, 0, product, 0, version, driver. A driver of SDL's own numbers the controls in its own way.
  if (/^.{12}0000.{4}0000.{4}00..$/.test(guid)) return `${word(2)}-${word(4)}`;
}
