import { scaleVector3 } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('scaleVector3(2, 3)', () => scaleVector3(2, 3), {
  'scales each component, by default by 1': {
    source: '-a-|',
    result: '-A-|',
  },
}, { a: { x: 1, y: 1, z: 1 }, A: { x: 2, y: 3, z: 1 } });
