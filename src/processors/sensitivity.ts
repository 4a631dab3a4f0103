import { checkNumber } from '../checks/check';
import { scaled, type Vec2 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Multiplies both components of a 2D vector by one factor, so that a sensitivity slider needs only one option.
 *
 * ```ts
 * const look = createAction(input, vector2('<Mouse>/delta', { processors: [sensitivity(0.2)] }));
 * setOption(look, 'sensitivity:factor', 0.3);
 * ```
 */
export function sensitivity(factor = 1): Processor<Vec2> {
  return defineProcessor({
    name: 'sensitivity',
    valueType: 'vector2',
    parameters: { factor: checkNumber('sensitivity: factor', factor) },
    process: (value) => scaled(value, factor),
  });
}
