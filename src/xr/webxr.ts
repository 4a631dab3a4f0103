// TypeScript's own DOM types lack WebXR, so these describe the little that is read of it.

/** The part of an `XRInputSource` that rx-input reads. */
export interface XRInputSourceLike {
  readonly handedness: string;
  readonly profiles?: readonly string[];
  readonly gamepad?: unknown;
}

/** The part of an `XRSession` that rx-input reads. */
export interface XRSessionLike extends EventTarget {
  readonly inputSources: Iterable<XRInputSourceLike>;
  readonly visibilityState?: string;
  requestAnimationFrame?(callback: () => void): unknown;
}

export interface XRGamepad {
  readonly mapping: string;
  readonly buttons: readonly (GamepadButton | null)[];
  readonly axes: readonly (number | null)[];
  readonly hapticActuators?: readonly { pulse?(value: number, ms: number): unknown }[];
  readonly vibrationActuator?: GamepadHapticActuator | null;
}

export interface SourceEvent extends Event {
  readonly inputSource: XRInputSourceLike;
}

export interface SourcesChangeEvent extends Event {
  readonly added: Iterable<XRInputSourceLike>;
  readonly removed: Iterable<XRInputSourceLike>;
}

export function gamepadOf(source: XRInputSourceLike): XRGamepad | undefined {
  return (source.gamepad ?? undefined) as XRGamepad | undefined;
}

/** The gamepad, if its mapping is "xr-standard". The buttons of any other mapping are not standardised. */
export function standardGamepadOf(source: XRInputSourceLike): XRGamepad | undefined {
  const gamepad = gamepadOf(source);
  return gamepad?.mapping === 'xr-standard' ? gamepad : undefined;
}
