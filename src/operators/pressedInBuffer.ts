import type { OperatorFunction, SchedulerLike } from 'rxjs';
import { optionsOf } from './define/timing';
import { edgeBuffer, type BufferOptions } from './support/edgeBuffer';
import type { Pressable } from './support/press';

/**
 * `true` from a press on frame F through frame F + `frames`, even if released. A new press restarts it.
 * Completes once the buffer has run out.
 *
 * ```text
 * source              f-tf------
 * pressedInBuffer(3)  f-t---f---
 * ```
 *
 * ```ts
 * jump.pipe(pressedInBuffer(6)).subscribe((wanted) => console.log('wants to jump:', wanted));
 * ```
 */
export function pressedInBuffer(
  frames: number,
  options: BufferOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<Pressable, boolean> {
  return edgeBuffer('pressedInBuffer', true, { frames }, optionsOf(options, scheduler));
}
