import { of } from 'rxjs';
import { normalize } from 'rx-input';
import { expect, test } from 'vitest';
import { collect } from '../test/support';
import { spec } from './support/spec';

// prettier-ignore
spec('normalize(0, 4, 2)', () => normalize(0, 4, 2), {
  'maps a range around its zero to -1…1': {
    source: '-a-b-c-|',
    result: '-A-B-C-|',
  },
}, { a: 0, A: -1, b: 2, B: 0, c: 3, C: 0.5 });

test('a range of no width gives 0', () => {
  expect(collect(of(1, 5).pipe(normalize(1, 1)))).toEqual([0, 0, 'complete']);
});

test('a range that starts above 0 gives 0…1', () => {
  expect(collect(of(2, 3, 6).pipe(normalize(2, 6)))).toEqual([0, 0.25, 1, 'complete']);
});
