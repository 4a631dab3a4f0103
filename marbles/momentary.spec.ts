import { Subject } from 'rxjs';
import { momentary } from 'rx-input';
import { expect, test } from 'vitest';
import { spec } from './support/spec';

// prettier-ignore
spec('momentary()', () => momentary(), {
  'makes a press and its release of each value': {
    source: '-1----0----|',
    result: '-(tf)-(tf)-|',
  },
});

test('a value that a subscriber causes waits for the release', () => {
  const source = new Subject();
  const seen = [];
  source.pipe(momentary()).subscribe((down) => seen.push(down) === 1 && source.next());
  source.next();
  expect(seen).toEqual([true, false, true, false]);
});
