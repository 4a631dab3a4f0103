/** The ms by which two readings may differ without a cause: `Date.now()` is whole, and browsers blur both clocks. */
const NOISE = 2;

let origin: number | undefined;

/**
 * The date at which this thread's `performance.now()` was 0, if it had never stopped. `performance.timeOrigin` is that
 * only until the machine sleeps. All threads share the date, so two of these give the offset between their clocks,
 * however long a message waits.
 */
export function timeOrigin(): number {
  // The thread may be interrupted between two readings.
  const before = performance.now();
  const date = Date.now() + 0.5;
  const after = performance.now();
  origin ??= performance.timeOrigin;
  if (origin < date - after - NOISE || origin > date - before + NOISE) origin = date - (before + after) / 2;
  return origin;
}
