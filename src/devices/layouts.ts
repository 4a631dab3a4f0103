import { suggest } from '../math/suggest';

/** The kinds of control. A `delta` is relative: it holds one tick's movement. */
export type ControlType =
  'button' | 'axis' | 'integer' | 'stick' | 'dpad' | 'vector2' | 'vector3' | 'delta' | 'touch';

/** One control of a layout. */
export interface ControlSpec {
  readonly type: ControlType;
  readonly aliases?: readonly string[];
  /** What `{Usage}` in a path finds it by. */
  readonly usages?: readonly string[];
  readonly displayName?: string;
  /** It changes without the player meaning to, so it joins nobody and ends no rebind. */
  readonly noisy?: boolean;
  /** It has no state of its own: it mirrors this control or, as a button, the strongest of these. */
  readonly from?: readonly string[];
}

/** The controls that one kind of device has. A plain object, so that recordings can carry it. */
export interface Layout {
  readonly name: string;
  /** The layout whose controls it inherits, and whose paths find it too. */
  readonly extends?: LayoutName | Layout;
  readonly controls?: Readonly<Record<string, ControlType | ControlSpec>>;
  /** @internal Says why a path that finds nothing never will, if the layout knows better than a spelling check. */
  whyNot?(path: string): string | undefined;
}

/** The built-in layouts. */
export type LayoutName =
  | 'Gamepad'
  | 'XInputController'
  | 'DualShockGamepad'
  | 'SwitchProControllerHID'
  | 'Joystick'
  | 'Keyboard'
  | 'Pointer'
  | 'Mouse'
  | 'VirtualMouse'
  | 'Pen'
  | 'Touchscreen';

type Specs = Record<string, ControlSpec>;

export const NAMED_KEYS =
  'space enter escape tab backquote quote semicolon comma period slash backslash leftBracket rightBracket minus equals upArrow downArrow leftArrow rightArrow leftShift rightShift leftCtrl rightCtrl leftAlt rightAlt leftMeta rightMeta contextMenu backspace pageUp pageDown home end insert delete capsLock numLock printScreen scrollLock pause numpadEnter numpadDivide numpadMultiply numpadPlus numpadMinus numpadPeriod numpadEquals numpadComma kanaMode';

export const words = (text: string): string[] => (text ? text.split(' ') : []);

const spec = (type: ControlType, usages = '', aliases = ''): ControlSpec => ({
  type,
  usages: words(usages),
  aliases: words(aliases),
});
const button = (usages?: string, aliases?: string): ControlSpec => spec('button', usages, aliases);
const noisy = (type: ControlType, usages?: string): ControlSpec => ({ ...spec(type, usages), noisy: true });
const anyOf = (...from: string[]): ControlSpec => ({ type: 'button', from });
const each = (names: string[], type: ControlType = 'button'): Specs =>
  Object.fromEntries(names.map((name) => [name, { type }]));
const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => prefix + (first + i));

/** What a pointer and each finger have in common. */
const contact = (): Specs => ({
  position: noisy('vector2', 'Point'),
  delta: noisy('delta', 'Secondary2DMotion'),
  press: button(),
  pressure: noisy('axis'),
  radius: noisy('vector2'),
});

export function touchSpecs(primary: boolean): Specs {
  const own = Object.entries(contact()).map(([name, control]) => [name, { ...control, usages: [] }] as const);
  return {
    ...Object.fromEntries(own),
    startPosition: noisy('vector2'),
    touchId: noisy('integer'),
    tap: button(primary ? 'PrimaryAction' : ''),
  };
}

function keys(): Specs {
  const real = each([
    ...'abcdefghijklmnopqrstuvwxyz0123456789',
    ...words(NAMED_KEYS),
    ...numbered('f', 1, 24),
    ...numbered('lang', 1, 5),
    ...numbered('numpad', 0, 9),
    ...numbered('OEM', 1, 5),
  ]);
  words(
    'backquote quote semicolon comma period slash backslash leftBracket rightBracket minus equals',
  ).forEach((name, i) => (real[name] = { type: 'button', displayName: "`';,./\\[]-="[i] }));
  return {
    ...real,
    enter: button('Submit'),
    escape: button('Back Cancel'),
    rightAlt: button('', 'AltGr'),
    leftMeta: button('', 'leftWindows leftApple leftCommand'),
    rightMeta: button('', 'rightWindows rightApple rightCommand'),
    shift: anyOf('leftShift', 'rightShift'),
    ctrl: anyOf('leftCtrl', 'rightCtrl'),
    alt: anyOf('leftAlt', 'rightAlt'),
    anyKey: anyOf(...Object.keys(real)),
  };
}

