import { axisDeadzone } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('axisDeadzone(0.2, 0.8)', () => axisDeadzone(0.2, 0.8), {
  'maps min…max to 0…1 and keeps the sign': {
    source: '-a-b-c-|',
    result: '-A-B-C-|',
  },
}, { a: 0.1, A: 0, b: -0.35, B: -0.25, c: 0.9, C: 1 });
