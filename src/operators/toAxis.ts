import { pipe, type OperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { FrameClock } from './support/FrameClock';
import { Since } from './define/Since';
import { timed, type TimingOptions } from './support/timed';

/** An axis at one moment. */
export interface AxisState {
  readonly value: number;
  readonly positive: boolean;
  readonly neutral: boolean;
  readonly negative: boolean;
  /** When the axis last changed between positive, neutral and negative. */
  readonly since: Since;
}

export function nextAxisState(value: number, before: AxisState | undefined, clock: FrameClock): AxisState {
  if (value === before?.value) return before;
  const since = before && Math.sign(before.value) === Math.sign(value) ? before.since : new Since(clock);
  return { value, positive: value > 0, neutral: value === 0, negative: value < 0, since };
}

/**
 * Turns an axis's values into states that record when its sign last changed. Emits for the first value, then on change.
 *
 * ```ts
 * steer.pipe(toAxis()).subscribe(({ positive, since }) => console.log(positive, since.frame));
 * ```
 */
export function toAxis(options: TimingOptions = {}): OperatorFunction<number, AxisState> {
  const tracking = timed<number, AxisState>(options, (run) => {
    const clock = new FrameClock(run);
    let state: AxisState | undefined;
    return (value) => {
      state = nextAxisState(value, state, clock);
      run.set(state);
    };
  });
  return pipe(checkValues('toAxis', 'axis'), tracking);
}
