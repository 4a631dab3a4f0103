import { endWith, pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkNumber, checkWhole } from '../checks/check';
import { checkMs, checkShortMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { magnitudeOf, sameValue, snapshot, type Vec2 } from '../math/vector';
import { after, nextFrame, timed, type TimingOptions } from './support/timed';
import { withRange } from './support/outputRange';

/** Options of {@link repeatWhileHeld}. */
export interface RepeatOptions extends TimingOptions {
  /**
   * Whether a change of direction without a release keeps the time already held, rather than restarting. Default
   * `false`.
   */
  readonly keepCharge?: boolean;
  /** How many values an interval of 0 emits in each frame. Default 20, enough to cross most game boards. */
  readonly burst?: number;
}

/**
 * Key repeat, for menus and auto-fire: emits a held value at once, again after `delay` ms, and then every `interval`
 * ms. Either time may be a function, which is called before each wait. An interval of 0 emits a burst in each frame. A
 * different non-zero value restarts the delay, so put `snapDirection` first for a stick. Completes with the source.
 *
 * ```text
 * source                 f-t---------f--
 * repeatWhileHeld(4, 2)  --t---t-t-t----
 * ```
 *
 * ```ts
 * move.pipe(snapDirection(4), repeatWhileHeld(400, 100)).subscribe(({ y }) => console.log('menu step', y));
 * ```
 */
export function repeatWhileHeld<T extends boolean | number | Vec2>(
  delay: number | (() => number),
  interval: number | (() => number),
  options: RepeatOptions = {},
): MonoTypeOperatorFunction<T> {
  const { keepCharge = false, burst = 20 } = options;
  const readDelay = toReader('repeatWhileHeld: delay', delay, checkMs);
  const readInterval = toReader('repeatWhileHeld: interval', interval, checkShortMs);
  checkWhole('repeatWhileHeld: burst', burst, 1, 1000);

  const repeating = timed<T | false, T>(options, (run) => {
    let held: T | false = false;
    let isCharged = false;
    const repeat = (): void => {
      const value = held as T;
      const wait = readInterval();
      const isInstant = wait < 1;
      isCharged = true;
      if (isInstant) nextFrame(run, repeat);
      else after(run, wait, repeat);
      // A subscriber may release or change direction in the middle of a burst.
      for (let left = isInstant ? burst : 1; left > 0 && held === value; left--) run.emit(value);
    };
    return (value) => {
      if (sameValue(value, held)) return;
      const keepsCharge = keepCharge && magnitudeOf(held) > 0;
      held = snapshot(value);
      if (!magnitudeOf(value)) return run.timer();
      if (keepsCharge && isCharged) return repeat();
      if (!keepsCharge) {
        isCharged = false;
        after(run, readDelay(), repeat);
      }
      run.emit(held as T);
    };
  });
  // Release when the source completes, or the repeat would never end.
  return withRange(
    'input',
    pipe(checkValues<T>('repeatWhileHeld', 'control'), endWith(false as const), repeating),
  );
}

/** Checks a number at once, and a function's result on each call. */
function toReader(name: string, ms: number | (() => number), checkUnit: typeof checkMs): () => number {
  if (typeof ms === 'function') return () => checkNumber(name, ms());
  checkUnit(name, ms);
  return () => ms;
}
