import { invertVector2 } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('invertVector2(false, true)', () => invertVector2(false, true), {
  'flips the chosen components': {
    source: '-a-b-|',
    result: '-A-B-|',
  },
  'flips both by default': {
    source: 'ur',
    result: 'dl',
    using:  () => invertVector2(),
  },
}, { a: { x: 1, y: 2 }, A: { x: 1, y: -2 }, b: { x: 0, y: 0 }, B: { x: 0, y: 0 } });
