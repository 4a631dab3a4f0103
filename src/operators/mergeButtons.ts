import { endWith, map, merge, of, type Observable } from 'rxjs';
import { checkValues } from '../checks/values';
import { defineOperator } from './defineOperator';
import { oncePerChange } from './support/combine';
import { isDown, type Pressable } from './support/press';

/** A button's index and value, or `undefined` once all have been subscribed to. */
type Report = readonly [index: number, value: Pressable] | undefined;

/**
 * `true` while any of the buttons is held. With `merge`, one's release would end another's press. A stream that completes
 * counts as released, and the result completes when all have.
 *
 * ```text
 * key$          f-t-----f-
 * held$         f---t-f---
 * mergeButtons  f-t-----f-
 * ```
 *
 * ```ts
 * const clicks$ = fromEvent(document, 'click').pipe(momentary());
 * mergeButtons(jump, clicks$).subscribe((held) => console.log(held));
 * ```
 */
export function mergeButtons(...buttons: Observable<Pressable>[]): Observable<boolean> {
  const reports = buttons.map((button$, index) =>
    button$.pipe(
      checkValues('mergeButtons', 'button'),
      endWith(false),
      map((value): Report => [index, value]),
    ),
  );
  const anyHeld = defineOperator<Report, boolean>((context) => {
    let isHeld: boolean | undefined;
    // A first `false` waits for the initial values of the later streams.
    let mayEmit = false;
    const emit = (): void => {
      if (mayEmit && isHeld !== undefined) context.emitIfChanged(isHeld);
    };
    const onValue = oncePerChange<Pressable>(context, (latest) => {
      isHeld = latest.some((value = false) => isDown(value));
      mayEmit ||= isHeld;
      emit();
    });
    return (report) => {
      if (report) return onValue(...report);
      mayEmit = true;
      emit();
    };
  });
  return merge(...reports, of(undefined)).pipe(anyHeld);
}
