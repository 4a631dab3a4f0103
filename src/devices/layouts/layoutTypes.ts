/** The kinds of control. A `delta` is relative: it holds one tick's movement. */
export type ControlType =
  'button' | 'axis' | 'integer' | 'stick' | 'dpad' | 'vector2' | 'vector3' | 'delta' | 'touch';

/** One control of a layout. */
export interface ControlSpec {
  readonly type: ControlType;
  readonly aliases?: readonly string[];
  /** The names that match this control as `{Usage}` in a path. */
  readonly usages?: readonly string[];
  readonly displayName?: string;
  /**
   * Whether the control changes without the player's intent. A noisy control never joins a player or completes a
   * rebind.
   */
  readonly noisy?: boolean;
  /** @internal An axis that holds one tick's movement, as a `delta` does. */
  readonly relative?: boolean;
  /**
   * Makes the control a mirror with no state of its own: of one named control or, for a button, of the strongest of
   * several.
   */
  readonly from?: readonly string[];
}

/** The controls that one kind of device has. A plain object, so that recordings can carry it. */
export interface Layout {
  readonly name: string;
  /** The base layout. Its controls are inherited, and its paths match this layout too. */
  readonly extends?: LayoutName | Layout;
  readonly controls?: Readonly<Record<string, ControlType | ControlSpec>>;
  /** @internal Explains why a path can never match, where the layout has a better answer than a spelling suggestion. */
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
