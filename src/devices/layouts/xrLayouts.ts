import type { ControlSpec, Layout } from './layoutTypes';

// The names, aliases and usages are those of the controller profiles in Unity's OpenXR package.

/** Devices that have nothing but poses, and the controls by which Unity reads a pose. */
const POSED_DEVICE = /^\W*(\w*HMD|TrackedDevice|EyeGaze|XRHandDevice)\b/i;
const POSE_CONTROL =
  /\/\{?(device|pointer|grip|poke|pinch|centerEye|leftEye|rightEye)(Pose|Position|Rotation|(Angular)?(Velocity|Acceleration))\b|\/\{?(pose|pointer|isTracked|trackingState)\b/i;

export const POSES_STAY = 'poses stay with the engine, which reads them from each XRFrame';

/** A touch sensor is noisy: a resting finger must not join a player or complete a rebind. */
function touched(usage: string, aliases: readonly string[] = []): ControlSpec {
  return { type: 'button', usages: [usage], aliases, noisy: true };
}

/** The thumbstick and the touchpad. Which of them is the primary one depends on the controller. */
function directions(thumbstick: string, touchpad: string): Record<string, ControlSpec> {
  return {
    thumbstick: { type: 'stick', usages: [thumbstick], aliases: [thumbstick, 'Joystick'] },
    thumbstickClicked: {
      type: 'button',
      usages: [`${thumbstick}Click`],
      aliases: [`${thumbstick}Click`, 'JoystickOrPadPressed', 'thumbstickClick', 'joystickClicked'],
    },
    thumbstickTouched: touched(`${thumbstick}Touch`, [
      `${thumbstick}Touch`,
      'JoystickOrPadTouched',
      'thumbstickTouch',
      'joystickTouched',
    ]),
    touchpad: { type: 'stick', usages: [touchpad], aliases: [touchpad, 'trackpad'] },
    touchpadClicked: {
      type: 'button',
      usages: [`${touchpad}Click`],
      aliases: [`${touchpad}Click`, 'touchpadClick', 'trackpadClicked'],
    },
    touchpadTouched: touched(`${touchpad}Touch`, [`${touchpad}Touch`, 'touchpadTouch', 'trackpadTouched']),
  };
}

function faceButton(name: string, usage: string, letters: readonly string[]): Record<string, ControlSpec> {
  const pressAliases = letters.flatMap((letter) => [letter, `button${letter}`]);
  const touchAliases = letters.flatMap((letter) => [
    `${letter}Touched`,
    `${letter}Touch`,
    `button${letter}Touched`,
  ]);
  return {
    [`${name}Button`]: { type: 'button', usages: [`${usage}Button`], aliases: pressAliases },
    [`${name}Touched`]: touched(`${usage}Touch`, touchAliases),
  };
}

function createLayouts(): Layout[] {
  const controller: Layout = {
    name: 'XRController',
    controls: {
      trigger: { type: 'button', usages: ['Trigger', 'PrimaryAction'], aliases: ['select'] },
      triggerPressed: {
        type: 'button',
        from: ['trigger'],
        usages: ['TriggerButton'],
        aliases: ['triggerButton', 'indexButton'],
      },
      triggerTouched: touched('TriggerTouch', ['indexTouch', 'indexNearTouched']),
      grip: { type: 'button', usages: ['Grip'], aliases: ['GripAxis', 'squeeze'] },
      gripPressed: {
        type: 'button',
        from: ['grip'],
        usages: ['GripButton'],
        aliases: ['GripButton', 'squeezeClicked'],
      },
      ...directions('Primary2DAxis', 'Secondary2DAxis'),
      ...faceButton('primary', 'Primary', ['A', 'X']),
      ...faceButton('secondary', 'Secondary', ['B', 'Y']),
      thumbrestTouched: touched('ThumbrestTouch'),
      menu: { type: 'button', usages: ['MenuButton'], aliases: ['menuButton'] },
      // The rest are named after their components in the WebXR Input Profiles.
      bumper: 'button',
      swipeLeft: 'button',
      swipeRight: 'button',
      swipeForward: 'button',
      swipeBackward: 'button',
      thumbTap: 'button',
      tipForce: 'button',
      docked: { type: 'button', noisy: true },
      touchscreen: { type: 'vector2', noisy: true },
      touchscreenPressed: 'button',
    },
    whyNot: (path) => (POSED_DEVICE.test(path) || POSE_CONTROL.test(path) ? POSES_STAY : undefined),
  };
  return [controller];
}

/** The layout `XRController`, for the `layouts` of `defineControls`. */
export const xrLayouts: readonly Layout[] = /* @__PURE__ */ createLayouts();

function createTouchpadLayout(): Layout {
  const controls = directions('Secondary2DAxis', 'Primary2DAxis');
  return { name: 'XRController', extends: xrLayouts[0], controls };
}

/** A controller without a thumbstick, whose touchpad is the `{Primary2DAxis}`, as in Unity. */
export const touchpadLayout: Layout = /* @__PURE__ */ createTouchpadLayout();
