import { pipe, type Observable, type OperatorFunction, type SchedulerLike } from 'rxjs';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
import { combineWith } from './support/combine';
import { isDown, type Pressable } from './support/press';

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
  options: TimingOptions | SchedulerLike = {},
): OperatorFunction<Pressable, boolean> {
  checkMs('pressedTogether: ms', ms);
  const check = checkValues<Pressable>('pressedTogether', 'button');
  const compare = defineOperator<Pressable, boolean>((context) => {
    const pressTimes = new Map<number, number>();
    return combineWith(
      context,
      others.map((other$) => check(other$)),
      (latest) => {
        latest.forEach((value = false, index) => {
          if (!isDown(value)) pressTimes.delete(index);
          else if (!pressTimes.has(index)) pressTimes.set(index, context.now());
        });
        const times = [...pressTimes.values()];
        context.emitIfChanged(times.length > others.length && times[others.length] <= times[0] + ms);
      },
    );
  }, options);
  return pipe(check, compare);
}
