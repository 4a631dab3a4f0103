import type { TouchPoint, Vec2, Vec3 } from '../../math/vector';
import type { NAMED_KEYS } from '../layouts/keys';

// prettier-ignore
type Letter =
  | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm'
  | 'n' | 'o' | 'p' | 'q' | 'r' | 's' | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z';
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type Side = 'left' | 'right';
type Stick<Name extends string> = Name | `${Name}/${'x' | 'y' | 'up' | 'down' | Side}`;
type Finger = 'primaryTouch' | `touch${Digit}`;
type Contact = Stick<'delta'> | 'position' | 'position/x' | 'position/y' | 'press' | 'pressure' | 'radius';
type FingerPart =
  'press' | 'position' | 'startPosition' | 'delta' | 'pressure' | 'radius' | 'touchId' | 'tap';
type VectorName =
  | `${Side}Stick`
  | 'dpad'
  | 'stick'
  | 'hat'
  | 'position'
  | 'startPosition'
  | 'delta'
  | 'scroll'
  | 'radius'
  | 'tilt';

interface ControlNames {
  Gamepad:
    | `button${'South' | 'East' | 'West' | 'North'}`
    | `${Side}${'Shoulder' | 'Trigger' | 'StickPress'}`
    | 'start'
    | 'select'
    | 'home'
    | Stick<`${Side}Stick` | 'dpad'>;
  Keyboard:
    | Letter
    | 'shift'
    | 'ctrl'
    | 'alt'
    | 'meta'
    | 'anyKey'
    | (typeof NAMED_KEYS)[number]
    | Digit
    | `numpad${Digit}`
    | `f${Exclude<Digit, '0'> | `1${Digit}` | 20 | 21 | 22 | 23 | 24}`
    | `lang${1 | 2 | 3 | 4 | 5}`;
  XInputController: 'share';
  DualShockGamepad: 'touchpadButton';
  SwitchProControllerHID: 'capture';
  Pointer: Contact;
  Mouse: Contact | `${Side | 'middle' | 'back' | 'forward'}Button` | Stick<'scroll'> | 'pinch' | 'clickCount';
  Pen: Contact | 'tip' | 'eraser' | 'tilt' | 'twist' | `barrel${1 | 2 | 3 | 4}`;
  Touchscreen: Contact | Finger | `${Finger}/${FingerPart}`;
  Joystick: Stick<'stick' | 'hat'> | 'trigger';
}

type BuiltInPath = { [Name in keyof ControlNames]: `<${Name}>/${ControlNames[Name]}` }[keyof ControlNames];

/** A path such as `'<Gamepad>/leftStick'`. Editors complete the built-in ones; any string is allowed. */
export type ControlPath = BuiltInPath | (string & {});

/** The value type of the control at a built-in path. */
export type ValueAt<Path> = Path extends BuiltInPath
  ? Path extends `${string}/${VectorName}`
    ? Vec2
    : Path extends `${string}/${Finger}`
      ? TouchPoint
      : number
  : ValueOfUnknownPath;

/** The value type of a built-in control, by its name within its device. */
export type ValueOf<Name extends string> = Name extends ControlNames[keyof ControlNames]
  ? ValueAt<Extract<BuiltInPath, `<${keyof ControlNames}>/${Name}`>>
  : ValueOfUnknownPath;

/** The same as `ControlValue`. The compiler prints this name, which points at a misspelt path. */
type ValueOfUnknownPath = number | Vec2 | Vec3;
