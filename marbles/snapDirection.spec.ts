import { snapDirection } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('snapDirection(4)', () => snapDirection(4), {
  'keeps its direction until the input is well past the border': {
    source: 'o-a-b-c-b-o-|',
    result: 'o-u---r---o-|',
  },
  'has diagonals with eight ways': {
    source: 'a-b-c',
    result: 'u-e--',
    using:  () => snapDirection(8),
  },
  'lets go later than it takes hold': {
    source: 'w-u-w-o',
    result: 'o-u---o',
  },
}, { a: { x: 0.2, y: 0.9 }, b: { x: 0.7, y: 0.65 }, c: { x: 0.8, y: 0.5 }, w: { x: 0, y: 0.4 } });
