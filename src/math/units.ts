/** Rounds to the microsecond, since 1.1 × 1000 is not 1100 in floating point. */
export function secondsToMs(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e3;
}

/** A time above this is a `Date.now()` value: no page has been open for that long. */
export const MIN_DATE_STAMP = 1e12;
