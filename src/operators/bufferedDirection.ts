import { pipe, type OperatorFunction, type SchedulerLike, type Subscription } from 'rxjs';
import { checkSeconds } from '../checks/units';
import { checkValues } from '../checks/values';
import { secondsToMs } from '../math/units';
import { hasDirection } from '../math/direction';
import { sameValue, snapshot, type Plain, type Vec2 } from '../math/vector';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
import { withRange } from './support/outputRange';

/**
 * Emits a direction (a vector or a number) at once, but delays the return to zero by `seconds` after the release. A new
 * direction cancels the delay. Completes after any delayed zero has been emitted.
 *
 * ```text
 * source                    0-r-0-l-0------
 * bufferedDirection(0.004)  0-r---l-----0--
 * ```
 *
 * ```ts
 * move.pipe(bufferedDirection(0.2)).subscribe(({ x, y }) => console.log('thrust', x, y));
 * ```
 */
export function bufferedDirection<T extends number | Vec2 = Vec2>(
  seconds: number,
  options: TimingOptions | SchedulerLike = {},
): OperatorFunction<T, Plain<T>> {
  const ms = secondsToMs(checkSeconds('bufferedDirection: seconds', seconds));
  const buffering = defineOperator<T, Plain<T>>((context) => {
    let last: Plain<T> | undefined;
    let held = false;
    let waiting: Subscription | undefined;
    const pass = (value: Plain<T>): void => {
      waiting?.unsubscribe();
      if (!sameValue(value, last)) context.emit(value);
      last = value;
    };
    return (source) => {
      const value = snapshot(source);
      const wasHeld = held;
      held = hasDirection(value);
      if (held || !ms || last === undefined) pass(value);
      else if (wasHeld) waiting = context.after(ms, () => pass(value));
    };
  }, options);
  return withRange('input', pipe(checkValues('bufferedDirection', 'control'), buffering));
}
