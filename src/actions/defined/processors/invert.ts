import { checkedCall, isUnchecked } from '../../../checks/calls/checkedCall';
import { defineProcessor, type Processor } from './processor';

/**
 * Flips the sign of an axis.
 *
 * ```ts
 * const pitch = axis('<Gamepad>/leftStick/y', { processors: [invert()] });
 * ```
 */
export function invert(): Processor<number> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production') return checkedCall('invert', invert, arguments);
  return defineProcessor({ name: 'invert', valueType: 'axis', process: (value) => 0 - value });
}
