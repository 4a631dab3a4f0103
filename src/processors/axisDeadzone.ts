import { applyAxisDeadzone } from '../math/deadzone';
import { nonZero } from '../operators/support/named';
import { checkDeadzone } from './support/checkDeadzone';
import { defineProcessor, type Processor } from './processor';

/**
 * A dead zone for an axis: maps `min…max` to `0…1`, keeping the sign. The bounds default to the input's settings.
 *
 * ```ts
 * const gas = axis('<Gamepad>/rightTrigger', { processors: [axisDeadzone(0.1, 0.9)] });
 * ```
 */
export function axisDeadzone(min?: number, max?: number): Processor<number> {
  checkDeadzone('axisDeadzone', min, max);
  return defineProcessor({
    name: 'axisDeadzone',
    valueType: 'axis',
    parameters: { min: nonZero(min), max: nonZero(max) },
    process: (value, { deadzoneMin, deadzoneMax }) =>
      applyAxisDeadzone(value, min ?? deadzoneMin, max ?? deadzoneMax),
  });
}
