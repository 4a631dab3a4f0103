import { scaled, type Vec2 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Multiplies each component of a 2D vector by its own factor.
 *
 * ```ts
 * const look = vector2('<Mouse>/delta', { processors: [scaleVector2(0.2, 0.1)] });
 * ```
 */
export function scaleVector2(x = 1, y = 1): Processor<Vec2> {
  return defineProcessor({
    name: 'scaleVector2',
    valueType: 'vector2',
    parameters: { x, y },
    process: (value) => scaled(value, x, y),
  });
}
