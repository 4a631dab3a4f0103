import { endWith, type MonoTypeOperatorFunction } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { checkNumber, checkWhole } from '../checks/check';
import { magnitudeOf, sameValue, snapshot, type Vec2 } from '../math/vector';
import { after, nextFrame, timed, type TimingOptions } from './support/timed';

/** Options of {@link repeatWhileHeld}. */
export interface RepeatOptions extends TimingOptions {
  /** Whether the time already held counts for a new direction too, if there was no release between. Default `false`. */
  readonly keepCharge?: boolean;
  /** How many steps an interval of 0 gives in each frame. Default 20, which crosses most boards. */
  readonly burst?: number;
}

/**
 * Emits a held value at once, again after `delay` ms, and then every `interval` ms: key repeat, auto-fire and menus.
 * Either time may be a function, which is asked before each wait. An interval of 0 gives a burst of steps in each frame.
 * Another non-zero value starts anew, so put `snapDirection` before it for a stick. Completes with the source.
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
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('repeatWhileHeld', repeatWhileHeld, arguments);
  const { keepCharge = false, burst = 20 } = options;
  const readDelay = toReader('repeatWhileHeld: delay', delay);
  const readInterval = toReader('repeatWhileHeld: interval', interval);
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
      // A subscriber may let go or turn in the middle of a burst.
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
  // The end of the source lets go, or it would repeat for ever.
  return (source$) => source$.pipe(endWith(false as const), repeating);
}

/** A number is checked at once, and what a function gives each time. */
function toReader(name: string, ms: number | (() => number)): () => number {
  if (typeof ms === 'function') return () => checkNumber(name, ms());
  checkNumber(name, ms);
  return () => ms;
}
