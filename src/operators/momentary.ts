import { Observable, type OperatorFunction } from 'rxjs';
import { relay } from '../operators/support/relay';

/**
 * Turns each event into `true`, then `false`, so that clicks, messages and `performed$` can feed operators that expect
 * a button. Emits nothing until the first event.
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
  return (source$) =>
    new Observable((subscriber) => {
      let waiting = 0;
      let ended = false;
      // A value that a subscriber causes waits until the previous press has been released.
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
