import { isDev } from '../../checks/dev';
import { suggest } from '../../checks/suggest';
import { nicknamesOf, spellingsOf } from './foreignNames';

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

/** The control that goes by this text in the DOM, in another library, on a pad's casing or in common speech. */
export function knownAs(text: string, names: readonly string[]): string | undefined {
  const spellings = spellingsOf(text);
  const isMeant = (name: string): boolean => spellings.includes(name.toLowerCase());
  const printedOn = (name: string): readonly string[] =>
    Object.hasOwn(PAD_NAMES, name) ? PAD_NAMES[name] : [];
  return (
    names.find(isMeant) ??
    // Where pads disagree, as on A, the Xbox counts.
    names.find((name) => printedOn(name).slice(0, 1).some(isMeant)) ??
    names.find((name) => [...printedOn(name), ...nicknamesOf(name)].some(isMeant))
  );
}

/** ` Did you mean "rightTrigger"?` for `RT`, and else for the nearest spelling. A build for production has only that. */
export function suggestControl(text: string, names: readonly string[]): string {
  if (isDev() && process.env.NODE_ENV !== 'production') {
    const known = knownAs(String(text), names);
    if (known) return ` Did you mean "${known}"?`;
  }
  return suggest(text, names);
}
