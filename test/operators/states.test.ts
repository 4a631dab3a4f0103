import { Subject } from 'rxjs';
import * as rx from 'rx-input';
import { button, createActions, defineControls, momentary, pulse } from 'rx-input';
import { marbleTest } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, withActions } from '../support';

const jumping = () => withActions({ jump: rx.button('<Keyboard>/space') });

const SPACE = '<Keyboard>/space';

test.each([
  'pulse',
  'bufferedDirection',
  'pressedInBuffer',
  'releasedInBuffer',
  'pressedInTimeBuffer',
  'releasedInTimeBuffer',
  'cooldown',
  'repeatWhileHeld',
  'hold',
  'quickTap',
  'slowTap',
  'multiTap',
])('%s refuses a bad duration at the call', (name) => {
  for (const bad of [-1, NaN, Infinity])
    expect(() => rx[name](bad, name === 'repeatWhileHeld' ? 10 : undefined)).toThrow(
      new RegExp(`${name}.*${bad}`),
    );
});

test('a button state knows how long it has lasted, and of a press and release inside one frame', () => {
  const { jump, keyboard, advance } = jumping();
  const states = collect(jump.pipe(rx.toButton()));
  expect(states[0]).toMatchObject({ value: false, pressedThisFrame: false, releasedThisFrame: false });
  keyboard.press('space', 2);
  keyboard.release('space', 6);
  advance();
  expect(states[2]).toMatchObject({ value: false, pressedThisFrame: true, releasedThisFrame: true });
  advance({ frames: 3 });
  expect(states[2]).toMatchObject({
    pressedThisFrame: false,
    since: { frame: 1, time: 6, frames: 3, ms: 34 },
  });
});

test('a tracked press is reported once, and only while it is young', () => {
  const { jump, keyboard, step, advance } = jumping();
  const tracker = rx.trackButton(jump);
  expect(tracker.releasedWithin({ frames: 9 })).toBe(false);
  step(keyboard, { space: 1 });
  step(keyboard, { space: 0 });
  advance();
  expect([1, 2].map((frames) => tracker.pressedWithin({ frames }))).toEqual([false, true]);
  expect([29, 30].map((ms) => tracker.pressedWithin({ ms }))).toEqual([false, true]);
  expect([1, 2].map(() => tracker.acceptPress({ frames: 6 }))).toEqual([true, false]);
  expect([1, 2].map(() => tracker.acceptRelease({ ms: 50 }))).toEqual([true, false]);
});

test('a buffer can be accepted from its own subscriber', () => {
  const { jump, keyboard, step } = jumping();
  const accept$ = new Subject();
  const seen = collect(
    jump.pipe(rx.pressedInBuffer(6, { accept$ })),
    (wants) => (wants && accept$.next(0), wants),
  );
  step(keyboard, { space: 1 });
  expect(seen.sort()).toEqual([false, false, true]);
});

test('a vector that its owner reuses is not changed in what was emitted', () => {
  const source = new Subject();
  const seen = [
    collect(source.pipe(rx.bufferedDirection(1))),
    collect(source.pipe(rx.toTwinAxes()), ({ value }) => value),
  ];
  const vector = { x: 1, y: 0 };
  source.next(vector);
  source.next(Object.assign(vector, { y: 1 }));
  for (const each of seen)
    expect(each).toEqual([
      { x: 1, y: 0 },
      { x: 1, y: 1 },
    ]);
});

test('a change of direction is told from a change of speed', () => {
  const [zero, right] = [
    { x: 0, y: 0 },
    { x: 9, y: 0 },
  ];
  expect([zero, right, 0, -1].map(rx.hasDirection)).toEqual([false, true, false, true]);
  expect(rx.changedVelocity({ x: 0.2, y: 0 }, right, 5)).toBeUndefined();
  expect(rx.changedVelocity({ x: 0, y: -0.5 }, right, 5)).toEqual({ x: 0, y: -5 });
  expect(rx.changedVelocity(zero, right, 5)).toEqual(zero);
  expect(rx.changedVelocity(zero, right, 5, { ignoreZero: true })).toBeUndefined();
  expect([zero, { x: 1, y: -1 }, { x: -0.01, y: 1 }].map(rx.directionName)).toEqual([
    'neutral',
    'down-right',
    'up',
  ]);
});

test('as an operator too, a tap does not perform when focus is lost', () => {
  const { jump, keyboard, step, advance } = jumping();
  const seen = collect(jump.pipe(rx.quickTap()), ({ phase }) => phase);
  step(keyboard, { space: 1 });
  keyboard.cancel();
  advance();
  expect(seen).toEqual(['started', 'canceled']);
});

test('a tracker hears its button until it is disposed', () => {
  const button$ = new Subject();
  const tracker = rx.trackButton(button$, { scheduler: new rx.FrameScheduler() });
  button$.next(true);
  tracker.dispose();
  button$.next(false);
  expect([tracker.pressedWithin({ frames: 1 }), tracker.releasedWithin({ frames: 1 })]).toEqual([
    true,
    false,
  ]);
});

test('a tracker that has heard nothing has no release to give', () => {
  const tracker = rx.trackButton(new Subject());
  expect([tracker.releasedWithin({ ms: 50 }), tracker.acceptRelease({ ms: 50 })]).toEqual([false, false]);
});

test('a pinch needs both fingers, and starts from 1 again after either has lifted', () => {
  const [first, second] = [new Subject(), new Subject()];
  const scales = collect(first.pipe(rx.pinch(second)), ({ scale }) => scale);
  const at = (x, pressed = true) => ({ x, y: 0, pressed });
  first.next(at(0));
  for (const x of [0, 10, 20]) second.next(at(x));
  first.next(at(0, false));
  second.next(at(40));
  first.next(at(0));
  second.next(at(40, false));
  second.next(at(80));
  expect(scales).toEqual([1, 2, 1, 1]);
});

test('three slow presses make three pulses through momentary', () =>
  marbleTest(
    ({ input, play, expectObservable }) => {
      play(SPACE, '-10--10--10--');
      const { jump } = createActions(input, defineControls({ maps: { play: { jump: button(SPACE) } } }))
        .actions.play;
      expectObservable(jump.performed$.pipe(momentary(), pulse(2))).toBe('-t-f-t-f-t-f');
    },
    { unit: 'ms' },
  ));
