import { BehaviorSubject, Subject, of } from 'rxjs';
import { mergeButtons, momentary } from 'rx-input';
import { expect, test } from 'vitest';
import { collect } from '../test/support';
import { spec } from './support/spec';

// prettier-ignore
spec('mergeButtons(source, other$)', ({ other$ }) => (source$) => mergeButtons(source$, other$), {
  'is true while any is held': {
    source: 'f-t---f-----|',
    other$: 'f---t---f-|',
    result: 'f-t-----f---|',
  },
  'takes a stream that completes for released': {
    source: 'f-----t-f-|',
    other$: '--t-|',
    result: 'f-t-f-t-f-|',
  },
});

test('starts with true alone if a later button is held', () => {
  expect(collect(mergeButtons(new BehaviorSubject(0), new BehaviorSubject(1)))).toEqual([true]);
});

test('is silent until a button has a value, and completes at once without any', () => {
  expect([collect(mergeButtons(new Subject())), collect(mergeButtons())]).toEqual([[], ['complete']]);
});

test('keeps each of several clicks that come at once', () => {
  const seen = collect(mergeButtons(new BehaviorSubject(false), of(1, 2).pipe(momentary())));
  expect(seen).toEqual([true, false, true, false]);
});
