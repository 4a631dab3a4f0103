import { pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkSeconds } from '../checks/units';
import { checkValues } from '../checks/values';
import { secondsToMs } from '../math/units';
import { hasDirection } from '../math/direction';
import { sameValue, snapshot, type Vec2 } from '../math/vector';
import { after, timed, type TimingOptions } from './support/timed';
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
  options: TimingOptions = {},
): MonoTypeOperatorFunction<T> {
  const ms = secondsToMs(checkSeconds('bufferedDirection: seconds', seconds));
  const buffering = timed<T, T>(options, (run) => {
    let last: T | undefined;
    let held = false;
    const emitIfChanged = (value: T): void => {
      if (sameValue(value, last)) return;
      last = value;
      run.emit(value);
    };
    return (source) => {
      const value = snapshot(source);
      const wasHeld = held;
      held = hasDirection(value);
      if (held || !ms || last === undefined) {
        run.timer();
        emitIfChanged(value);
      } else if (wasHeld) after(run, ms, () => emitIfChanged(value));
    };
  });
  return withRange('input', pipe(checkValues('bufferedDirection', 'control'), buffering));
}
