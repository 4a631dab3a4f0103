import { map, pipe } from 'rxjs';
import { swipe } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('swipe({ maxDuration: 4 })', () => pipe(swipe({ maxDuration: 4 }), map(({ direction }) => direction)), {
  'needs a stroke that is long and quick': {
    source: 'a-b-a-----b-|',
    result: '--R---------|',
  },
  'counts up as up, and ignores a tap': {
    source: 'a-c-a-n',
    result: '--U----',
  },
  'names each of the other directions': {
    source: 'a-l-a-d',
    result: '--L---D',
  },
  'counts a stroke that is just long and just quick enough': {
    source: 'a---m',
    result: '----R',
  },
  'starts at the press, not where the finger was before': {
    source: 'lasb',
    result: '---R',
  },
  'measures from the place of the press': {
    source: 'sn',
    result: '-L',
  },
}, {
  a: { x: 0, y: 90, pressed: true },
  b: { x: 90, y: 90, pressed: false },
  c: { x: 0, y: 0, pressed: false },
  n: { x: 3, y: 90, pressed: false },
  l: { x: -90, y: 80, pressed: false },
  d: { x: 10, y: 180, pressed: false },
  m: { x: 40, y: 90, pressed: false },
  s: { x: 80, y: 90, pressed: true },
  L: 'left',
  D: 'down',
  R: 'right',
  U: 'up',
});
