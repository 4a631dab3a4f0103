import type { OperatorFunction } from 'rxjs';
import { defineOperator } from './defineOperator';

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
  return defineOperator((context) => () => {
    context.emit(true);
    context.emit(false);
  });
}
