import { sensitivity } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('sensitivity(2)', () => sensitivity(2), {
  'multiplies both components': {
    source: 'o-a-o-|',
    result: 'o-A-o-|',
  },
}, { a: { x: 0.3, y: -0.4 }, A: { x: 0.6, y: -0.8 } });
