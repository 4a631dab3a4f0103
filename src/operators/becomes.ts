import { distinctUntilChanged, filter, pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkChoice } from '../checks/check';
import { checkValues } from '../checks/values';

/**
 * Emits an axis's value each time it becomes positive, neutral or negative, and the first value if it starts that way.
 *
 * ```ts
 * steer.pipe(becomes('positive')).subscribe(() => console.log('turned right'));
 * ```
 */
export function becomes(side: 'positive' | 'neutral' | 'negative'): MonoTypeOperatorFunction<number> {
  const sign = checkChoice('becomes: side', side, ['negative', 'neutral', 'positive']) - 1;
  return pipe(
    checkValues<number>('becomes', 'axis'),
    distinctUntilChanged((a, b) => Math.sign(a) === Math.sign(b)),
    filter((value) => Math.sign(value) === sign),
  );
}
