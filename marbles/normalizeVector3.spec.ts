import { normalizeVector3 } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('normalizeVector3()', () => normalizeVector3(), {
  'gives the length 1': {
    source: '-a-|',
    result: '-A-|',
  },
}, { a: { x: 0, y: 3, z: 4 }, A: { x: 0, y: 0.6, z: 0.8 } });
