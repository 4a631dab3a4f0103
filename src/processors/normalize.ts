import { checkNumber } from '../checks/check';
import { defineProcessor, type Processor } from './processor';

/**
 * Maps `min…max` to `0…1` or, where `min` is below `zero`, to `-1…1`.
 *
 * ```ts
 * const draw = axis('<Pen>/pressure', { processors: [normalize(0, 0.8)] });
 * ```
 */
export function normalize(min: number, max: number, zero = 0): Processor<number> {
  checkNumber('normalize: max', max, min);
  return defineProcessor({
    name: 'normalize',
    valueType: 'axis',
    parameters: { min, max, zero },
    process: (value) => {
      const share = max > min ? (value - min) / (max - min) : 0;
      return min < zero ? 2 * share - 1 : share;
    },
  });
}
