import { isDev } from '../../checks/dev';
import { suggest } from '../../checks/suggest';
import { nicknamesOf, spellingsOf } from './foreignNames';

/** The button labels on an Xbox, a PlayStation and a Switch gamepad, in that order. Other gamepads use Xbox's. */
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

/** Finds a control by its name in the DOM or another library, its label on a gamepad, or a common nickname. */
export function knownAs(text: string, names: readonly string[]): string | undefined {
  const spellings = spellingsOf(text);
  const isMeant = (name: string): boolean => spellings.includes(name.toLowerCase());
  const printedOn = (name: string): readonly string[] =>
    Object.hasOwn(PAD_NAMES, name) ? PAD_NAMES[name] : [];
  return (
    names.find(isMeant) ??
    // Where gamepads disagree, as on A, Xbox wins.
    names.find((name) => printedOn(name).slice(0, 1).some(isMeant)) ??
    names.find((name) => [...printedOn(name), ...nicknamesOf(name)].some(isMeant))
  );
}

/** ` Did you mean "rightTrigger"?` for `RT`. Falls back to the nearest spelling. Empty in production. */
export function suggestControl(text: string, names: readonly string[]): string {
  const known = isDev() && process.env.NODE_ENV !== 'production' && knownAs(String(text), names);
  return known ? ` Did you mean "${known}"?` : suggest(text, names);
}
