/**
 * Where a pad reports one control. A `trigger` is an axis that rests at -1, or with `invert` at 1. A `hat` is a
 * d-pad on one axis. A button that is given an `axis` takes its positive half.
 */
export type GamepadInput =
  | { readonly button: number }
  | { readonly axis: number; readonly invert?: boolean }
  | { readonly trigger: number; readonly invert?: boolean }
  | { readonly hat: number };

export type MappedControls = Readonly<Record<string, GamepadInput>>;

/** Says where a pad's controls are. On a pad with the standard mapping it changes only those that it names. */
export interface GamepadMapping {
  /** Vendor and product, as in `'054c-09cc'`; or the pad's whole `id`, or a pattern for it. */
  readonly match: string | RegExp;
  /** Only for a pad with this many buttons. The same pad has other layouts in other browsers. */
  readonly buttons?: number;
  /** Only for a pad with this many axes. */
  readonly axes?: number;
  /** Whether the controls that it leaves out stay at rest on a standard pad too. */
  readonly complete?: boolean;
  /** By control name: `{ buttonSouth: { button: 1 }, 'leftStick/y': { axis: 1, invert: true }, dpad: { hat: 9 } }`. */
  readonly controls: Readonly<Record<string, GamepadInput>>;
  /** @internal Replaces `controls` where they depend on the pad. If it returns nothing, the mapping does not fit. */
  readonly controlsFor?: (pad: Gamepad) => MappedControls | undefined;
}

/** `054c-09cc`, from Chromium's or Firefox's form of `id`. */
export function usbIds(id: string): string | undefined {
  const found = /vendor: (\w+) product: (\w+)/i.exec(id) ?? /^([\da-f]{1,4})-([\da-f]{1,4})-/i.exec(id);
  return found
    ?.slice(1)
    .map((hex) => hex.toLowerCase().padStart(4, '0'))
    .join('-');
}
