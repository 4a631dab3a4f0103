import { defineProcessor, type Processor } from './processor';

/**
 * Flips the sign of an axis.
 *
 * ```ts
 * const pitch = axis('<Gamepad>/leftStick/y', { processors: [invert()] });
 * ```
 */
export function invert(): Processor<number> {
  return defineProcessor({ name: 'invert', valueType: 'axis', process: (value) => 0 - value });
}
