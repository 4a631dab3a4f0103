import { Subject, debounceTime, interval, observeOn, of, take } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import {
  FrameScheduler,
  bufferedDirection,
  button,
  createAction,
  createInput,
  frameScheduler,
  pressedInBuffer,
  pulse,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect, unhandledErrors, withActions } from '../support';

const plainRun = (body) =>
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(body);
const BOOLEANS = { t: true, f: false };

test('a tick delivers changes and timers in time order, changes first, and then frames$', () => {
  const { input, scheduler, plug } = createTestInput();
  const keyboard = plug('Keyboard');
  const log = [];
  const note = (what) => log.push(`${what}@${scheduler.now()}`);
  input.events$.subscribe(({ control }) => note(control.name));
  scheduler.frames$.subscribe(() => note('frame'));
  scheduler.schedule(() => note('timer'), 5);
  for (const [key, time] of [
    ['c', 10],
    ['d', 11],
    ['b', 5],
    ['a', 2],
  ])
    keyboard.press(key, time);
  scheduler.tick(10);
  keyboard.press('e', 3);
  scheduler.tick(20);
  expect(log).toEqual(['a@2', 'b@5', 'timer@5', 'c@10', 'frame@10', 'e@10', 'd@11', 'frame@20']);
});

test('two inputs on one scheduler are delivered in one order of time', () => {
  const scheduler = new FrameScheduler();
  const times = [];
  for (const stamps of [
    [1, 4],
    [2, 3],
  ]) {
    const input = createInput({ scheduler });
    const keyboard = input.addDevice('Keyboard');
    input.events$.subscribe(({ time }) => times.push(time));
    for (const time of stamps) keyboard.toggle('a', time);
  }
  scheduler.tick(9);
  expect(times).toEqual([1, 2, 3, 4]);
});

test('time never runs backwards, and the first frame has no delta', () => {
  const scheduler = new FrameScheduler();
  const frames = collect(scheduler.frames$);
  expect([scheduler.now(), scheduler.frame]).toEqual([0, 0]);
  for (const time of [100, 90, 116]) scheduler.tick(time);
  expect(frames.map(Object.values)).toEqual([
    [1, 100, 0],
    [2, 100, 0],
    [3, 116, 16],
  ]);
  expect(() => scheduler.tick(NaN)).toThrow(RangeError);
  expect(scheduler.frame).toBe(3);
});

test('a press made in frames$ is delivered in that tick, and a poller sees it once wherever it stands', () => {
  const { jump, keyboard, scheduler, advance } = withActions({ jump: button('<Keyboard>/space') });
  const inside = collect(scheduler.frames$, () => jump.pressedThisFrame);
  scheduler.frames$.pipe(take(1)).subscribe(() => keyboard.press('space'));
  const after = [1, 2, 3].map(() => (advance(), jump.pressedThisFrame));
  expect({ inside, after }).toEqual({ inside: [false, true, false], after: [true, false, false] });
});

test("RxJS's own operators run on it", () => {
  const scheduler = new FrameScheduler();
  const source = new Subject();
  const debounced = collect(source.pipe(debounceTime(100, scheduler)), () => scheduler.now());
  const observed = collect(of('a').pipe(observeOn(scheduler)));
  const beats = collect(interval(30, scheduler).pipe(take(3)), () => scheduler.now());
  source.next(0);
  expect(observed).toEqual([]);
  scheduler.tick(500);
  expect({ debounced, observed, beats }).toEqual({
    debounced: [100],
    observed: ['a', 'complete'],
    beats: [30, 60, 90, 'complete'],
  });
});

test('endless work for one instant does not hang a tick, and a throwing timer stops nothing', async () => {
  const errors = unhandledErrors();
  const scheduler = new FrameScheduler();
  const frames = collect(scheduler.frames$);
  scheduler.schedule(() => {
    throw new Error('boom');
  });
  const endless = interval(0, scheduler).subscribe();
  scheduler.tick(1);
  endless.unsubscribe();
  expect(frames).toHaveLength(1);
  await expect.poll(() => errors).toEqual(['boom']);
});

test('a driver is subscribed to only while an input, a timer or a subscriber needs it', () => {
  const driver = new Subject();
  const scheduler = new FrameScheduler(driver);
  const input = () => {
    const made = createInput({ scheduler });
    return { unsubscribe: () => made.dispose() };
  };
  for (const need of [input, () => scheduler.schedule(() => {}, 50), () => scheduler.frames$.subscribe()]) {
    const needs = [need(), need()];
    expect(driver.observers).toHaveLength(1);
    for (const each of needs) each.unsubscribe();
    expect(driver.observed).toBe(false);
  }
  scheduler.schedule(() => {}, 5);
  driver.next(10);
  expect(driver.observed).toBe(false);
});

test('the shared scheduler ticks in Node, on the clock of DOM events', async () => {
  const start = performance.now();
  const frames = collect(
    frameScheduler.frames$.pipe(take(2)),
    ({ time }) => time > start && time <= performance.now(),
  );
  await expect.poll(() => frames).toEqual([true, true, 'complete']);
});

test('operators work under plain TestScheduler.run', () =>
  plainRun(({ hot, expectObservable }) => {
    expectObservable(hot('f-tf------|', BOOLEANS).pipe(pulse(4))).toBe('f-t---f---|', BOOLEANS);
    expectObservable(hot('a-b|', { a: 1, b: 0 }).pipe(bufferedDirection(0.2))).toBe('a 201ms (b|)', {
      a: 1,
      b: 0,
    });
  }));

test.each([1, 2])("TestScheduler's animate drives the shared scheduler, run %i", () =>
  plainRun(({ animate, hot, cold, expectObservable }) => {
    animate('---x---x---x---x');
    const input = createInput();
    const keyboard = input.addDevice('Keyboard');
    const jump = createAction(input, button('<Keyboard>/space'));
    cold('-x').subscribe(() => keyboard.press('space'));
    cold('14ms x').subscribe(() => input.dispose());
    expectObservable(jump.pipe(pulse(3))).toBe('f--t---f------|', BOOLEANS);
    expectObservable(hot('ft', BOOLEANS).pipe(pressedInBuffer(1))).toBe('ft-----f', BOOLEANS);
  }),
);

test('the value on subscription counts as delivered by the scheduler of its input', () => {
  const { jump, keyboard, step, advance, input } = withActions({ jump: button('<Keyboard>/space') });
  step(keyboard, { space: 1 });
  const seen = [jump, input.control('<Keyboard>/space')].map((source$) => collect(source$.pipe(pulse(5000))));
  advance({ ms: 5000 });
  expect(seen).toEqual([
    [true, false],
    [true, false],
  ]);
});

test('an operator can be given its scheduler', () => {
  const scheduler = new FrameScheduler();
  const seen = collect(of(true).pipe(pulse(50, { scheduler })));
  scheduler.tick(50);
  expect(seen).toEqual([true, false, 'complete']);
});

test('an interval of 0 gives one value a frame', () => {
  const { scheduler, advance } = createTestInput();
  const values = collect(interval(0, scheduler));
  advance({ frames: 3 });
  expect(values).toEqual([0, 1, 2]);
});
