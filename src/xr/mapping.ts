import type { Layout } from '../devices/layouts/layoutTypes';
import { touchpadLayout, xrLayouts } from '../devices/layouts/xrLayouts';
import { profileOf } from './profiles';
import { gamepadOf, type XRGamepad, type XRInputSourceLike } from './webxr';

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

/** A thumb rest has only a touch sensor, which a browser may report as touched or as pressed. */
function resting(control: string, index: number): Reading {
  const read = ({ buttons }: XRGamepad): number =>
    Number(!!(buttons[index]?.touched || buttons[index]?.pressed));
  return { control, isAxis: false, read };
}

/** The buttons that also have a touch sensor, and the control for that sensor. */
const TOUCHED: Readonly<Record<string, string | undefined>> = {
  trigger: 'triggerTouched',
  touchpadClicked: 'touchpadTouched',
  thumbstickClicked: 'thumbstickTouched',
  primaryButton: 'primaryTouched',
  secondaryButton: 'secondaryTouched',
};

function buttonReadings(control: string | undefined, index: number): Reading[] {
  if (!control) return [];
  if (control === 'thumbrestTouched') return [resting(control, index)];
  const touch = TOUCHED[control];
  return touch ? [pressed(control, index), touched(touch, index)] : [pressed(control, index)];
}

/** How to read each control of an input source. In WebXR +y is down. */
export function readingsOf(source: XRInputSourceLike): Reading[] {
  const { buttons, sticks } = profileOf(source);
  return [
    ...buttons.flatMap(buttonReadings),
    ...sticks.flatMap((stick, i) => [axis(`${stick}/x`, 2 * i, 1), axis(`${stick}/y`, 2 * i + 1, -1)]),
  ];
}

/** A controller without a thumbstick reports only the touchpad's two axes. */
export function layoutOf(source: XRInputSourceLike): Layout {
  const hasOnlyTouchpad = gamepadOf(source)?.axes.length === 2 && profileOf(source).sticks[0] === 'touchpad';
  return hasOnlyTouchpad ? touchpadLayout : xrLayouts[0];
}

/** `Left` or `Right`; `undefined` for a gaze or a screen. */
export function sideOf({ handedness }: XRInputSourceLike): string | undefined {
  if (handedness === 'left') return 'Left';
  return handedness === 'right' ? 'Right' : undefined;
}

/** The labels for prompts: each name with its hand, and the letters on the face buttons. */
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
    ['bumper', `${side} Bumper`],
    ['primaryButton', hasXAndY ? 'X' : 'A'],
    ['secondaryButton', hasXAndY ? 'Y' : 'B'],
  ]);
}
