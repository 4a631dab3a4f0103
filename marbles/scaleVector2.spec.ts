import { scaleVector2 } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('scaleVector2(2, 3)', () => scaleVector2(2, 3), {
  'scales each component': {
    source: '-a-|',
    result: '-A-|',
  },
}, { a: { x: 1, y: 1 }, A: { x: 2, y: 3 } });
