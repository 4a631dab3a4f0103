import { gamepadOf, standardGamepadOf, type XRInputSourceLike } from './webxr';

// "xr-standard", in the WebXR Gamepads Module, fixes the first four buttons and the axes. What comes after them
// depends on the profile, and is as the registry of the WebXR Input Profiles has it.

type Buttons = readonly (string | undefined)[];

/** The controls behind a gamepad's buttons and axes. */
export interface Profile {
  /** By index, the control of each button. */
  readonly buttons: Buttons;
  /** The control of each pair of axes. */
  readonly sticks: readonly string[];
}

const STANDARD_BUTTONS = ['trigger', 'grip', 'touchpadClicked', 'thumbstickClicked'];
const FACE_BUTTONS = ['primaryButton', 'secondaryButton'];
const TOUCH_BUTTONS = [...FACE_BUTTONS, 'thumbrestTouched'];
const THUMB_GESTURES = ['swipeLeft', 'swipeRight', 'swipeForward', 'swipeBackward', 'thumbTap'];

/** By profile, the buttons from 4 upward. A profile that is not here has those of its fallback, or of a Touch controller. */
const EXTRA_BUTTONS = new Map<string, Buttons>([
  ['generic-fixed-hand', []],
  ['generic-hand', []],
  ['generic-hand-select', []],
  ['generic-hand-select-grasp', ['grip']],
  ['htc-vive-cosmos', [...FACE_BUTTONS, 'bumper']],
  ['htc-vive-focus', ['menu']],
  ['logitech-mx-ink', ['touchpadClicked', 'tipForce', 'docked']],
  ['meta-fixed-hand', ['menu']],
  ['meta-quest-touch-plus', [...TOUCH_BUTTONS, 'menu']],
  ['meta-quest-touch-plus-v2', [...TOUCH_BUTTONS, 'menu']],
  ['meta-quest-touch-pro', [...TOUCH_BUTTONS, 'menu']],
  ['oculus-hand', ['menu', ...THUMB_GESTURES]],
  ['oculus-touch-v3', [...TOUCH_BUTTONS, 'menu']],
  ['samsung-galaxyxr', [...TOUCH_BUTTONS, 'menu']],
  ['samsung-gearvr', ['menu']],
]);

/** The profiles whose gamepads have no standard mapping. */
const OTHER_MAPPINGS = new Map<string, Profile>([
  ['generic-button', { buttons: ['trigger'], sticks: [] }],
  ['generic-touchpad', { buttons: [undefined, undefined, 'touchpadClicked'], sticks: ['touchpad'] }],
  ['generic-touchscreen', { buttons: [undefined, undefined, 'touchscreenPressed'], sticks: ['touchscreen'] }],
  ['google-daydream', { buttons: ['touchpadClicked'], sticks: ['touchpad'] }],
]);

const UNKNOWN: Profile = { buttons: [], sticks: [] };

export function profileOf(source: XRInputSourceLike): Profile {
  if (!gamepadOf(source)) return UNKNOWN;
  if (!standardGamepadOf(source)) return lookUp(OTHER_MAPPINGS, source) ?? UNKNOWN;
  const extra = lookUp(EXTRA_BUTTONS, source) ?? TOUCH_BUTTONS;
  // A hand's grasp maps to `grip`, so the standard grip index is then unused.
  const standard = STANDARD_BUTTONS.map((control) => (extra.includes(control) ? undefined : control));
  return { buttons: [...standard, ...extra], sticks: ['touchpad', 'thumbstick'] };
}

/** A source lists its profiles from the most specific to the most generic. */
function lookUp<T>(table: ReadonlyMap<string, T>, { profiles = [] }: XRInputSourceLike): T | undefined {
  return profiles.map((profile) => table.get(profile)).find((entry) => entry !== undefined);
}
