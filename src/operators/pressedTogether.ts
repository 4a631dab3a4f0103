import type { Observable, OperatorFunction } from 'rxjs';
import { checkNumber } from '../checks/check';
import { OperatorClock } from './support/OperatorClock';
import { isDown, type Pressable } from './support/press';
import { timed, type TimingOptions } from './support/timed';

/**
 * `true` while the source and all `others` are held, if they were pressed within `ms` of each other.
 * Completes with the source.
 *
 * ```text
 * source  f-t---f-t------f
 * other   f--t-f------t--f
 * result  f--t-f----------   within 2 ms
 * ```
 *
 * ```ts
 * jump.pipe(pressedTogether([fire], 50), presses()).subscribe(() => console.log('special move'));
 * ```
 */
export function pressedTogether(
  others: readonly Observable<Pressable>[],
  ms: number,
  options: TimingOptions = {},
): OperatorFunction<Pressable, boolean> {
  checkNumber('pressedTogether: ms', ms);
  return timed(options, (run) => {
    const clock = new OperatorClock(run);
    const pressTimes = new Map<number, number>();
    const hear = (index: number) => (value: Pressable) => {
      if (!isDown(value)) pressTimes.delete(index);
      else if (!pressTimes.has(index)) pressTimes.set(index, clock.now());
      const times = [...pressTimes.values()];
      run.set(times.length > others.length && times[others.length] <= times[0] + ms);
    };
    others.forEach((other$, index) => run.on(other$, hear(index)));
    return hear(-1);
  });
}
