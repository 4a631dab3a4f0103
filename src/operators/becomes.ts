import { distinctUntilChanged, filter, pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { checkChoice } from '../checks/check';

/**
 * Emits an axis's value each time it becomes positive, neutral or negative, and the first value if it starts that way.
 *
 * ```ts
 * steer.pipe(becomes('positive')).subscribe(() => console.log('turned right'));
 * ```
 */
export function becomes(side: 'positive' | 'neutral' | 'negative'): MonoTypeOperatorFunction<number> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('becomes', becomes, arguments);
  const sign = checkChoice('becomes: side', side, ['negative', 'neutral', 'positive']) - 1;
  return pipe(
    distinctUntilChanged((a, b) => Math.sign(a) === Math.sign(b)),
    filter((value) => Math.sign(value) === sign),
  );
}
