import { limit } from '../math/vector';
import { widthOf, type Field } from './fields';
import type { Row } from './samples';

/** Covers the error of dividing by a precision such as 0.1. */
const TOLERANCE = 1e-6;

/** Rounds a value to whole units of its precision, within its `maxLength`, its `limit` and what its bindings give. */
export function quantize(field: Field, components: readonly number[]): number[] {
  const { precision } = field;
  return fit(
    field,
    components.map((component) =>
      limit(component / precision, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    ),
  );
}

/** Like `quantize`, for a value that is already in units. */
export function fit(field: Field, units: readonly number[]): number[] {
  const { limitUnits, maxLengthUnits = Infinity, derived } = field;
  const maxLength = Math.min(maxLengthUnits, derived?.length ?? Infinity);
  const cut = (component: number, i: number): number => {
    const most = Math.min(limitUnits, derived?.components[i] ?? Infinity);
    // Adding 0 turns -0 into 0.
    return limit(component, -most, most) + 0;
  };
  const rounded = units.map(roundAwayFromZero).map(cut);
  if (!isLonger(maxLength, rounded, 0, units.length)) return rounded;
  const scale = Math.min(1, (maxLength + TOLERANCE / 2) / Math.hypot(...units));
  const shortened = units.map((component) => Math.trunc(component * scale)).map(cut);
  // Rounding towards zero could leave a movement of under two units unsent for ever.
  return shortened.some(Boolean) ? shortened : alongLargest(units).map(cut);
}

export function isOverMaxLength(field: Field, row: Row, offset: number): boolean {
  return field.maxLengthUnits !== undefined && isLonger(field.maxLengthUnits, row, offset, widthOf(field));
}

/** Whether it is more than this machine's bindings can give. */
export function isOverDerived({ derived }: Field, row: Row, offset: number): boolean {
  if (!derived) return false;
  const { components, length } = derived;
  for (let i = 0; i < components.length; i++) if (Math.abs(row[offset + i]) > components[i]) return true;
  return isLonger(length, row, offset, components.length);
}

/** Uses only sums and products, which give the same on every machine. */
function isLonger(length: number, row: Row, offset: number, width: number): boolean {
  const allowed = length + TOLERANCE;
  return squaredLength(row, offset, width) > allowed * allowed;
}

export function squaredLength(row: Row, offset: number, width: number): number {
  let sum = 0;
  for (let i = offset; i < offset + width; i++) sum += row[i] * row[i];
  return sum;
}

/** `Math.round` rounds halves up, which would treat left and right differently. */
function roundAwayFromZero(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function alongLargest(units: readonly number[]): number[] {
  const sizes = units.map(Math.abs);
  const largest = sizes.indexOf(Math.max(...sizes));
  return units.map((component, i) => (i === largest ? Math.sign(component) : 0));
}
