import type { MonoTypeOperatorFunction } from 'rxjs';
import { checkNumber } from '../math/check';
import { hasDirection } from '../math/direction';
import { sameValue, snapshot, type Vec2 } from '../math/vector';
import { after, timed, type TimingOptions } from './support/timed';

/**
 * Emits a held value at once, again after `delay` ms, and then every `interval` ms: auto-fire and menus.
 * Another non-zero value starts anew, so put `snapDirection` before it for a stick. Completes with the source.
 *
 * ```text
 * source                 f-t---------f--
 * repeatWhileHeld(4, 2)  --t---t-t-t----
 * ```
 */
export function repeatWhileHeld<T extends boolean | number | Vec2>(
  delay: number,
  interval: number,
  options: TimingOptions = {},
): MonoTypeOperatorFunction<T> {
  checkNumber('repeatWhileHeld: delay', delay);
  checkNumber('repeatWhileHeld: interval', interval, 1);
  return timed(options, (run) => {
    let held: T | undefined;
    const fire = (wait: number): void => {
      after(run, wait, () => fire(interval));
      run.emit(held!);
    };
    const next = (value: T): void => {
      if (sameValue(value, held)) return;
      held = snapshot(value);
      if (typeof value === 'boolean' ? value : hasDirection(value)) fire(delay);
      else run.timer();
    };
    return Object.assign(next, { complete: () => run.timer() });
  });
}
