import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { OperatorClock } from './support/OperatorClock';
import { isDown, type Pressable } from './support/press';
import { timed, type TimingOptions } from './support/timed';
import { withOthers, type Indexed } from './support/withOthers';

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
  checkMs('pressedTogether: ms', ms);
  const compare = timed<Indexed<Pressable>, boolean>(options, (run) => {
    const clock = new OperatorClock(run);
    const pressTimes = new Map<number, number>();
    return ({ index, value }) => {
      if (!isDown(value)) pressTimes.delete(index);
      else if (!pressTimes.has(index)) pressTimes.set(index, clock.now());
      const times = [...pressTimes.values()];
      run.set(times.length > others.length && times[others.length] <= times[0] + ms);
    };
  });
  const check = checkValues<Pressable>('pressedTogether', 'button');
  return pipe(check, withOthers(others.map((other$) => check(other$))), compare);
}
