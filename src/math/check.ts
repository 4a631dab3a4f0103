/** Throws unless `value` is a finite number of at least `min`. */
export function checkNumber(name: string, value: number, min = 0): number {
  if (Number.isFinite(value) && value >= min) return value;
  throw new RangeError(
    `${name} must be a finite number${min > -Infinity ? ` from ${min}` : ''}, not ${value}`,
  );
}

/** Throws unless `value` is one of `choices`; gives its index. */
export function checkChoice<T>(name: string, value: T, choices: readonly T[]): number {
  if (choices.includes(value)) return choices.indexOf(value);
  throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${String(value)}`);
}

/** Rounds to the microsecond, since 1.1 × 1000 is not 1100 in floating point. */
export function secondsToMs(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e3;
}
