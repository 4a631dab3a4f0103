import type { SchedulerLike } from 'rxjs';
import { Gate } from './support/Gate';
import { optionsOf, type TimingOptions } from '../operators/define/timing';
import { withOperator, type ButtonInteraction } from './support/gates';
import { inSeconds } from './interaction';
import { pressMachine } from './press';

/**
 * Ignores presses that come less than `ms` after the last accepted press. As an interaction, it also hides those
 * presses from the action's phases and from the other interactions.
 *
 * ```text
 * source       f-tf-tf-tf
 * cooldown(5)  f-tf----tf
 * ```
 *
 * ```ts
 * const dash = button('<Keyboard>/leftShift', { interactions: [cooldown(1000)] });
 * ```
 */
export function cooldown(ms: number, options: TimingOptions | SchedulerLike = {}): ButtonInteraction {
  const parameters = { duration: inSeconds('cooldown: ms', ms ?? NaN) };
  const gate = (): Gate => {
    let readyAt = -Infinity;
    return new Gate(({ on, down }, justPressed, time) => {
      if (!justPressed || time < readyAt) return on && down;
      readyAt = time + ms;
      return true;
    });
  };
  return withOperator({ name: 'cooldown', parameters, create: pressMachine, gate }, optionsOf(options));
}
