import type { Layout } from '../devices/layoutTypes';
import { touchpadLayout, xrLayouts } from '../devices/xrLayouts';
import { standardGamepadOf, type XRGamepad, type XRInputSourceLike } from './webxr';

/** How one control is read from a gamepad. */
export interface Reading {
  readonly control: string;
  readonly isAxis: boolean;
  read(gamepad: XRGamepad): number;
}

function pressed(control: string, index: number): Reading {
  const read = ({ buttons }: XRGamepad): number => buttons[index]?.value || Number(!!buttons[index]?.pressed);
  return { control, isAxis: false, read };
}

function touched(control: string, index: number): Reading {
  return { control, isAxis: false, read: ({ buttons }) => Number(!!buttons[index]?.touched) };
}

function axis(control: string, index: number, sign: number): Reading {
  return { control, isAxis: true, read: ({ axes }) => sign * (axes[index] ?? 0) || 0 };
}

/**
 * The first four buttons and the axes are fixed by "xr-standard" in the WebXR Gamepads Module, where +y is down.
 * The face buttons and the thumb rest follow them in the WebXR Input Profiles.
 */
export function standardReadings(): Reading[] {
  return [
    pressed('trigger', 0),
    touched('triggerTouched', 0),
    pressed('grip', 1),
    pressed('touchpadClicked', 2),
    touched('touchpadTouched', 2),
    pressed('thumbstickClicked', 3),
    touched('thumbstickTouched', 3),
    pressed('primaryButton', 4),
    touched('primaryTouched', 4),
    pressed('secondaryButton', 5),
    touched('secondaryTouched', 5),
    touched('thumbrestTouched', 6),
    axis('touchpad/x', 0, 1),
    axis('touchpad/y', 1, -1),
    axis('thumbstick/x', 2, 1),
    axis('thumbstick/y', 3, -1),
  ];
}

/** A controller without a thumbstick leaves that one's axes out. */
export function layoutOf(source: XRInputSourceLike): Layout {
  return standardGamepadOf(source)?.axes.length === 2 ? touchpadLayout : xrLayouts[0];
}

/** `Left` or `Right`; nothing for a gaze or a screen. */
export function sideOf({ handedness }: XRInputSourceLike): string | undefined {
  if (handedness === 'left') return 'Left';
  return handedness === 'right' ? 'Right' : undefined;
}

/** What prompts say: the hand before each name, and the letters on the face buttons. */
export function labelsOf(source: XRInputSourceLike): Map<string, string> {
  const side = sideOf(source);
  if (!side) return new Map();
  const hasXAndY = side === 'Left' && !source.profiles?.includes('valve-index');
  return new Map([
    ['trigger', `${side} Trigger`],
    ['triggerPressed', `${side} Trigger`],
    ['grip', `${side} Grip`],
    ['gripPressed', `${side} Grip`],
    ['thumbstick', `${side} Thumbstick`],
    ['thumbstickClicked', `${side} Thumbstick Press`],
    ['touchpad', `${side} Touchpad`],
    ['touchpadClicked', `${side} Touchpad Press`],
    ['primaryButton', hasXAndY ? 'X' : 'A'],
    ['secondaryButton', hasXAndY ? 'Y' : 'B'],
  ]);
}
