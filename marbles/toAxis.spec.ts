import { map, of, pipe } from 'rxjs';
import { toAxis } from 'rx-input';
import { expect, test } from 'vitest';
import { collect } from '../test/support';
import { spec } from './support/spec';

// prettier-ignore
spec('toAxis()', () => pipe(toAxis(), map(({ value, positive, since }) => ({ value, positive, since: since.time }))), {
  'knows since when it has been on its side': {
    source: '0-1-2-2-n-|',
    result: 'A-B-C---D-|',
  },
}, {
  n: -1,
  A: { value: 0, positive: false, since: 0 },
  B: { value: 1, positive: true, since: 2 },
  C: { value: 2, positive: true, since: 2 },
  D: { value: -1, positive: false, since: 8 },
});

test('exactly one of negative, neutral and positive is true', () => {
  const sides = (state) => ['negative', 'neutral', 'positive'].filter((side) => state[side]).join();
  expect(collect(of(-0.1, 0, 0.1).pipe(toAxis()), sides)).toEqual([
    'negative',
    'neutral',
    'positive',
    'complete',
  ]);
});
