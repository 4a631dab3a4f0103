import { suggest } from '../checks/suggest';
import { keyOfCode } from './keyCodes';
import { sameName } from './layouts';

/** What is printed on the pad: on an Xbox, a PlayStation and a Switch pad. Other pads follow the Xbox. */
export const PAD_NAMES: Readonly<Record<string, readonly string[]>> = {
  buttonSouth: ['A', 'Cross', 'B'],
  buttonEast: ['B', 'Circle', 'A'],
  buttonWest: ['X', 'Square', 'Y'],
  buttonNorth: ['Y', 'Triangle', 'X'],
  leftShoulder: ['LB', 'L1', 'L'],
  rightShoulder: ['RB', 'R1', 'R'],
  leftTrigger: ['LT', 'L2', 'ZL'],
  rightTrigger: ['RT', 'R2', 'ZR'],
  leftStickPress: ['LS', 'L3', 'Left Stick Press'],
  rightStickPress: ['RS', 'R3', 'Right Stick Press'],
  start: ['Menu', 'Options', 'Plus'],
  select: ['View', 'Share', 'Minus'],
  home: ['Guide', 'PS', 'Home'],
  touchpadButton: ['Share', 'Touchpad', 'Capture'],
};

/** What else people call some controls, in lower case. */
const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  escape: ['esc'],
  enter: ['return'],
  space: ['spacebar'],
  ctrl: ['control'],
  meta: ['cmd', 'command', 'win', 'super'],
  upArrow: ['up', 'arrowup'],
  downArrow: ['down', 'arrowdown'],
  leftArrow: ['left', 'arrowleft'],
  rightArrow: ['right', 'arrowright'],
  select: ['back', 'create'],
  leftButton: ['lmb', 'left', 'click'],
  rightButton: ['rmb', 'right'],
  scroll: ['wheel'],
  dpad: ['dpadup', 'dpaddown', 'dpadleft', 'dpadright'],
};

/** The control that goes by this text as a browser's key code, on a pad's casing, or in common speech. */
function knownAs(text: string, names: readonly string[]): string | undefined {
  const others = (name: string): readonly string[] => [
    ...(Object.hasOwn(PAD_NAMES, name) ? PAD_NAMES[name] : []),
    ...(Object.hasOwn(NICKNAMES, name) ? NICKNAMES[name] : []),
  ];
  const key = keyOfCode(text).replace(/^(key|digit)(?=.$)/i, '');
  return (
    names.find((name) => sameName(name, key)) ??
    names.find((name) => others(name).some((each) => sameName(each, text)))
  );
}

/** ` Did you mean "rightTrigger"?` for `RT`, and else for the nearest spelling. A build for production has only that. */
export function suggestControl(text: string, names: readonly string[]): string {
  let known: string | undefined;
  try {
    if (process.env.NODE_ENV !== 'production') known = knownAs(text, names);
  } catch {
    // A page without a bundler has no `process`.
  }
  return known ? ` Did you mean "${known}"?` : suggest(text, names);
}
