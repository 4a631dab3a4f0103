import type { SdlInput, SdlRow } from './parseRow';

/** How many buttons, axes or hats a gamepad must have for this row. */
export function countOf({ inputs }: SdlRow, kind: SdlInput['kind']): number {
  const indices = [...inputs.values()].filter((input) => input.kind === kind).map(({ index }) => index);
  return Math.max(-1, ...indices) + 1;
}

/** Whether the gamepad has every input that the row names. It may have more: rows leave out what SDL has no name for. */
export function mayDescribe(row: SdlRow, { buttons, axes }: Gamepad): boolean {
  return countOf(row, 'button') <= buttons.length && countOf(row, 'axis') <= axes.length;
}

/** Whether `row` fits every gamepad that `other` fits, so that no button or axis count can rule it out. */
export function needsNoMore(row: SdlRow, other: SdlRow): boolean {
  return countOf(row, 'button') <= countOf(other, 'button') && countOf(row, 'axis') <= countOf(other, 'axis');
}

/** Whether two rows map one control to different inputs, or one input to different controls. An omission is no conflict. */
export function disagree(row: SdlRow, other: SdlRow): boolean {
  for (const [name, input] of row.inputs) {
    const twin = other.inputs.get(name);
    if (twin && JSON.stringify(twin) !== JSON.stringify(input)) return true;
    if (!twin && [...other.inputs.values()].some((each) => overlap(each, input))) return true;
  }
  return false;
}

/** Whether a row gives one input to two controls, so that each would press the other. */
export function sharesInputs({ inputs }: SdlRow): boolean {
  const all = [...inputs.values()];
  return all.some((input, i) => all.slice(0, i).some((earlier) => overlap(earlier, input)));
}

function overlap(a: SdlInput, b: SdlInput): boolean {
  if (a.kind !== b.kind || a.index !== b.index) return false;
  if (a.kind === 'axis' && b.kind === 'axis') return !a.half || !b.half || a.half === b.half;
  if (a.kind === 'hat' && b.kind === 'hat') return (a.mask & b.mask) !== 0;
  return true;
}
