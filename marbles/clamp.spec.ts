import { clamp } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('clamp(0, 0.5)', () => clamp(0, 0.5), {
  'keeps within the bounds': {
    source: '-a-b-c-|',
    result: '-A-B-C-|',
  },
}, { a: -1, A: 0, b: 0.25, B: 0.25, c: 1, C: 0.5 });
