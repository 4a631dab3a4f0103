import type { SchedulerLike } from 'rxjs';
import { checkChoice } from '../checks/check';
import { optionsOf } from '../operators/define/timing';
import { defineInteraction, type Interaction } from './interaction';
import type { InteractionContext, InteractionMachine, InteractionOptions } from './support/types';

export const BEHAVIORS = ['press', 'release', 'both'] as const;

/**
 * Starts when the control leaves rest, performs at the press point, the release point or both, and cancels back at
 * rest. Its `pressPoint` is also where the action becomes `pressed`.
 *
 * ```ts
 * const toss = button('<Mouse>/leftButton', { interactions: [press('release')] });
 * ```
 */
export function press(
  behavior: 'press' | 'release' | 'both' = 'press',
  options: InteractionOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): Interaction {
  const given = optionsOf(options, scheduler);
  const { pressPoint } = given;
  const parameters = { behavior: checkChoice('press: behavior', behavior, BEHAVIORS), pressPoint };
  return defineInteraction(
    { name: 'press', parameters, pressPoint, create: (context) => pressMachine(context, behavior) },
    given,
  );
}

/** A button without an interaction runs on this too. */
export function pressMachine(context: InteractionContext, behavior = 'press'): InteractionMachine {
  let down = false;
  return {
    change() {
      if (down && context.released) {
        down = false;
        if (behavior !== 'press') context.perform('started');
      } else if (!down && context.pressed) {
        down = true;
        if (behavior !== 'release') context.perform('performed');
      }
      if (!context.magnitude) context.cancel();
      else if (!down || behavior === 'release') context.start();
    },
  };
}
