import { normalized, type Vec2 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * Gives a 2D vector the length 1. Zero stays zero.
 *
 * ```ts
 * const heading = vector2('<Gamepad>/leftStick', { processors: [normalizeVector2()] });
 * ```
 */
export function normalizeVector2(): Processor<Vec2> {
  return defineProcessor({ name: 'normalizeVector2', valueType: 'vector2', process: normalized });
}
