import type { LayoutName } from '../../devices/layouts/layoutTypes';

/**
 * Where a gamepad reports one control. A `trigger` is an axis that rests at -1, or with `invert` at 1. A `hat` is a
 * d-pad on one axis. A button that is mapped to an `axis` reads its positive half.
 */
export type GamepadInput =
  | { readonly button: number }
  | { readonly axis: number; readonly invert?: boolean }
  | { readonly trigger: number; readonly invert?: boolean }
  | { readonly hat: number };

export type MappedControls = Readonly<Record<string, GamepadInput>>;

/** Maps a gamepad's buttons and axes to controls. On a standard gamepad, it changes only the controls that it names. */
export interface GamepadMapping {
  /** The vendor and product, as in `'054c-09cc'`; or the gamepad's whole `id`, or a pattern for it. */
  readonly match: string | RegExp;
  /** Matches only a gamepad with this many buttons. The same gamepad has different layouts in different browsers. */
  readonly buttons?: number;
  /** Matches only a gamepad with this many axes. */
  readonly axes?: number;
  /** Whether the controls that the mapping leaves out stay at rest even on a standard gamepad. */
  readonly complete?: boolean;
  /** By control name: `{ buttonSouth: { button: 1 }, 'leftStick/y': { axis: 1, invert: true }, dpad: { hat: 9 } }`. */
  readonly controls: Readonly<Record<string, GamepadInput>>;
  /** @internal Replaces `controls` where they depend on the gamepad. `undefined` means that the mapping does not fit. */
  readonly controlsFor?: (pad: Gamepad) => MappedControls | undefined;
  /** @internal Replaces the layout that the gamepad's id suggests. */
  readonly layout?: LayoutName;
  /** @internal Called when a gamepad connects that nothing maps. Mappings that share a function get one call. */
  readonly onUnknownPad?: (pad: Gamepad) => void;
}

/** `054c-09cc`, from Chromium's or Firefox's form of `id`. */
export function usbIds(id: string): string | undefined {
  const found = /vendor: (\w+) product: (\w+)/i.exec(id) ?? /^([\da-f]{1,4})-([\da-f]{1,4})-/i.exec(id);
  return found
    ?.slice(1)
    .map((hex) => hex.toLowerCase().padStart(4, '0'))
    .join('-');
}
