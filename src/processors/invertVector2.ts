import { scaled, type Vec2 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Flips the chosen components of a 2D vector; by default all.
 *
 * ```ts
 * const look = vector2('<Mouse>/delta', { processors: [invertVector2(false, true)] });
 * ```
 */
export function invertVector2(invertX = true, invertY = true): Processor<Vec2> {
  return defineProcessor({
    name: 'invertVector2',
    valueType: 'vector2',
    parameters: { invertX, invertY },
    process: (value) => scaled(value, invertX ? -1 : 1, invertY ? -1 : 1),
  });
}
