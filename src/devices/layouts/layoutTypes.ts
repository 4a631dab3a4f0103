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
  /** @internal An axis that holds one tick's movement, as a `delta` does. */
  readonly relative?: boolean;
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
