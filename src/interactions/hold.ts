import type { SchedulerLike } from 'rxjs';
import { optionsOf } from '../operators/define/timing';
import { defineInteraction, inSeconds, type Interaction } from './interaction';
import type { InteractionOptions, InteractionSpec } from './support/types';

/**
 * Starts at the press point, performs `ms` later (default 400) and stays performed until released.
 *
 * ```ts
 * const revive = button('<Keyboard>/e', { interactions: [hold(1000)] });
 * ```
 */
export function hold(
  ms?: number,
  options: InteractionOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): Interaction {
  const given = optionsOf(options, scheduler);
  const { pressPoint } = given;
  const create: InteractionSpec['create'] = (context) => {
    const { holdTime, holdScale } = context.settings;
    const duration = (ms ?? holdTime) * holdScale;
    const timeout = (): void => context.perform('performed');
    return {
      timeout,
      change() {
        if (context.phase === 'waiting') {
          if (!context.justPressed) return;
          context.start();
          return context.setTimeout(duration);
        }
        // A release at the very deadline is delivered before the timer, but was held long enough.
        if (context.phase === 'started' && context.time >= context.startTime + duration) timeout();
        if (context.phase === 'performed' ? !context.pressed : !context.magnitude) context.cancel();
      },
    };
  };
  const parameters = { duration: inSeconds('hold: ms', ms), pressPoint };
  return defineInteraction({ name: 'hold', parameters, pressPoint, create }, given);
}
