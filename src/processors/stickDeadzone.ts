import { applyStickDeadzone } from '../math/deadzone';
import type { Vec2 } from '../math/vector';
import { nonZero } from '../operators/support/named';
import { checkDeadzone } from './support/checkDeadzone';
import { defineProcessor, type Processor } from './processor';

/**
 * A radial dead zone: maps a vector's length from `min…max` to `0…1`, keeping the direction. The bounds default to the
 * input's settings.
 *
 * ```ts
 * const aim = vector2('<Gamepad>/rightStick', { processors: [stickDeadzone(0.3)] });
 * ```
 */
export function stickDeadzone(min?: number, max?: number): Processor<Vec2> {
  checkDeadzone('stickDeadzone', min, max);
  return defineProcessor({
    name: 'stickDeadzone',
    valueType: 'vector2',
    parameters: { min: nonZero(min), max: nonZero(max) },
    process: ({ x, y }, { deadzoneMin, deadzoneMax }) =>
      applyStickDeadzone([x, y], 0, { deadzoneMin: min ?? deadzoneMin, deadzoneMax: max ?? deadzoneMax }),
  });
}
