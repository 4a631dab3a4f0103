import type { OperatorFunction, SchedulerLike } from 'rxjs';
import { optionsOf } from './define/timing';
import { edgeBuffer, type BufferOptions } from './support/edgeBuffer';
import type { Pressable } from './support/press';

/**
 * `true` for `ms` from a release. An initial `false` does not count as a release. Completes once the buffer has run
 * out.
 *
 * ```text
 * source                   ft-f------
 * releasedInTimeBuffer(3)  f--t--f---
 * ```
 *
 * ```ts
 * grounded$.pipe(releasedInTimeBuffer(80)).subscribe((on) => console.log('coyote time:', on));
 * ```
 */
export function releasedInTimeBuffer(
  ms: number,
  options: BufferOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<Pressable, boolean> {
  return edgeBuffer('releasedInTimeBuffer', false, { ms }, optionsOf(options, scheduler));
}
