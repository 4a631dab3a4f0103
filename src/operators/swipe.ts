import { pipe, type OperatorFunction, type SchedulerLike } from 'rxjs';
import { checkNumber } from '../checks/check';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { magnitudeOf, vec2, type TouchPoint, type Vec2 } from '../math/vector';
import { optionsOf, type TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';

/** A quick stroke of one finger. */
export interface Swipe {
  readonly direction: 'up' | 'down' | 'left' | 'right';
  /** From start to end in CSS pixels, +y up. */
  readonly delta: Vec2;
  /** In ms. */
  readonly duration: number;
}

/** Options of {@link swipe}. */
export interface SwipeOptions extends TimingOptions {
  /** In CSS pixels. Default 40. */
  readonly minDistance?: number;
  /** In ms. Default 500. */
  readonly maxDuration?: number;
}

/**
 * Emits when a finger lifts after a quick stroke. A canceled touch is not a swipe.
 *
 * ```ts
 * const finger$ = input.control('<Touchscreen>/primaryTouch');
 * finger$.pipe(swipe()).subscribe(({ direction }) => console.log(direction));
 * ```
 */
export function swipe(
  options: SwipeOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<TouchPoint, Swipe> {
  const given = optionsOf(options, scheduler);
  const { minDistance = 40, maxDuration = 500 } = given;
  checkNumber('swipe: minDistance', minDistance);
  checkMs('swipe: maxDuration', maxDuration);
  const detecting = defineOperator<TouchPoint, Swipe>((context) => {
    let start: (Vec2 & { time: number }) | undefined;
    return ({ x, y, pressed }) => {
      const time = context.now();
      if (pressed) start ??= { x, y, time };
      if (pressed || !start) return;
      const delta = vec2(x - start.x, start.y - y);
      const duration = time - start.time;
      start = undefined;
      if (context.isCanceled() || duration > maxDuration || magnitudeOf(delta) < minDistance) return;
      context.emit({ direction: directionOf(delta), delta, duration });
    };
  }, given);
  return pipe(checkValues('swipe', 'touch'), detecting);
}

function directionOf({ x, y }: Vec2): Swipe['direction'] {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left';
  return y > 0 ? 'up' : 'down';
}
