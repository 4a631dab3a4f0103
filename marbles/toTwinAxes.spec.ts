import { map, pipe } from 'rxjs';
import { toTwinAxes } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('toTwinAxes()', ({ y$ }) => pipe(y$ ? toTwinAxes(y$) : toTwinAxes(), map(({ angle, neutral }) => ({ angle, neutral }))), {
  'gives degrees clockwise from up': {
    source: 'o-u-r-r-l-|',
    result: 'A-B-C---D-|',
  },
  'takes two streams of numbers': {
    source: '0---1---|',
    y$:     '0-1---0-|',
    result: 'A-B-E-C-|',
  },
}, {
  A: { angle: 0, neutral: true },
  B: { angle: 0, neutral: false },
  C: { angle: 90, neutral: false },
  D: { angle: 270, neutral: false },
  E: { angle: 45, neutral: false },
});
