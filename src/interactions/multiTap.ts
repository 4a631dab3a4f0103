import type { SchedulerLike } from 'rxjs';
import { checkNumber } from '../checks/check';
import { isDev, warnOfCall } from '../checks/dev';
import { optionsOf } from '../operators/define/timing';
import { defineInteraction, inSeconds, type Interaction } from './interaction';
import type { InteractionContext, InteractionMachine, InteractionOptions } from './support/types';

/** Options of {@link multiTap}. */
export interface MultiTapOptions extends InteractionOptions {
  /** The longest tap, in ms. Default 200. */
  readonly tapTime?: number;
  /** The longest gap, in ms. Default 750. */
  readonly tapDelay?: number;
}

/**
 * A double or multiple tap: starts at the first press and performs at the last release. A tap or gap that is too long
 * cancels.
 *
 * ```ts
 * const dodge = button('<Keyboard>/a', { interactions: [multiTap(2, { tapDelay: 250 })] });
 * ```
 */
export function multiTap(
  tapCount = 2,
  options: MultiTapOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): Interaction {
  const given = optionsOf(options, scheduler);
  const { pressPoint, tapTime, tapDelay } = given;
  const parameters = {
    tapCount: checkNumber('multiTap: tapCount', tapCount, 1),
    tapTime: inSeconds('multiTap: tapTime', tapTime),
    tapDelay: inSeconds('multiTap: tapDelay', tapDelay),
    pressPoint,
  };
  if (tapCount >= 50 && isDev() && process.env.NODE_ENV !== 'production')
    warnOfCall(
      `multiTap counts taps, and ${tapCount} looks like a time. Write multiTap(2, { tapDelay: ${tapCount} }).`,
    );
  const create = (context: InteractionContext): InteractionMachine =>
    tapMachine(context, tapCount, tapTime, tapDelay);
  return defineInteraction({ name: 'multiTap', parameters, pressPoint, create }, given);
}

export function tapMachine(
  context: InteractionContext,
  count: number,
  tapTime = context.settings.tapTime,
  tapDelay = context.settings.tapDelay,
): InteractionMachine {
  const { tapScale } = context.settings;
  let taps = 0;
  let down = false;
  return {
    timeout: () => context.cancel(),
    change() {
      if (!down && context.justPressed) {
        down = true;
        context.start();
        context.setTimeout(tapTime * tapScale, (count * tapTime + (count - 1) * tapDelay) * tapScale);
      } else if (down && context.released) {
        down = false;
        taps++;
        if (taps < count) context.setTimeout(tapDelay * tapScale);
        else context.perform();
      }
    },
  };
}
