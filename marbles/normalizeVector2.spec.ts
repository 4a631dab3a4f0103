import { normalizeVector2 } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('normalizeVector2()', () => normalizeVector2(), {
  'gives the length 1, and leaves zero': {
    source: '-a-b-|',
    result: '-A-B-|',
  },
}, { a: { x: 3, y: 4 }, A: { x: 0.6, y: 0.8 }, b: { x: 0, y: 0 }, B: { x: 0, y: 0 } });
