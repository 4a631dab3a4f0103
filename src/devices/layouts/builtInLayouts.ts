import { NAMED_KEYS, SYMBOLS } from './keys';
import type { ControlSpec, ControlType, Layout } from './layoutTypes';

type Specs = Record<string, ControlType | ControlSpec>;

/** The controls that a pointer and each finger have in common. */
const CONTACT: Readonly<Record<string, ControlSpec>> = {
  position: { type: 'vector2', usages: ['Point'], noisy: true },
  delta: { type: 'delta', usages: ['Secondary2DMotion'], noisy: true },
  press: { type: 'button' },
  pressure: { type: 'axis', noisy: true },
  radius: { type: 'vector2', noisy: true },
};

/** The children of a control of the type `touch`. */
export function touchSpecs(isPrimary: boolean): Record<string, ControlSpec> {
  const own = Object.entries(CONTACT).map(([name, control]) => [name, { ...control, usages: [] }] as const);
  return {
    ...Object.fromEntries(own),
    startPosition: { type: 'vector2', noisy: true },
    touchId: { type: 'integer', noisy: true },
    tap: { type: 'button', usages: isPrimary ? ['PrimaryAction'] : [] },
  };
}

function each(names: readonly string[], type: ControlType = 'button'): Specs {
  return Object.fromEntries(names.map((name) => [name, type]));
}

function numbered(prefix: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, i) => prefix + (first + i));
}

function keyControls(): Specs {
  const real = each([
    ...'abcdefghijklmnopqrstuvwxyz0123456789',
    ...NAMED_KEYS,
    ...numbered('f', 1, 24),
    ...numbered('lang', 1, 5),
    ...numbered('numpad', 0, 9),
    ...numbered('OEM', 1, 5),
  ]);
  for (const [name, displayName] of Object.entries(SYMBOLS)) real[name] = { type: 'button', displayName };
  return {
    ...real,
    enter: { type: 'button', usages: ['Submit'] },
    escape: { type: 'button', usages: ['Back', 'Cancel'] },
    rightAlt: { type: 'button', aliases: ['AltGr'] },
    leftMeta: { type: 'button', aliases: ['leftWindows', 'leftApple', 'leftCommand'] },
    rightMeta: { type: 'button', aliases: ['rightWindows', 'rightApple', 'rightCommand'] },
    shift: { type: 'button', from: ['leftShift', 'rightShift'] },
    ctrl: { type: 'button', from: ['leftCtrl', 'rightCtrl'] },
    alt: { type: 'button', from: ['leftAlt', 'rightAlt'] },
    meta: { type: 'button', from: ['leftMeta', 'rightMeta'] },
    anyKey: { type: 'button', from: Object.keys(real) },
  };
}

export function createLayouts(): Layout[] {
  const primary = Object.entries(CONTACT).map(
    ([name, control]) => [name, { ...control, from: [`primaryTouch/${name}`] }] as const,
  );
  return [
    {
      name: 'Gamepad',
      controls: {
        buttonSouth: { type: 'button', usages: ['PrimaryAction', 'Submit'], aliases: ['a', 'cross'] },
        buttonEast: { type: 'button', usages: ['Back', 'Cancel'], aliases: ['b', 'circle'] },
        buttonWest: { type: 'button', usages: ['SecondaryAction'], aliases: ['x', 'square'] },
        buttonNorth: { type: 'button', aliases: ['y', 'triangle'] },
        leftShoulder: 'button',
        rightShoulder: 'button',
        leftTrigger: { type: 'button', usages: ['SecondaryTrigger'] },
        rightTrigger: { type: 'button', usages: ['SecondaryTrigger'] },
        select: 'button',
        start: { type: 'button', usages: ['Menu'] },
        leftStickPress: 'button',
        rightStickPress: 'button',
        dpad: { type: 'dpad', usages: ['Hatswitch'] },
        home: 'button',
        leftStick: { type: 'stick', usages: ['Primary2DMotion'] },
        rightStick: { type: 'stick', usages: ['Secondary2DMotion'] },
      },
    },
    // Browsers report each family's one extra button at the same index, so one path can name them all.
    {
      name: 'XInputController',
      extends: 'Gamepad',
      controls: { share: { type: 'button', aliases: ['touchpadButton'] } },
    },
    { name: 'DualShockGamepad', extends: 'Gamepad', controls: { touchpadButton: 'button' } },
    {
      name: 'SwitchProControllerHID',
      extends: 'Gamepad',
      // The button marked A, which confirms, is the east one.
      controls: {
        buttonSouth: { type: 'button', usages: ['Back', 'Cancel'], aliases: ['a', 'cross'] },
        buttonEast: { type: 'button', usages: ['PrimaryAction', 'Submit'], aliases: ['b', 'circle'] },
        capture: { type: 'button', aliases: ['touchpadButton'] },
      },
    },
    {
      name: 'Joystick',
      controls: {
        stick: { type: 'stick', usages: ['Primary2DMotion'] },
        trigger: { type: 'button', usages: ['PrimaryAction', 'Submit'], aliases: ['button1'] },
        hat: { type: 'dpad', usages: ['Hatswitch'] },
        ...each(numbered('button', 2, 32)),
        ...each(numbered('axis', 3, 16), 'axis'),
      },
    },
    { name: 'Keyboard', controls: keyControls() },
    { name: 'Pointer', controls: CONTACT },
    {
      name: 'Mouse',
      extends: 'Pointer',
      controls: {
        leftButton: { type: 'button', usages: ['PrimaryAction'] },
        rightButton: { type: 'button', usages: ['SecondaryAction'] },
        middleButton: 'button',
        backButton: { type: 'button', usages: ['Back'] },
        forwardButton: { type: 'button', usages: ['Forward'] },
        press: { type: 'button', from: ['leftButton'] },
        scroll: 'delta',
        clickCount: { type: 'integer', noisy: true },
        pinch: { type: 'axis', relative: true },
      },
    },
    // A gamepad moves this cursor, so only the gamepad should join, switch schemes or complete a rebind.
    {
      name: 'VirtualMouse',
      extends: 'Mouse',
      controls: {
        leftButton: { type: 'button', usages: ['PrimaryAction'], noisy: true },
        scroll: { type: 'delta', noisy: true },
      },
    },
    {
      name: 'Pen',
      extends: 'Pointer',
      controls: {
        tip: { type: 'button', usages: ['PrimaryAction'] },
        ...each(['eraser', ...numbered('barrel', 1, 4)]),
        press: { type: 'button', from: ['tip'] },
        tilt: { type: 'vector2', noisy: true },
        twist: { type: 'axis', noisy: true },
      },
    },
    {
      name: 'Touchscreen',
      extends: 'Pointer',
      controls: {
        ...each(['primaryTouch', ...numbered('touch', 0, 9)], 'touch'),
        ...Object.fromEntries(primary),
      },
    },
  ];
}
