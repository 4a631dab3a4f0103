import type { SchedulerLike } from 'rxjs';
import { optionsOf } from '../operators/define/timing';
import { defineInteraction, inSeconds, type Interaction } from './interaction';
import type { InteractionOptions, InteractionSpec } from './support/types';

/**
 * Starts at the press point, and performs if released after `ms` (default 500) or more; a sooner release cancels.
 *
 * ```ts
 * const heavyShot = button('<Mouse>/leftButton', { interactions: [slowTap(500)] });
 * ```
 */
export function slowTap(
  ms?: number,
  options: InteractionOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): Interaction {
  const given = optionsOf(options, scheduler);
  const { pressPoint } = given;
  const create: InteractionSpec['create'] = (context) => ({
    change() {
      if (context.justPressed) context.start();
      if (context.phase === 'waiting' || !context.released) return;
      const { slowTapTime, holdScale } = context.settings;
      if (context.time >= context.startTime + (ms ?? slowTapTime) * holdScale) context.perform();
      else context.cancel();
    },
  });
  const parameters = { duration: inSeconds('slowTap: ms', ms), pressPoint };
  return defineInteraction({ name: 'slowTap', parameters, pressPoint, create }, given);
}
