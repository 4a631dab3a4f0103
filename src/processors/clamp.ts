import { checkNumber } from '../checks/check';
import { limit } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Keeps an axis between `min` and `max`.
 *
 * ```ts
 * const zoom = axis('<Mouse>/scroll/y', { processors: [clamp(-1, 1)] });
 * ```
 */
export function clamp(min: number, max: number): Processor<number> {
  checkNumber('clamp: max', max, min);
  return defineProcessor({
    name: 'clamp',
    valueType: 'axis',
    parameters: { min, max },
    process: (value) => limit(value, min, max),
  });
}
