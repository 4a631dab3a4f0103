import { Observable, type OperatorFunction, type SchedulerLike } from 'rxjs';
import type { OperatorContext } from './define/OperatorContext';
import { OperatorRun } from './define/OperatorRun';
import { optionsOf, type TimingOptions } from './define/timing';

/**
 * Makes an operator of your own, which is on the same clock as the built-in ones. `create` runs for each subscription,
 * holds its state, and returns the handler for each value. No handler or timer is called while another runs, and what
 * one throws becomes the stream's error.
 *
 * ```ts
 * const delayed = defineOperator<boolean>((context) => (pressed) => {
 *   context.after(100, () => context.emit(pressed)); // game time, if `jump` is on a clock
 * });
 * jump.pipe(delayed).subscribe(console.log);
 * ```
 */
export function defineOperator<T, R = T>(
  create: (context: OperatorContext<R>) => (value: T) => void,
  options: TimingOptions | SchedulerLike = {},
): OperatorFunction<T, R> {
  const { scheduler } = optionsOf(options);
  return (source$) =>
    new Observable<R>((subscriber) => new OperatorRun<T, R>(subscriber, scheduler).start(source$, create));
}
