import type { OperatorFunction } from 'rxjs';
import { checkNumber } from '../math/check';
import { edges, isDown, type Pressable } from './support/press';
import { timed, type TimingOptions } from './support/timed';

/**
 * Follows a button, but ignores presses that come less than `ms` after the last one that it passed.
 *
 * ```text
 * source       f-tf-tf-tf
 * cooldown(5)  f-tf----tf
 * ```
 */
export function cooldown(ms: number, options: TimingOptions = {}): OperatorFunction<Pressable, boolean> {
  checkNumber('cooldown: ms', ms);
  return timed(options, (run) => {
    const isPress = edges(true);
    let readyAt = -Infinity;
    return (value) => {
      if (isPress(value) && run.clock.now() >= readyAt) {
        readyAt = run.clock.now() + ms;
        run.set(true);
      } else if (!isDown(value)) run.set(false);
    };
  });
}
