import { pipe, type OperatorFunction, type SchedulerLike } from 'rxjs';
import { checkValues } from '../checks/values';
import { snapshot } from '../math/vector';
import type { OperatorContext } from './define/OperatorContext';
import type { Since } from './define/Since';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';

/** An axis at one moment. */
export interface AxisState {
  readonly value: number;
  readonly positive: boolean;
  readonly neutral: boolean;
  readonly negative: boolean;
  /** When the axis last changed between positive, neutral and negative. */
  readonly since: Since;
}

export function nextAxisState(
  value: number,
  before: AxisState | undefined,
  context: OperatorContext<never>,
): AxisState {
  if (value === before?.value) return before;
  const since = before && Math.sign(before.value) === Math.sign(value) ? before.since : context.since();
  return { value, positive: value > 0, neutral: value === 0, negative: value < 0, since };
}

/**
 * Turns an axis's values into states that record when its sign last changed. Emits for the first value, then on change.
 *
 * ```ts
 * steer.pipe(toAxis()).subscribe(({ positive, since }) => console.log(positive, since.frame));
 * ```
 */
export function toAxis(options: TimingOptions | SchedulerLike = {}): OperatorFunction<number, AxisState> {
  const tracking = defineOperator<number, AxisState>((context) => {
    let state: AxisState | undefined;
    return (value) => {
      state = nextAxisState(snapshot(value), state, context);
      context.emitIfChanged(state);
    };
  }, options);
  return pipe(checkValues('toAxis', 'axis'), tracking);
}
