import type { OperatorFunction, SchedulerLike } from 'rxjs';
import { optionsOf } from './define/timing';
import { edgeBuffer, type BufferOptions } from './support/edgeBuffer';
import type { Pressable } from './support/press';

/**
 * `true` for `ms` from a press, even if released. A new press restarts it.
 * Completes once the buffer has run out.
 *
 * ```text
 * source                  f-tf------
 * pressedInTimeBuffer(3)  f-t--f----
 * ```
 *
 * ```ts
 * jump.pipe(pressedInTimeBuffer(100)).subscribe((wanted) => console.log('wants to jump:', wanted));
 * ```
 */
export function pressedInTimeBuffer(
  ms: number,
  options: BufferOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<Pressable, boolean> {
  return edgeBuffer('pressedInTimeBuffer', true, { ms }, optionsOf(options, scheduler));
}
