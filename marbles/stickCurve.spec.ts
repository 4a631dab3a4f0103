import { stickCurve } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('stickCurve(2)', () => stickCurve(2), {
  'squares the length, and keeps the direction and the rim': {
    source: 'o-a-e-|',
    result: 'o-A-e-|',
  },
}, { a: { x: 0.3, y: -0.4 }, A: { x: 0.15, y: -0.2 } });
