import { defineProcessor, type Processor } from './processor';

/**
 * Multiplies an axis by `factor`.
 *
 * ```ts
 * const zoom = axis('<Mouse>/scroll/y', { processors: [scale(0.1)] });
 * ```
 */
export function scale(factor = 1): Processor<number> {
  return defineProcessor({
    name: 'scale',
    valueType: 'axis',
    parameters: { factor },
    process: (value) => value * factor + 0,
  });
}
