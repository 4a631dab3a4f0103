import { map, pipe } from 'rxjs';
import { pinch } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('pinch(other$)', ({ other$ }) => pipe(pinch(other$), map(({ scale }) => scale)), {
  'starts at 1 each time that two fingers are down': {
    source: 'a-----------|',
    other$: '--b-c-n-c----',
    result: '--1-2---1---|',
  },
  'relative gives the change since the last emission, and passes over fingers on one point': {
    using: ({ other$ }) => pipe(pinch(other$, { relative: true }), map(({ scale }) => scale)),
    source: 'a-------------|',
    other$: '--b-c-a-d-n-c--',
    result: '--1-2---3---1-|',
  },
  'measures from where the fingers came down': {
    source: 'a------',
    other$: '--b-c-d',
    result: '--1-2-6',
  },
}, {
  a: { x: 0, y: 0, pressed: true },
  b: { x: 50, y: 0, pressed: true },
  c: { x: 100, y: 0, pressed: true },
  d: { x: 300, y: 0, pressed: true },
  n: { x: 100, y: 0, pressed: false },
});
