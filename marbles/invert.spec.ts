import { invert } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('invert()', () => invert(), {
  'flips the sign': {
    source: '-a-b-c-|',
    result: '-A-B-C-|',
  },
}, { a: 1, A: -1, b: 0, B: 0, c: -0.5, C: 0.5 });
