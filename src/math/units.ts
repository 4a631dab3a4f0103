/** Rounds to the microsecond, since 1.1 × 1000 is not 1100 in floating point. */
export function secondsToMs(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e3;
}
