import { pipe, type MonoTypeOperatorFunction, type SchedulerLike } from 'rxjs';
import { checkNumber } from '../checks/check';
import { checkValues } from '../checks/values';
import { limit, snapshot } from '../math/vector';
import { optionsOf, type TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
import { withRange } from './support/outputRange';

/** Options of {@link smoothAxis}. */
export interface SmoothAxisOptions extends TimingOptions {
  /** The speed away from zero, in units per second. Default 3. */
  readonly rise?: number;
  /** The speed towards zero, in units per second. Default 3. */
  readonly fall?: number;
  /** Jump to zero when the input reverses. Default `true`. */
  readonly snap?: boolean;
}

/**
 * Smooths an axis like Unity's old `GetAxis`: starts at zero and moves towards the input at a limited speed. Emits once
 * a frame while moving, and the value at a given time is the same at any frame rate. Completes after the source, once
 * the target is reached.
 *
 * ```ts
 * const run = axis('<Gamepad>/dpad/x').pipe(smoothAxis({ rise: 5 }));
 * ```
 */
export function smoothAxis(
  options: SmoothAxisOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<number> {
  const given = optionsOf(options, scheduler);
  const { rise = 3, fall = 3, snap = true } = given;
  checkNumber('smoothAxis: rise', rise, 0.001);
  checkNumber('smoothAxis: fall', fall, 0.001);

  const valueAfter = (seconds: number, from: number, target: number): number => {
    const turningPoint =
      from * target <= 0 ? 0 : Math.sign(from) * Math.min(Math.abs(from), Math.abs(target));
    const rising = seconds - Math.abs(from - turningPoint) / fall;
    const [start, end, reach] =
      rising < 0 ? [from, turningPoint, seconds * fall] : [turningPoint, target, rising * rise];
    return limit(end, start - reach, start + reach) + 0;
  };

  const smoothing = defineOperator<number, number>((context) => {
    let from = 0;
    let target = 0;
    let startTime = 0;
    let moving = false;
    let begun = false;
    const currentValue = (): number =>
      moving ? valueAfter((context.now() - startTime) / 1000, from, target) : target;
    const step = (): void => {
      const value = currentValue();
      moving = value !== target;
      if (moving) context.nextFrame(step);
      context.emitIfChanged(value);
    };
    const setTarget = (value: number): void => {
      from = currentValue();
      if (snap && from * value < 0) from = 0;
      target = value;
      startTime = context.now();
      if (!moving && from !== target) {
        moving = true;
        context.nextFrame(step);
      }
    };
    return (source) => {
      const value = snapshot(source);
      if (value !== target) setTarget(value);
      if (!begun) {
        begun = true;
        context.emitIfChanged(0);
      }
    };
  }, given);
  return withRange('input', pipe(checkValues('smoothAxis', 'axis'), smoothing));
}
