import { invertVector3 } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('invertVector3()', () => invertVector3(), {
  'flips all components by default': {
    source: '-a-|',
    result: '-A-|',
  },
}, { a: { x: 1, y: 2, z: 3 }, A: { x: -1, y: -2, z: -3 } });
