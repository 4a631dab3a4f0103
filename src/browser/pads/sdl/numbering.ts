// SDL numbers a gamepad's axes without gaps, and its hats separately. Each browser and system numbers them differently.
import { HID_HAT } from '../axisValues';
import type { GamepadInput } from '../mappings';
import type { SdlRow } from './parseRow';
import { countOf } from './rows';

export type Side = 'up' | 'down' | 'left' | 'right';

/** Where a browser puts the axes and the hat that a row names. Buttons keep their numbers. */
export interface Numbering {
  /** The browser's index for each of SDL's axes. */
  readonly axes: readonly number[];
  /** One axis for the whole hat, or an input for each side. */
  readonly hat: number | Readonly<Record<Side, GamepadInput>>;
}

/** The numbering for this gamepad, if it can be determined. Without a gamepad, the most likely one. */
export type FindNumbering = (row: SdlRow, pad?: Gamepad) => Numbering | undefined;

/** X, Y, Z, Rx, Ry and Rz. */
const SIX_AXES = [0, 1, 2, 3, 4, 5];
/** The subsets of the six axes that gamepads have. Of those with an even size, the first is by far the most common. */
const AXIS_SETS = [[0, 1, 2, 5], [0, 1, 3, 4], [0, 1, 2, 3], [0, 1, 2, 3, 4], [0, 1, 2, 3, 5], SIX_AXES];

/** Linux has SDL's numbers, with the hat as two more axes after the sticks and triggers. */
export function linuxNumbering(row: SdlRow, pad?: Gamepad): Numbering | undefined {
  const named = countOf(row, 'axis');
  const x = pad ? pad.axes.length - 2 : named;
  // A row may leave out a pair, such as analog triggers that are buttons too. Other axes may lie after the hat.
  const lacksPairs = x > named && x <= SIX_AXES.length && (x - named) % 2 === 0;
  const isHatLast = (x === named && named <= SIX_AXES.length + 1) || lacksPairs;
  if (countOf(row, 'hat') && !isHatLast) return undefined;
  const y = x + 1;
  const hat = {
    up: { axis: y, invert: true },
    down: { axis: y },
    left: { axis: x, invert: true },
    right: { axis: x },
  };
  return { axes: inOrder(named), hat };
}

/** On Windows an axis has the index of its HID usage, so axes that a gamepad lacks leave gaps. */
export function windowsNumbering(row: SdlRow, pad?: Gamepad): Numbering | undefined {
  const hasHat = countOf(row, 'hat') > 0;
  if (pad && hasHat && pad.axes.length !== HID_HAT + 1) return olderFirefoxNumbering(row, pad);
  if (pad && mayHaveButtonGaps(row, pad)) return undefined;
  const axes = hidAxes(row, pad);
  return axes && { axes, hat: HID_HAT };
}

/**
 * Chromium on macOS numbers by HID usage too. But many rows there were made through Apple's or other drivers, which
 * turn the hat into buttons and the sticks upside down, so only rows that look like plain HID are trusted.
 */
export function macNumbering(row: SdlRow, pad?: Gamepad): Numbering | undefined {
  const hasInverted = [...row.inputs.values()].some((input) => input.kind === 'axis' && input.inverted);
  if (!countOf(row, 'hat') || hasInverted || (pad && isInFirefox(pad))) return undefined;
  return windowsNumbering(row, pad);
}

/** Firefox on Windows used to leave no gaps, and to add the hat as the last four buttons. */
function olderFirefoxNumbering(row: SdlRow, pad: Gamepad): Numbering | undefined {
  const up = pad.buttons.length - 4;
  if (!isInFirefox(pad) || pad.axes.length > HID_HAT || up < countOf(row, 'button')) return undefined;
  const hat = {
    up: { button: up },
    down: { button: up + 1 },
    left: { button: up + 2 },
    right: { button: up + 3 },
  };
  return { axes: inOrder(countOf(row, 'axis')), hat };
}

/** Which axes the gamepad has. With a hat on axis 9 the count does not tell, but a missing axis reads exactly 0. */
function hidAxes(row: SdlRow, pad?: Gamepad): readonly number[] | undefined {
  const named = countOf(row, 'axis');
  if (named <= 2) return inOrder(named);
  if (hasPedalTriggers(row)) return undefined;

  // An axis at -1 or 1 proves nothing: triggers rest there, but Chromium also puts pedals and the like in the gaps.
  const seen = SIX_AXES.filter((i) => ![-1, 0, 1].includes(pad?.axes[i] ?? 0));
  const count = pad?.axes.length ?? HID_HAT + 1;
  const possible = AXIS_SETS.filter(
    (set) => (count === HID_HAT + 1 || count === Math.max(...set) + 1) && seen.every((i) => set.includes(i)),
  );
  const proven = possible.find((set) => set.length === seen.length && set.length >= named);
  const sameSize = possible.filter((set) => set.length === named);
  // Rows with five axes are made for too many kinds of gamepad to guess, unless the count rules out every gap.
  const canGuess = !pad || named % 2 === 0 || count === named;
  return proven ?? (canGuess ? sameSize.at(0) : undefined);
}

/** Pads made for Android report their triggers as accelerator and brake. SDL puts those last, and browsers do not. */
function hasPedalTriggers({ inputs }: SdlRow): boolean {
  const axisOf = (name: string): number | undefined => {
    const input = inputs.get(name);
    return input?.kind === 'axis' ? input.index : undefined;
  };
  return axisOf('leftTrigger') === 5 && axisOf('rightTrigger') === 4;
}

/**
 * Pads made for Android number their buttons up to 15 or 16, and some leave out C, Z and others. A browser keeps
 * those gaps. SDL closes them, so that its row has A, B, X, Y and the shoulders in a run, and ends early.
 */
function mayHaveButtonGaps(row: SdlRow, { buttons }: Gamepad): boolean {
  const run = ['buttonSouth', 'buttonEast', 'buttonWest', 'buttonNorth', 'leftShoulder', 'rightShoulder'];
  const isInRun = run.every((name, i) => row.inputs.get(name)?.index === i);
  return isInRun && [15, 16].includes(buttons.length) && countOf(row, 'button') <= buttons.length - 2;
}

function isInFirefox({ id }: Gamepad): boolean {
  return /^[\da-f]{1,4}-[\da-f]{1,4}-/i.test(id);
}

function inOrder(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}
