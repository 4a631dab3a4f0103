import { defineProcessor, type Processor } from './processor';

/** Multiplies an axis by `factor`. */
export function scale(factor = 1): Processor<number> {
  return defineProcessor({
    name: 'scale',
    valueType: 'axis',
    parameters: { factor },
    process: (value) => value * factor + 0,
  });
}
