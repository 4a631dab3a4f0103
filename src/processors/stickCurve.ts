import { checkNumber } from '../checks/check';
import { magnitudeOf, scaled, type Vec2 } from '../math/vector';
import { defineProcessor, type Processor } from './processor';

/**
 * A response curve: raises a vector's length to the power `exponent`, and keeps its direction. Above 1 it gives
 * finer aim near the centre, and the same speed at the rim.
 *
 * ```ts
 * const look = vector2({ path: '<Gamepad>/rightStick', processors: [stickCurve(2), perSecond(300)] });
 * ```
 */
export function stickCurve(exponent = 2): Processor<Vec2> {
  return defineProcessor({
    name: 'stickCurve',
    valueType: 'vector2',
    parameters: { exponent: checkNumber('stickCurve: exponent', exponent, 0.1, 10) },
    process: (value) => scaled(value, (magnitudeOf(value) || 1) ** (exponent - 1)),
  });
}
