import { pipe, type Observable, type OperatorFunction, type SchedulerLike, type Subscription } from 'rxjs';
import { checkValues } from '../checks/values';
import type { Span } from './define/Since';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
import { edges, type Pressable } from './support/press';
import { afterSpan, checkSpan } from './support/span';

/**
 * Buffers a press until `ready$` is true, and then emits `true` once. The press expires after `span`.
 *
 * ```text
 * source  f-tf------tf--------
 * ready$  f---t-f----------t--
 * result  ----t---------------   within 3 frames
 * ```
 *
 * ```ts
 * jump.pipe(bufferedPress(grounded$, { frames: 6 })).subscribe(() => console.log('leap'));
 * ```
 */
export function bufferedPress(
  ready$: Observable<boolean>,
  span: Span,
  options: TimingOptions | SchedulerLike = {},
): OperatorFunction<Pressable, true> {
  checkSpan('bufferedPress', span);
  const buffering = defineOperator<Pressable, true>((context) => {
    const isPress = edges(true);
    let ready = false;
    /** Set while a press is waiting. */
    let expiry: Subscription | undefined;
    const forget = (): void => {
      expiry?.unsubscribe();
      expiry = undefined;
    };
    const fire = (): void => {
      if (!ready || !expiry) return;
      forget();
      context.emit(true);
    };
    context.listen(ready$, (value) => {
      ready = value;
      fire();
    });
    return (value) => {
      if (!isPress(value)) return;
      forget();
      expiry = afterSpan(context, span, forget);
      fire();
    };
  }, options);
  return pipe(checkValues('bufferedPress', 'button'), buffering);
}
