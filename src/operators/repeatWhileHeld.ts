import { endWith, type MonoTypeOperatorFunction } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { checkNumber } from '../checks/check';
import { magnitudeOf, sameValue, snapshot, type Vec2 } from '../math/vector';
import { after, timed, type TimingOptions } from './support/timed';

/**
 * Emits a held value at once, again after `delay` ms, and then every `interval` ms: auto-fire and menus.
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
  delay: number,
  interval: number,
  options: TimingOptions = {},
): MonoTypeOperatorFunction<T> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('repeatWhileHeld', repeatWhileHeld, arguments);
  checkNumber('repeatWhileHeld: delay', delay);
  checkNumber('repeatWhileHeld: interval', interval, 1);
  const repeat = timed<T | false, T>(options, (run) => {
    let held: T | false = false;
    const fire = (wait: number): void => {
      after(run, wait, () => fire(interval));
      run.emit(held as T);
    };
    return (value) => {
      if (sameValue(value, held)) return;
      held = snapshot(value);
      if (magnitudeOf(value)) fire(delay);
      else run.timer();
    };
  });
  // The end of the source lets go, or it would repeat for ever.
  return (source$) => source$.pipe(endWith(false as const), repeat);
}
