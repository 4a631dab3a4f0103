import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkChoice } from '../checks/check';
import { checkValues } from '../checks/values';
import { defineOperator } from './defineOperator';
import { combineWith } from './support/combine';
import { isDown, type Pressable } from './support/press';

/**
 * Combines two opposite buttons into an axis (-1, 0, 1), with the source as the negative one. While both are held,
 * `policy` gives 0 (`'neutral'`), the one pressed last, or the one pressed first. Completes with the source.
 *
 * ```ts
 * const left$ = input.control('<Keyboard>/a');
 * const right$ = input.control('<Keyboard>/d');
 * left$.pipe(resolveOpposites(right$, 'last')).subscribe((side) => console.log(side));
 * ```
 */
export function resolveOpposites(
  positive$: Observable<Pressable>,
  policy: 'neutral' | 'last' | 'first' = 'neutral',
): OperatorFunction<Pressable, number> {
  checkChoice('resolveOpposites: policy', policy, ['neutral', 'last', 'first']);
  const check = checkValues<Pressable>('resolveOpposites', 'button');
  const resolve = defineOperator<Pressable, number>((context) => {
    /** In the order of pressing. */
    const held = new Set<number>();
    const setSide = (side: number, value: Pressable = false): void => {
      if (isDown(value)) held.add(side);
      else held.delete(side);
    };
    return combineWith(context, [check(positive$)], ([negative, positive]) => {
      setSide(1, positive);
      setSide(-1, negative);
      const [first = 0, second] = held;
      if (!second || policy === 'first') context.emitIfChanged(first);
      else context.emitIfChanged(policy === 'last' ? second : 0);
    });
  });
  return pipe(check, resolve);
}
