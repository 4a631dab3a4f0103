import { limit } from '../math/vector';
import { widthOf, type Field } from './fields';
import type { Row } from './samples';

/** Covers the error of dividing by a precision such as 0.1. */
const TOLERANCE = 1e-6;

/** Rounds a value to whole units of its precision, within its `maxLength` and its `limit`. */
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
  const { limitUnits, maxLengthUnits } = field;
  // Adding 0 turns -0 into 0.
  const cut = (component: number): number => limit(component, -limitUnits, limitUnits) + 0;
  const rounded = units.map((component) => cut(roundAwayFromZero(component)));
  if (maxLengthUnits === undefined || !isTooLong(field, rounded, 0)) return rounded;
  const scale = Math.min(1, (maxLengthUnits + TOLERANCE / 2) / Math.hypot(...units));
  const shortened = units.map((component) => cut(Math.trunc(component * scale)));
  // Rounding towards zero could leave a movement of under two units unsent for ever.
  return shortened.some(Boolean) ? shortened : alongLargest(units);
}

/** Uses only sums and products, which give the same on every machine. */
export function isTooLong(field: Field, row: Row, offset: number): boolean {
  if (field.maxLengthUnits === undefined) return false;
  const allowed = field.maxLengthUnits + TOLERANCE;
  return squaredLength(row, offset, widthOf(field)) > allowed * allowed;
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
