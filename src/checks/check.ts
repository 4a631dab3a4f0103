import { describeNonNumber, describeValue } from './describeValue';
import { isDev } from './dev';

/** Throws unless `value` is a finite number from `min` to `max`. */
export function checkNumber(name: string, value: number, min = 0, max = Infinity): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  throw rangeError(name, value, min, max);
}

/** Apart from `checkNumber`, so that the check stays small enough to be inlined into each tick. */
function rangeError(name: string, value: number, min: number, max: number): RangeError {
  const from = min > -Infinity ? ` from ${min}` : '';
  const to = max < Infinity ? ` to ${max}` : '';
  if (isDev() && process.env.NODE_ENV !== 'production')
    return new RangeError(`${name} must be a finite number${from}${to}, not ${describeNonNumber(value)}`);
  return new RangeError(`${name} must be a finite number${from}${to}, not ${value}`);
}

export function checkWhole(name: string, value: number, min = 0, max = Infinity): number {
  if (Number.isInteger(checkNumber(name, value, min, max))) return value;
  throw new RangeError(`${name} must be a whole number, not ${value}`);
}

/** Throws unless `value` is one of `choices`; gives its index. */
export function checkChoice<T>(name: string, value: T, choices: readonly T[]): number {
  if (choices.includes(value)) return choices.indexOf(value);
  if (isDev() && process.env.NODE_ENV !== 'production' && typeof value !== typeof choices[0])
    throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${describeValue(value)}`);
  throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${String(value)}`);
}
