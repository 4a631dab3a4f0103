import type { SchedulerLike } from 'rxjs';
import { optionsOf } from '../operators/define/timing';
import { defineInteraction, inSeconds, type Interaction } from './interaction';
import { tapMachine } from './multiTap';
import type { InteractionOptions } from './support/types';

/**
 * Unity's `tap`: starts at the press point, performs if released within `ms` (default 200), and else cancels.
 *
 * ```ts
 * const attack = button('<Gamepad>/buttonWest', { interactions: [quickTap(200), hold(400)] });
 * ```
 */
export function quickTap(
  ms?: number,
  options: InteractionOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): Interaction {
  const given = optionsOf(options, scheduler);
  const { pressPoint } = given;
  const parameters = { duration: inSeconds('quickTap: ms', ms), pressPoint };
  return defineInteraction(
    { name: 'tap', parameters, pressPoint, create: (context) => tapMachine(context, 1, ms) },
    given,
  );
}
