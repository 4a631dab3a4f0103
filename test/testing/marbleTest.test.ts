import {
  Subject,
  animationFrames,
  asapScheduler,
  debounceTime,
  delay,
  filter,
  finalize,
  interval,
  map,
  merge,
  observeOn,
  of,
  share,
  startWith,
  switchMap,
  take,
  timer,
  timestamp,
  windowCount,
} from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import {
  bufferedPress,
  button,
  createAction,
  createClock,
  hold,
  pressedInBuffer,
  pulse,
  repeatWhileHeld,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { describe, expect, test, vi } from 'vitest';
import manifest from '../../package.json';
import { version as oldestVersion } from 'rxjs-oldest/package.json';
import { TestScheduler as OldestTestScheduler } from 'rxjs-oldest/testing';

const SPACE = '<Keyboard>/space';
const MS = { unit: 'ms' };
const toTrue = map(() => true);

test('one project of these tests has the oldest RxJS that the package accepts', ({ task }) => {
  expect(`^${oldestVersion}`).toBe(manifest.peerDependencies.rxjs);
  expect(TestScheduler === OldestTestScheduler).toBe(task.file.projectName === 'oldest RxJS');
});

test('a jump pressed three frames early still fires', () =>
  marbleTest(({ input, play, hot, expectObservable }) => {
    play(SPACE, '-10--');
    const jump = createAction(input, button(SPACE));
    expectObservable(jump.pipe(bufferedPress(hot('f---t'), { frames: 3 }))).toBe('----t');
  }));

describe('one clock', () => {
  test.each([16, 10, 1000 / 60, 1000 / 144])(
    'at %f ms a frame, three frames are three characters for all',
    (frameTime) =>
      marbleTest(
        ({ hot, time, scheduler, expectObservable }) => {
          const ms = time('---|');
          expect(ms).toBeCloseTo(3 * frameTime);
          for (let start = 0; start < 40; start++) {
            const rest = '-'.repeat(start);
            const press$ = hot(`${rest}t`);
            expectObservable(press$.pipe(pulse(ms))).toBe(`${rest}t--f`);
            expectObservable(press$.pipe(pressedInBuffer(2))).toBe(`${rest}t--f`);
            expectObservable(press$.pipe(debounceTime(ms))).toBe(`${rest}---t`);
            expectObservable(press$.pipe(delay(ms, scheduler))).toBe(`${rest}---t`);
            expectObservable(hot(`${rest} ${ms}ms t`)).toBe(`${rest}---t`);
          }
        },
        { frameTime },
      ),
  );

  test('a character stands for its whole frame, and a time between frames for itself', () =>
    marbleTest(({ hot, expectObservable }) => {
      const pulse$ = hot('t').pipe(pulse(100));
      expectObservable(pulse$).toBe('t------f');
      expectObservable(pulse$).toBe('t 84ms f');
      expectObservable(timer(50).pipe(timestamp())).toBe('----(a|)', { a: { value: 0, timestamp: 50 } });
    }));

  test('timers of RxJS and ours run in time order within a frame', () =>
    marbleTest(({ hot, expectObservable }) => {
      const ours = (ms) =>
        hot('t').pipe(
          pulse(ms),
          filter((value) => !value),
          map(() => ms),
        );
      const theirs = (ms) =>
        hot('t').pipe(
          delay(ms),
          map(() => ms),
        );
      expectObservable(merge(ours(8), theirs(5), ours(3), theirs(9))).toBe('-(3589)');
    }));

  test('a value on subscription is on the frames of the test', () =>
    marbleTest(({ hot, expectObservable }) => {
      expectObservable(hot('------f').pipe(startWith(true), pulse(48))).toBe('t--f');
      expectObservable(hot('').pipe(startWith(true), pressedInBuffer(2)), '--^').toBe('--t--f');
    }));

  test('a timer that the end of a buffer starts counts from that frame', () =>
    marbleTest(({ hot, expectObservable }) =>
      expectObservable(hot('t').pipe(pressedInBuffer(2), delay(32))).toBe('--t--f'),
    ));

  test('frames in which nothing happens are counted, however many', () =>
    marbleTest(({ hot, scheduler, expectObservable }) => {
      const frames$ = hot('x 600m x').pipe(map(() => scheduler.frame));
      expectObservable(frames$).toBe('a 600m b', { a: 1, b: 2 + (600 * 60_000) / 16 });
    }));

  test("a press is this frame's only in its own frame, also before a long rest", () =>
    marbleTest(({ input, play, hot, expectObservable }) => {
      const jump = createAction(input, button(SPACE));
      play(SPACE, '-1');
      expectObservable(hot('-x---x').pipe(map(() => jump.pressedThisFrame))).toBe('-t---f');
    }));

  test('a pause holds a timer on game time', () =>
    marbleTest(({ input, scheduler, play, act, expectObservable }) => {
      const clock = createClock(scheduler);
      play(SPACE, '-1');
      act('--p 60s r', { p: () => (clock.speed = 0), r: () => (clock.speed = 1) });
      expectObservable(createAction(input, button(SPACE), { clock }).pipe(pulse(48))).toBe('ft- 60s --f');
    }));
});

describe("TestScheduler's helpers", () => {
  test('a hot value of this frame reaches whoever has just subscribed', () =>
    marbleTest(({ hot, expectObservable }) => {
      const outer$ = hot('---t');
      const inner$ = hot('-a-b-c');
      expectObservable(outer$.pipe(switchMap(() => inner$))).toBe('---b-c');
    }));

  test('cold, expectSubscriptions and toEqual', () =>
    marbleTest(({ hot, cold, expectObservable, expectSubscriptions }) => {
      const inner$ = cold('-1-2-3|');
      expectObservable(hot('t---t').pipe(switchMap(() => inner$))).toEqual(cold('-1-2-1-2-3'));
      expectSubscriptions(inner$.subscriptions).toBe(['^---!', '----^-----!']);
    }));

  test('a stream of streams', () =>
    marbleTest(({ hot, cold, expectObservable }) => {
      const values = { a: cold('-1-(2|)'), b: cold('--3|') };
      expectObservable(hot('-1-2-3|').pipe(windowCount(2))).toBe('a--b--|', values);
      expectObservable(of(timer(40))).toBe('(a|)', { a: cold('---(0|)') });
    }));

  test('unsubscription, errors, an offset and time progression', () =>
    marbleTest(({ hot, expectObservable }) => {
      expectObservable(hot('t 2s f').pipe(pulse(1500))).toBe('t 1499ms f');
      expectObservable(hot('t-#')).toBe('t-#');
      expectObservable(hot('t-f-t'), '^--!').toBe('t-f');
      expectObservable(hot('1-^-2')).toBe('--2');
    }, MS));

  test('flush runs what there is, and the test goes on from its last frame', () =>
    marbleTest(({ cold, flush, expectObservable }) => {
      const seen = [];
      cold('-1-2').subscribe((value) => seen.push(value));
      flush();
      expect(seen).toEqual([1, 2]);
      expectObservable(cold('3-4')).toBe('---3-4');
    }));

  test('animate says when the frames are', () =>
    marbleTest(({ input, animate, play, hot, expectObservable }) => {
      animate('---x---x---x');
      play(SPACE, '-1--0');
      expectObservable(createAction(input, button(SPACE))).toBe('f--t---f');
      expectObservable(hot('-t').pipe(pressedInBuffer(1))).toBe('-t-----f');
      expectObservable(animationFrames().pipe(toTrue)).toBe('---t---t---t');
    }));

  test('a device, a control or an action is a value, unless a stream is expected', () =>
    marbleTest(({ input, plug, play, cold, expectObservable }) => {
      const pad = plug('Gamepad');
      const jump = createAction(input, button(SPACE));
      play(SPACE, '-1');
      expectObservable(cold('ab', { a: pad, b: jump })).toBe('ab', { a: pad, b: jump });
      expectObservable(of(jump)).toBe('(a|)', { a: cold('ft') });
    }));
});

describe('play', () => {
  test('comes after a subscription of its frame, and before hot and act, in whatever order they are written', () =>
    marbleTest(({ input, play, hot, act, expectObservable }) => {
      const jump = createAction(input, button(SPACE));
      const steps$ = new Subject();
      const hot$ = hot('h');
      act('a', { a: () => steps$.next('a') });
      play(SPACE, '1');
      expectObservable(merge(jump, hot$, steps$)).toBe('(ftha)');
    }));

  test('comes before a timer of its time', () =>
    marbleTest(({ input, scheduler, play, flush }) => {
      const jump = createAction(input, button(SPACE));
      const seen = [];
      scheduler.schedule(() => seen.push(jump.pressed), 32);
      play(SPACE, '--1');
      flush();
      expect(seen).toEqual([true]);
    }));

  test('adds up the movement of one frame, which stops in the next', () =>
    marbleTest(
      ({ input, play, expectObservable }) => {
        play('<Mouse>/delta/x', '-31');
        play('<Mouse>/delta/y', '-4');
        const lengths$ = input.control('<Mouse>/delta').pipe(map(({ x, y }) => Math.hypot(x, y)));
        expectObservable(lengths$).toBe('0510');
      },
      { tail: 0 },
    ));

  test('x cancels, so that nothing performs', () =>
    marbleTest(({ input, play, expectObservable }) => {
      play(SPACE, '-1-x');
      const cancels$ = input.events$.pipe(map(({ canceled }) => canceled));
      expectObservable(cancels$).toBe('-f-t');
    }));

  test('a device is plugged in, changed as one, canceled and unplugged', () =>
    marbleTest(({ input, plug, play, expectObservable }) => {
      const keyboard = plug('Keyboard', { connected: false });
      play(keyboard, '-1-a-x-0', { values: { a: { w: 1, d: 1 } } });
      const keys$ = createAction(input, vector2(wasd)).pipe(map(({ x, y }) => Math.sign(x) + Math.sign(y)));
      expectObservable(keys$).toBe('0--2-0');
      expectObservable(input.devices$.pipe(map(({ length }) => length))).toBe('01-----0');
    }));

  test('early moves a value within its frame, up to just after the last tick', () =>
    marbleTest(({ input, play, expectObservable }) => {
      const charge = createAction(input, button(SPACE, { interactions: [hold(32)] }));
      play(SPACE, '--1--0-1--0-1', { early: [0, 0, 5, 0, 99] });
      expectObservable(charge.started$.pipe(map(({ time }) => time))).toBe('--a----b----c', {
        a: 32,
        b: 107,
        c: 176,
      });
      expectObservable(charge.performed$.pipe(toTrue)).toBe('----t----t---t');
    }));

  test('what is early in frame 0 is heard, and keeps its time, also on a clock', () =>
    marbleTest(({ input, scheduler, play, expectObservable }) => {
      const clock = createClock(scheduler);
      play(SPACE, '1', { early: 16 });
      for (const options of [{}, { clock }])
        expectObservable(createAction(input, button(SPACE), options).pipe(pulse(96))).toBe('(ft)-f');
    }));

  test.each([
    [
      ({ play }) => play('<Gamepad>/leftStick', '-1'),
      'In frame 1: RangeError: /Gamepad/leftStick takes { x, y }',
    ],
    [({ play }) => play(SPACE, '1-#'), 'To cancel it, write "x"'],
    [({ play }) => play(SPACE, '10', { early: [1] }), 'early has 1 numbers, for 2 values'],
    [({ play }) => play(SPACE, '10', { early: -1 }), 'play: early must be a finite number from 0'],
    [({ play, plug }) => play(plug('Gamepad'), '--t'), 'In frame 2: TypeError: a device plays 1, 0, x or'],
    [({ play }) => play(SPACE, '-1-100ms 0'), 'play: "m" has no value'],
    [({ act }) => act('-a', { async a() {} }), 'In frame 1: TypeError: act: a step cannot be async'],
    [
      ({ cold, expectSubscriptions }) => expectSubscriptions(cold('a')).toBe('^'),
      'a hot or a cold, not a stream',
    ],
    [
      ({ cold, expectObservable }) => expectObservable(cold('f')).toEqual('f'),
      'toEqual: its argument must be',
    ],
    ['dash', 'marbleTest takes a function first, not the string "dash"'],
    [({ act }) => act('-a-b', { a() {} }), 'each letter of "-a-b" needs a function'],
    [({ expectObservable }) => expectObservable(true), 'must be an observable, not true'],
  ])('a mistake is named: %#', (body, message) => expect(() => marbleTest(body)).toThrow(message));
});

describe('an endless stream ends', () => {
  test.each([
    ['an interval', () => interval(1)],
    ['an interval on the scheduler', ({ scheduler }) => interval(16, scheduler)],
    ['a game loop', ({ scheduler }) => scheduler.frames$],
    ['a key that repeats', ({ hot }) => hot('t').pipe(repeatWhileHeld(100, 50))],
  ])('%s', (_, make) => {
    marbleTest((helpers) => {
      make(helpers).subscribe();
      helpers.expectObservable(timer(32)).toBe('--(0|)');
    });
    const late = (helpers) => {
      make(helpers).subscribe();
      helpers.expectObservable(timer(60_000)).toBe('');
    };
    expect(() => marbleTest(late)).toThrow('frame 3750: expected nothing, got 0');
    expect(() => marbleTest((helpers) => helpers.expectObservable(make(helpers)).toBe(''))).toThrow(
      /^The marbles differ:[^]{0,900}$/,
    );
  });

  test('a game loop gets tail frames after the last marble', () => {
    const step = vi.fn();
    marbleTest(
      ({ scheduler, play }) => {
        play(SPACE, '--1');
        scheduler.frames$.subscribe(step);
      },
      { tail: 5 },
    );
    expect(step).toHaveBeenCalledTimes(8);
  });

  test('one that never lets time pass is refused', () =>
    expect(() => marbleTest(() => void interval(0).subscribe())).toThrow('so time cannot go on'));
});

describe('a test leaves nothing behind', () => {
  test('it unsubscribes from what it has watched, also when it fails', () => {
    const ended = vi.fn();
    const shared$ = interval(32).pipe(finalize(ended), share());
    const body = (marbles) => () =>
      marbleTest(({ expectObservable }) =>
        expectObservable(shared$.pipe(filter((n) => n < 2))).toBe(marbles),
      );
    expect(body('--1')).toThrow('The marbles differ');
    body('--0-1')();
    expect(ended).toHaveBeenCalledTimes(2);
  });

  test('the end of its input starts no real timer', () => {
    const spies = ['setTimeout', 'setInterval'].map((name) => vi.spyOn(globalThis, name));
    marbleTest(({ input }) => {
      input.events$.pipe(observeOn(asapScheduler, 5), take(1)).subscribe();
    });
    const counts = spies.map((spy) => spy.mock.calls.length);
    vi.restoreAllMocks();
    expect(counts).toEqual([0, 0]);
  });

  test("TestScheduler's own frames are as before, also after a body that throws", () => {
    const { frameTimeFactor } = TestScheduler;
    expect(() => marbleTest(() => expect(1).toBe(2))).toThrow('expected 1 to be 2');
    expect(TestScheduler.frameTimeFactor).toBe(frameTimeFactor);
  });
});

test('the imperative form plugs what a path needs, and advances by frames or ms', () => {
  const { input, scheduler, move, press, advance } = createTestInput();
  move('<Gamepad>/leftStick', { x: 1, y: 0 });
  advance({ ms: 40 });
  expect([input.devices[0].control('leftStick/x').value, scheduler.frame, scheduler.now()]).toEqual([
    1, 3, 40,
  ]);
  expect(() => press('<Keyboard>/a', input.devices[0])).toThrow('Gamepad has no <Keyboard>/a');
});
