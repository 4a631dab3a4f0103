import fc from 'fast-check';
import { Subject, take } from 'rxjs';
import {
  FrameScheduler,
  button,
  createAction,
  createClock,
  perSecond,
  pressedInBuffer,
  pulse,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';

function withClock() {
  const kit = createTestInput({ frameTime: 10 });
  kit.advance({ frames: 3 });
  return { ...kit, clock: createClock(kit.scheduler) };
}

const framesOf = (clock) => collect(clock.frames$, Object.values);

test('game time is the sum of speed × time, and a timer runs when that reaches its deadline', () => {
  const speeds = fc.array(fc.constantFrom(0, 0, 0.5, 1, 2), { minLength: 1, maxLength: 8 });
  const property = fc.property(speeds, fc.integer({ min: 1, max: 60 }), (all, delay) => {
    const { clock, scheduler, advance } = withClock();
    const rang = [];
    clock.schedule(() => rang.push([clock.now(), scheduler.now()]), delay);
    const expected = [];
    let gameTime = 30;
    for (const speed of all) {
      const left = 30 + delay - gameTime;
      if (left > 0 && left <= speed * 10) expected.push([30 + delay, scheduler.now() + left / speed]);
      clock.speed = speed;
      advance();
      gameTime += speed * 10;
      expect([clock.now(), clock.speed, rang]).toEqual([gameTime, speed, expected]);
    }
    expect(clock.frame).toBe(all.filter(Boolean).length);
  });
  fc.assert(property, seeded(100));
});

describe('the frames of a clock', () => {
  test('count from 1, and have the game time since the frame before as their delta', () => {
    const { clock, advance } = withClock();
    clock.speed = 0.5;
    const frames = framesOf(clock);
    for (const speed of [0.5, 0, 0, 2]) {
      clock.speed = speed;
      advance();
    }
    expect(frames).toEqual([
      [1, 35, 5],
      [2, 55, 20],
    ]);
  });

  test('are none for one who subscribes in a pause', () => {
    const { clock, advance } = withClock();
    clock.speed = 0;
    const frames = framesOf(clock);
    advance({ frames: 2 });
    expect(frames).toEqual([]);
  });

  test('include the ticks in which a pause begins and ends', () => {
    const { clock, scheduler, advance } = withClock();
    const frames = framesOf(clock);
    scheduler.schedule(() => (clock.speed = 0), 14);
    scheduler.schedule(() => (clock.speed = 1), 37);
    advance({ frames: 5 });
    expect(frames).toEqual([
      [1, 40, 10],
      [2, 44, 4],
      [3, 47, 3],
      [4, 57, 10],
    ]);
  });

  test('count a tick once, in which a pause both begins and ends', () => {
    const { clock, scheduler, advance } = withClock();
    const frames = framesOf(clock);
    scheduler.schedule(() => clock.hitStop(3), 2);
    advance({ frames: 2 });
    expect(frames).toEqual([
      [1, 37, 7 + 3],
      [2, 47, 10],
    ]);
  });

  test('leave out the tick in which a pause ends, if its frames$ has passed the clock', () => {
    const { clock, scheduler, advance } = withClock();
    const frames = framesOf(clock);
    clock.speed = 0;
    scheduler.frames$.pipe(take(1)).subscribe(() => (clock.speed = 1));
    advance({ frames: 2 });
    expect(frames).toEqual([[1, 40, 10]]);
  });

  test('are delivered by the clock', () => {
    const { clock, advance } = withClock();
    const presses = new Subject();
    const seen = collect(presses.pipe(pulse(10)));
    clock.frames$.pipe(take(1)).subscribe(() => presses.next(true));
    advance();
    clock.speed = 0;
    advance({ frames: 3 });
    expect(seen).toEqual([true]);
  });

  test('end a buffer as the first of them past it begins, also where a pause ends inside a tick', () => {
    const { clock, scheduler, advance } = withClock();
    const presses = new Subject();
    const seen = collect(presses.pipe(pressedInBuffer(1, { scheduler: clock })), (on) => [
      on,
      scheduler.now(),
    ]);
    presses.next(true);
    advance();
    clock.hitStop(25);
    advance({ frames: 4 });
    expect(seen).toEqual([
      [true, 30],
      [false, 65],
    ]);
  });

  test('end a buffer on time after a pause has come and gone', () => {
    const { clock, advance } = withClock();
    const presses = new Subject();
    const seen = collect(presses.pipe(pressedInBuffer(2, { scheduler: clock })), (on) => [
      on,
      clock.frame,
      clock.now(),
    ]);
    presses.next(true);
    for (const speed of [0, 0, 1, 1, 1, 1]) {
      clock.speed = speed;
      advance();
    }
    expect(seen).toEqual([
      [true, 0, 30],
      [false, 3, 50],
    ]);
  });
});

describe('a timer of a clock', () => {
  test('that is due already runs in a pause, at the present game time', () => {
    const { clock, advance } = withClock();
    const times = [];
    clock.speed = 0;
    for (const delay of [-5, 0, 1]) clock.schedule(() => times.push([delay, clock.now()]), delay);
    advance();
    expect(times).toEqual([
      [-5, 30],
      [0, 30],
    ]);
  });

  test('runs once, and not at all after it has been canceled, whatever the speed does', () => {
    const { clock, advance } = withClock();
    const rang = [];
    clock.schedule(() => rang.push('kept'), 5);
    clock.schedule(() => rang.push('canceled'), 5).unsubscribe();
    for (const speed of [1, 2, 1]) {
      clock.speed = speed;
      advance();
    }
    expect(rang).toEqual(['kept']);
  });

  test('can be canceled in a pause', () => {
    const { clock, advance } = withClock();
    const rang = [];
    clock.speed = 0;
    clock.schedule(() => rang.push('canceled'), 5).unsubscribe();
    clock.speed = 1;
    advance();
    expect(rang).toEqual([]);
  });

  test('sees its exact deadline as the time, though real time is rounded', () => {
    const { clock, advance } = withClock();
    const times = [];
    clock.speed = 0.3;
    for (const delay of [1, 2]) clock.schedule(() => times.push(clock.now()), delay);
    advance();
    expect(times).toEqual([31, 32]);
  });

  test('ends with the very tick of its deadline, at a speed that does not divide it', () => {
    const { clock, advance } = withClock();
    const times = [];
    clock.speed = 0.7;
    clock.schedule(() => times.push(clock.now()), 21);
    advance({ ms: 30 });
    expect(times).toEqual([51]);
  });
});

test('a shorter hit-stop does not end a longer one, and a longer one replaces a shorter', () => {
  const { clock, advance } = withClock();
  for (const ms of [10, 30, 20]) clock.hitStop(ms);
  advance({ ms: 40 });
  expect(clock.now()).toBe(40);
  expect(() => clock.hitStop(-1)).toThrow('hitStop: ms');
  expect(() => (clock.speed = -1)).toThrow('clock: speed');
  expect(() => clock.tick(1)).toThrow('tick the scheduler that it follows');
  expect(() => createClock({})).toThrow('follows a FrameScheduler');
});

test('a press is in one frame of a clock, also for a clock that follows it and for a poll between ticks', () => {
  const { input, clock, press, advance } = withClock();
  const jump = createAction(input, button('<Keyboard>/space'), { clock: createClock(clock) });
  const inside = collect(clock.frames$, () => jump.pressedThisFrame);
  const between = [1, 0, 0, 1, 1].map((speed, frame) => {
    clock.speed = speed;
    if (frame === 1) press('<Keyboard>/space');
    advance();
    return jump.pressedThisFrame;
  });
  expect({ inside, between }).toEqual({
    inside: [false, true, false],
    between: [false, true, false, false, false],
  });
});

test('what a held control gives per second comes before frames$ of the same tick, or of the next if that has passed', () => {
  const scheduler = new FrameScheduler();
  const clock = createClock(scheduler);
  const [early, late] = [new Subject(), new Subject()];
  const seen = [early, late].map((source) =>
    collect(source.pipe(perSecond(1000)), (step) => [step, clock.frame]),
  );
  clock.schedule(() => early.next(1), 4);
  scheduler.frames$.pipe(take(1)).subscribe(() => clock.schedule(() => late.next(1)));
  scheduler.tick(10);
  scheduler.tick(20);
  expect(seen).toEqual([
    [
      [0, 1],
      [6, 1],
      [10, 2],
    ],
    [
      [0, 1],
      [10, 2],
    ],
  ]);
});
