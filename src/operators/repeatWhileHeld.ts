import { endWith, pipe, type OperatorFunction, type SchedulerLike, type Subscription } from 'rxjs';
import { checkNumber, checkWhole } from '../checks/check';
import { checkMs, checkShortMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { magnitudeOf, sameValue, snapshot, type Plain, type Vec2 } from '../math/vector';
import { optionsOf, type TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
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
  options: RepeatOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<T, Plain<T>> {
  const given = optionsOf(options, scheduler);
  const { keepCharge = false, burst = 20 } = given;
  const readDelay = toReader('repeatWhileHeld: delay', delay, checkMs);
  const readInterval = toReader('repeatWhileHeld: interval', interval, checkShortMs);
  checkWhole('repeatWhileHeld: burst', burst, 1, 1000);

  const repeating = defineOperator<T | false, Plain<T>>((context) => {
    let held: Plain<T> | false = false;
    let isCharged = false;
    let timer: Subscription | undefined;
    // A subscriber may release or change direction in the middle of a burst.
    const emitTimes = (count: number, value = held): void => {
      if (value !== held) return;
      context.emit(value as Plain<T>);
      if (count > 1) context.afterChange(() => emitTimes(count - 1, value));
    };
    const repeat = (): void => {
      const wait = readInterval();
      const isInstant = wait < 1;
      isCharged = true;
      timer?.unsubscribe();
      timer = isInstant ? context.nextFrame(repeat) : context.after(wait, repeat);
      emitTimes(isInstant ? burst : 1);
    };
    return (source) => {
      const value = snapshot(source);
      if (sameValue(value, held)) return;
      const keepsCharge = keepCharge && magnitudeOf(held) > 0;
      held = value;
      if (!magnitudeOf(value)) return timer?.unsubscribe();
      if (keepsCharge && isCharged) return repeat();
      if (!keepsCharge) {
        isCharged = false;
        timer?.unsubscribe();
        timer = context.after(readDelay(), repeat);
      }
      emitTimes(1);
    };
  }, given);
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
