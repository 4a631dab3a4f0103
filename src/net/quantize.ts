import { limit } from '../math/vector';
import { widthOf, type DerivedLimits, type Field } from './fields';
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
  const rounded = units.map((component, i) => cut(roundAwayFromZero(component), i));
  if (!isLonger(squaredLength(rounded, 0, units.length), maxLength)) return rounded;
  const scale = Math.min(1, (maxLength + TOLERANCE / 2) / Math.hypot(...units));
  const shortened = units.map((component, i) => cut(Math.trunc(component * scale), i));
  // Rounding towards zero could leave a movement of under two units unsent for ever.
  return shortened.some(Boolean) ? shortened : alongLargest(units).map(cut);
}

export function isOverMaxLength(field: Field, row: Row, offset: number): boolean {
  const { maxLengthUnits } = field;
  return maxLengthUnits !== undefined && isLonger(squaredLength(row, offset, widthOf(field)), maxLengthUnits);
}

/** Whether it is more than this machine's bindings can give. */
export function isOverDerived({ components, length }: DerivedLimits, row: Row, offset: number): boolean {
  let squared = 0;
  for (let i = 0; i < components.length; i++) {
    const component = row[offset + i];
    if (Math.abs(component) > components[i]) return true;
    squared += component * component;
  }
  return isLonger(squared, length);
}

/** Uses only sums and products, which give the same on every machine. */
function isLonger(squared: number, length: number): boolean {
  const allowed = length + TOLERANCE;
  return squared > allowed * allowed;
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
