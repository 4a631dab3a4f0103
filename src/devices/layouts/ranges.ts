import type { ControlNode, Shape } from './shape';

/** The least and the greatest value of a number. */
type Range = readonly [min: number, max: number];

/** By layout, the axes whose range is kept by their source, and not by their type. */
const AXIS_RANGES: readonly (readonly [layout: string, slot: RegExp, range: Range])[] = [
  ['joystick', /^axis\d+$/, [-1, 1]],
  ['pointer', /(^|\/)pressure$/, [0, 1]],
  ['pen', /^tilt\//, [-1, 1]],
  ['pen', /^twist$/, [0, 1]],
];

/** The range of a control, or of each of its components. A position, a movement and most custom axes have none. */
export function rangeOf(shape: Shape, node: ControlNode): Range | undefined {
  if (node.spec.type === 'button') return [0, 1];
  if (isDirection(node) || (node.parent && isDirection(node.parent))) return [-1, 1];
  const ranges = node.slots.map((slot) => rangeOfSlot(shape, slot));
  return ranges.every(Boolean) ? ranges[0] : undefined;
}

/** Whether it is a vector whose length is at most 1. */
export function isDirection({ spec }: ControlNode): boolean {
  return spec.type === 'stick' || spec.type === 'dpad';
}

/** The range that a source keeps a slot within. Buttons and sticks need none, as they are limited when they are read. */
export function rangeOfSlot({ lineage, slots }: Shape, slot: number): Range | undefined {
  const { name, owner } = slots[slot];
  if (owner.relative) return undefined;
  return AXIS_RANGES.find(([layout, names]) => lineage.includes(layout) && names.test(name))?.[2];
}
