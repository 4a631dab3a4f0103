import { scale } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('scale(2)', () => scale(2), {
  'multiplies': {
    source: '-a-b-|',
    result: '-A-B-|',
  },
}, { a: 0.25, A: 0.5, b: -1, B: -2 });