function createLayouts(): Layout[] {
  const primary = Object.entries(contact()).map(
    ([name, control]) => [name, { ...control, from: [`primaryTouch/${name}`] }] as const,
  );
  return [
    {
      name: 'Gamepad',
      controls: {
        buttonSouth: button('PrimaryAction Submit', 'a cross'),
        buttonEast: button('Back Cancel', 'b circle'),
        buttonWest: button('SecondaryAction', 'x square'),
        buttonNorth: button('', 'y triangle'),
        ...each(words('leftShoulder rightShoulder')),
        leftTrigger: button('SecondaryTrigger'),
        rightTrigger: button('SecondaryTrigger'),
        select: button(),
        start: button('Menu'),
        ...each(words('leftStickPress rightStickPress')),
        dpad: spec('dpad', 'Hatswitch'),
        home: button(),
        leftStick: spec('stick', 'Primary2DMotion'),
        rightStick: spec('stick', 'Secondary2DMotion'),
      },
    },
    // Browsers report each family's one extra button at the same index, so one path can name them all.
    { name: 'XInputController', extends: 'Gamepad', controls: { share: button('', 'touchpadButton') } },
    { name: 'DualShockGamepad', extends: 'Gamepad', controls: { touchpadButton: button() } },
    {
      name: 'SwitchProControllerHID',
      extends: 'Gamepad',
      // The button marked A, which confirms, is the east one.
      controls: {
        buttonSouth: button('Back Cancel', 'a cross'),
        buttonEast: button('PrimaryAction Submit', 'b circle'),
        capture: button('', 'touchpadButton'),
      },
    },
    {
      name: 'Joystick',
      controls: {
        stick: spec('stick', 'Primary2DMotion'),
        trigger: button('PrimaryAction Submit', 'button1'),
        hat: spec('dpad', 'Hatswitch'),
        ...each(numbered('button', 2, 32)),
        ...each(numbered('axis', 3, 16), 'axis'),
      },
    },
    { name: 'Keyboard', controls: keys() },
    { name: 'Pointer', controls: contact() },
    {
      name: 'Mouse',
      extends: 'Pointer',
      controls: {
        leftButton: button('PrimaryAction'),
        rightButton: button('SecondaryAction'),
        middleButton: button(),
        backButton: button('Back'),
        forwardButton: button('Forward'),
        press: anyOf('leftButton'),
        scroll: 'delta',
        clickCount: noisy('integer'),
      },
    },
    // A pad moves it, so it is the pad that joins, switches schemes and answers a rebind.
    {
      name: 'VirtualMouse',
      extends: 'Mouse',
      controls: { leftButton: noisy('button', 'PrimaryAction'), scroll: noisy('delta') },
    },
    {
      name: 'Pen',
      extends: 'Pointer',
      controls: {
        tip: button('PrimaryAction'),
        ...each(['eraser', ...numbered('barrel', 1, 4)]),
        press: anyOf('tip'),
        tilt: noisy('vector2'),
        twist: noisy('axis'),
      },
    },
    {
      name: 'Touchscreen',
      extends: 'Pointer',
      controls: {
        ...each(['primaryTouch', ...numbered('touch', 0, 9)], 'touch'),
        ...Object.fromEntries(primary),
      },
    },
  ];
}

let layouts: Layout[] | undefined;

export function builtInLayouts(): readonly Layout[] {
  return (layouts ??= createLayouts());
}

export function findLayout(layout: string | Layout, among: readonly Layout[] = builtInLayouts()): Layout {
  if (typeof layout === 'object') return layout;
  const names = among.map(({ name }) => name);
  const found = among[names.findIndex((name) => sameName(name, String(layout)))];
  if (found) return found;
  throw new Error(`there is no device layout "${layout}".${suggestLayout(layout, names)}`);
}

/** A build for production has only the nearest spelling. */
function suggestLayout(name: string, names: readonly string[]): string {
  try {
    if (process.env.NODE_ENV !== 'production') {
      if (/^XRController$/i.test(name))
        return ' Give xrLayouts, from rx-input/xr, as the layouts of the controls.';
      if (/^(Accelerometer|Gyroscope|Tilt|(Gravity|LinearAcceleration)Sensor)$/i.test(name))
        return ' Give motionLayouts as the layouts of the controls.';
    }
  } catch {
    // A page without a bundler has no `process`.
  }
  return suggest(name, names);
}

/** Names are compared without regard to letter case, as in Unity. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
