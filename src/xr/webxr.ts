// TypeScript's own DOM types lack WebXR, so these describe the little that is read of it.

/** As much of an `XRInputSource` as is read. */
export interface XRInputSourceLike {
  readonly handedness: string;
  readonly profiles?: readonly string[];
  readonly gamepad?: unknown;
}

/** As much of an `XRSession` as is read. */
export interface XRSessionLike extends EventTarget {
  readonly inputSources: Iterable<XRInputSourceLike>;
  readonly visibilityState?: string;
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

/** Nothing is known of the buttons of any other mapping. */
export function standardGamepadOf(source: XRInputSourceLike): XRGamepad | undefined {
  const gamepad = gamepadOf(source);
  return gamepad?.mapping === 'xr-standard' ? gamepad : undefined;
}
