import { pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkChoice } from '../checks/check';
import { checkValues } from '../checks/values';
import { defineOperator } from './defineOperator';

/**
 * Emits an axis's value each time it becomes positive, neutral or negative, and the first value if it starts that way.
 *
 * ```ts
 * steer.pipe(becomes('positive')).subscribe(() => console.log('turned right'));
 * ```
 */
export function becomes(side: 'positive' | 'neutral' | 'negative'): MonoTypeOperatorFunction<number> {
  const sign = checkChoice('becomes: side', side, ['negative', 'neutral', 'positive']) - 1;
  const detecting = defineOperator<number>((context) => {
    let wasOnSide = false;
    return (value) => {
      const isOnSide = Math.sign(value || 0) === sign;
      if (isOnSide && !wasOnSide) context.emit(value || 0);
      wasOnSide = isOnSide;
    };
  });
  return pipe(checkValues('becomes', 'axis'), detecting);
}
