import { EMPTY, Subject, take, throwError, timer } from 'rxjs';
import {
  FrameScheduler,
  button,
  createAction,
  createClock,
  createInput,
  fixedSteps,
  frameScheduler,
  hold,
} from 'rx-input';
import { record, replay } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { collect } from '../support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A game whose frames come when `frame(ms)` says. */
function game(options) {
  const scheduler = new FrameScheduler();
  const input = createInput({ scheduler, sources: [] });
  const keyboard = input.addDevice('Keyboard');
  const jump = createAction(input, button('<Keyboard>/space'));
  const driver$ = new Subject();
  const steps$ = fixedSteps(scheduler, { ...options, driver$ });
  const frame = (ms) => {
    vi.advanceTimersByTime(ms);
    driver$.next();
  };
  const tapIn = (ms) => {
    keyboard.press('space', performance.now() + ms);
    keyboard.release('space', performance.now() + ms + 5);
  };
  return { scheduler, steps$, frame, tapIn, jump };
}

test.each([
  [30, 7],
  [30, 16],
  [300, 16],
  [60, 50],
])('at %i Hz and frames of %i ms, each press is seen in exactly one step', (hz, frameTime) => {
  const { steps$, frame, tapIn, jump } = game({ hz });
  const seen = collect(steps$, () => jump.pressedThisFrame);
  for (let i = 0; i < 20; i++) tapIn(3 + i * 97);
  for (let time = 0; time < 2800; time += frameTime) frame(frameTime);
  expect([seen.filter(Boolean).length, seen.length]).toEqual([20, hz * 2.8]);
});

test('after ten minutes one frame runs a quarter of a second of steps, and each press of the stall has its own', () => {
  const { steps$, frame, tapIn, jump, scheduler } = game({ hz: 60 });
  const seen = collect(steps$, () => jump.pressedThisFrame);
  for (const ms of [100, 200, 5000, 599_900]) tapIn(ms);
  frame(600_000);
  expect([seen.length, seen.filter(Boolean).length]).toEqual([15, 4]);
  expect(scheduler.now()).toBeCloseTo(performance.now());
  frame(17);
  expect(seen.length).toBe(16);
});

test('a stall with more input than steps loses no event, and leaves no backlog', () => {
  const { steps$, frame, tapIn, jump } = game({ hz: 50, maxCatchUp: 60 });
  const [steps, jumps] = [collect(steps$), collect(jump.performed$)];
  for (let i = 0; i < 30; i++) tapIn(i * 100);
  frame(3000);
  expect([steps.length, jumps.length]).toEqual([3, 30]);
});

test('alpha comes once a frame after the steps, and all subscribers share one loop', () => {
  const { steps$, frame } = game({ hz: 50 });
  const start = performance.now();
  const log = [];
  steps$.alpha$.subscribe((alpha) => log.push(alpha));
  for (const name of 'ab')
    steps$.subscribe(({ frame, time, delta }) => log.push(`${name}${frame} ${time - start} ${delta}`));
  for (const ms of [10, 15, 40]) frame(ms);
  expect(log).toEqual([
    0.5,
    'a1 20 20',
    'b1 20 20',
    0.25,
    'a2 40 20',
    'b2 40 20',
    'a3 60 20',
    'b3 60 20',
    0.25,
  ]);
});

test('it stops in the middle of a frame when the last subscriber leaves, and leaves no timer', () => {
  const scheduler = new FrameScheduler();
  const steps = collect(fixedSteps(scheduler, { hz: 1000 }).pipe(take(3)), ({ frame }) => frame);
  vi.advanceTimersByTime(100);
  expect([steps, scheduler.frame, vi.getTimerCount()]).toEqual([[1, 2, 3, 'complete'], 3, 0]);
});

test('it refuses a scheduler that something else ticks, and a rate that is none', () => {
  for (const scheduler of [
    frameScheduler,
    new FrameScheduler(new Subject()),
    createClock(new FrameScheduler()),
    {},
  ])
    expect(() => fixedSteps(scheduler)).toThrow('new FrameScheduler()');
  for (const hz of [0, -1, NaN, Infinity])
    expect(() => fixedSteps(new FrameScheduler(), { hz })).toThrow('hz');
});

test('the steps end or fail with their driver', () => {
  const stepsOn = (driver$) => fixedSteps(new FrameScheduler(), { driver$ });
  const error = vi.fn();
  stepsOn(throwError(() => 'lost')).subscribe({ error });
  expect(error).toHaveBeenCalledWith('lost');
  expect(collect(stepsOn(EMPTY))).toEqual(['complete']);
});

test.each(['fixedSteps', 'update'])('what was begun before the first of %s takes its whole time', (loop) => {
  vi.advanceTimersByTime(5000);
  const scheduler = new FrameScheduler();
  const input = createInput({ scheduler, sources: [] });
  const charge = createAction(input, button('<Keyboard>/space', { interactions: [hold(500)] }));
  const clock = createClock(scheduler);
  const ends = [timer(500, scheduler), timer(500, clock), charge.performed$].map((each$) => collect(each$));
  input.addDevice('Keyboard').press('space');
  if (loop === 'fixedSteps') fixedSteps(scheduler).pipe(take(60)).subscribe();
  else input.update();
  if (loop === 'update') setInterval(() => input.update(), 16);
  vi.advanceTimersByTime(100);
  // A change of speed sets the clock's timers anew.
  for (const speed of [0, 1]) clock.speed = speed;
  vi.advanceTimersByTime(390);
  expect(ends.map(({ length }) => length > 0)).toEqual([false, false, false]);
  vi.advanceTimersByTime(50);
  expect(ends.map(({ length }) => length > 0)).toEqual([true, true, true]);
});

test('update leaves the ticks to the steps, also before the first', () => {
  const { scheduler, steps$, frame } = game({ hz: 50 });
  const input = createInput({ scheduler, sources: [] });
  steps$.subscribe();
  for (let i = 0; i < 10; i++) {
    frame(10);
    input.update();
  }
  expect(scheduler.frame).toBe(5);
});

test('a replay that was added before the first step plays at its own pace', () => {
  const { input, press, advance } = createTestInput();
  input.events$.subscribe();
  const recording = record(input);
  advance({ ms: 500 });
  press('<Keyboard>/a');
  advance();
  vi.advanceTimersByTime(5000);
  const scheduler = new FrameScheduler();
  const ghost = createInput({ scheduler, sources: [replay(recording.stop())] });
  const times = collect(ghost.events$, ({ time }) => time - start);
  const start = performance.now();
  fixedSteps(scheduler).pipe(take(40)).subscribe();
  vi.advanceTimersByTime(1000);
  expect(times[0]).toBe(500);
});
