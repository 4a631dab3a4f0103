import { normalize } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('normalize(0, 4, 2)', () => normalize(0, 4, 2), {
  'maps a range around its zero to -1…1': {
    source: '-a-b-c-|',
    result: '-A-B-C-|',
  },
}, { a: 0, A: -1, b: 2, B: 0, c: 3, C: 0.5 });
