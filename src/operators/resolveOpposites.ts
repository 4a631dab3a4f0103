import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkChoice } from '../checks/check';
import { checkValues } from '../checks/values';
import { isDown, type Pressable } from './support/press';
import { timed } from './support/timed';
import { withOthers, type Indexed } from './support/withOthers';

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
  const resolve = timed<Indexed<Pressable>, number>({}, (run) => {
    const held = new Set<number>();
    return ({ index, value }) => {
      const side = index === 0 ? -1 : 1;
      if (isDown(value)) held.add(side);
      else held.delete(side);
      const [first = 0, second] = held;
      if (!second || policy === 'first') run.set(first);
      else run.set(policy === 'last' ? second : 0);
    };
  });
  const check = checkValues<Pressable>('resolveOpposites', 'button');
  return pipe(check, withOthers([check(positive$)]), resolve);
}
