import { magnitudeOf, type ControlValue } from '../../math/vector';
import { componentsOf } from '../Codec';
import { MAX_UNITS, kindOf, widthOf, type DerivedLimits, type Field } from '../fields';

/** Shortening a vector of fewer units would turn it visibly, so it may be as long as rounding makes it. */
const COARSE_UNITS = 8;
const ROUNDING_ERROR = 1e-9;

/** The limits of a field whose action has these extremes. A `limit` option above them takes their place. */
export function derivedLimits(
  field: Field,
  extremes: readonly ControlValue[],
  limit = 0,
): DerivedLimits | undefined {
  if (!extremes.length || extremes.some((value) => kindOf(value) !== field.kind)) return undefined;
  const longest = Math.max(...extremes.map(magnitudeOf));
  const length = longest / field.precision;
  if (!(length <= MAX_UNITS) || limit > longest + ROUNDING_ERROR) return undefined;
  const width = widthOf(field);
  const sizes = extremes.map((value) => componentsOf(field, value).map(Math.abs));
  return {
    components: Array.from({ length: width }, (_, i) =>
      Math.round(Math.max(...sizes.map((size) => size[i])) / field.precision),
    ),
    length: length < COARSE_UNITS ? length + Math.sqrt(width) / 2 : length,
  };
}
