import type { OperatorFunction, SchedulerLike } from 'rxjs';
import { optionsOf } from './define/timing';
import { edgeBuffer, type BufferOptions } from './support/edgeBuffer';
import type { Pressable } from './support/press';

/**
 * `true` from a release on frame F through frame F + `frames`. An initial `false` does not count as a release.
 * Completes once the buffer has run out.
 *
 * ```text
 * source               ft-f------
 * releasedInBuffer(3)  f--t---f--
 * ```
 *
 * ```ts
 * grounded$.pipe(releasedInBuffer(5)).subscribe((on) => console.log('coyote time:', on));
 * ```
 */
export function releasedInBuffer(
  frames: number,
  options: BufferOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<Pressable, boolean> {
  return edgeBuffer('releasedInBuffer', false, { frames }, optionsOf(options, scheduler));
}
