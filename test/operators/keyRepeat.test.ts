import { button, repeatWhileHeld } from 'rx-input';
import { Subject } from 'rxjs';
import { expect, test } from 'vitest';
import { collect, withActions } from '../support';

function withKey(operator) {
  const kit = withActions({ left: button('<Keyboard>/a') });
  return { ...kit, steps: collect(kit.left.pipe(operator)) };
}

test('an interval of 0 gives one step, then 20 in each frame once the delay is over, and none after the release', () => {
  const { steps, keyboard, step, advance } = withKey(repeatWhileHeld(167, 0));
  step(keyboard, { a: 1 });
  advance({ ms: 150 });
  expect(steps.length).toBe(1);
  advance();
  expect(steps.length).toBe(21);
  advance();
  expect(steps.length).toBe(41);
  step(keyboard, { a: 0 });
  advance({ ms: 100 });
  expect(steps.length).toBe(41);
});

test('a rate can go to 0 and back while the key is held', () => {
  let interval = 50;
  const { steps, keyboard, step, advance } = withKey(repeatWhileHeld(100, () => interval, { burst: 3 }));
  step(keyboard, { a: 1 });
  advance({ ms: 110 });
  expect(steps.length).toBe(2);
  interval = 0;
  advance({ ms: 30 });
  expect(steps.length).toBe(5);
  interval = 50;
  advance({ ms: 50 });
  expect(steps.length).toBe(6);
});

test('a subscriber that lets go ends the burst', () => {
  const { scheduler, advance } = withActions({});
  const held$ = new Subject();
  let steps = 0;
  held$.pipe(repeatWhileHeld(20, 0, { scheduler })).subscribe(() => {
    steps++;
    if (steps === 4) held$.next(false);
  });
  held$.next(true);
  advance({ ms: 100 });
  expect(steps).toBe(4);
});

test("a function that gives a slider's text is an error of the stream, which says so", () => {
  const { left, keyboard, step } = withActions({ left: button('<Keyboard>/a') });
  const errors = [];
  left.pipe(repeatWhileHeld(() => '167', 33)).subscribe({ error: ({ message }) => errors.push(message) });
  step(keyboard, { a: 1 });
  expect(errors).toEqual([
    expect.stringContaining('delay must be a finite number from 0, not the string "167"'),
  ]);
});
