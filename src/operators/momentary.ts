import { Observable, type OperatorFunction } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { relay } from '../time/relay';

/**
 * Makes a press and its release of each value, so that clicks, messages and `performed$` can feed the operators
 * that follow a button. It emits nothing until the first value.
 *
 * ```text
 * source       -x-----x---
 * momentary()  -(tf)--(tf)
 * ```
 *
 * ```ts
 * jump.performed$.pipe(momentary(), pulse(100)).subscribe((flashing) => console.log(flashing));
 * ```
 */
export function momentary(): OperatorFunction<unknown, boolean> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('momentary', momentary, arguments);
  return (source$) =>
    new Observable((subscriber) => {
      let waiting = 0;
      let ended = false;
      // A value that a subscriber causes waits for the release of the press before it.
      const next = (): void => {
        waiting++;
        if (waiting > 1) return;
        for (; waiting > 0; waiting--) {
          subscriber.next(true);
          subscriber.next(false);
        }
        if (ended) subscriber.complete();
      };
      relay(subscriber, source$, {
        next,
        error: (error) => subscriber.error(error),
        complete() {
          ended = true;
          if (!waiting) subscriber.complete();
        },
      });
    });
}
