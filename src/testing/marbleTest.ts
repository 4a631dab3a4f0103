import { Observable } from 'rxjs';
import { TestScheduler, type RunHelpers } from 'rxjs/testing';
import type { ControlPath } from '../devices/paths/pathTypes';
import type { SettableValue, VirtualDevice } from '../devices/VirtualDevice';
import { checkNumber } from '../checks/check';
import { addSourceQueue } from '../devices/sourceQueue';
import { drawDifference, isEqual, type Message } from './compare';
import { createTestInput, locate, type TestInput, type TestInputOptions } from './TestInput';

type Values<T> = Readonly<Record<string, T>>;

/** Options of {@link marbleTest}. */
export interface MarbleTestOptions extends TestInputOptions {
  /** What one character stands for: a frame of `frameTime` ms (the default), or a frame of 1 ms. */
  readonly unit?: 'frames' | 'ms';
  /** How many frames run after the longest marble, to catch stray emissions. Default 1000. */
  readonly tail?: number;
}

/** What a marble test works with. In every marble `t` and `f` are booleans, and digits are numbers, unless `values` says otherwise. */
export interface MarbleHelpers extends Pick<TestInput, 'input' | 'scheduler' | 'plug' | 'unplug'> {
  /** Feeds a control from a marble, through a device. */
  play(
    this: void,
    path: ControlPath,
    marbles: string,
    options?: { readonly values?: Readonly<Record<string, SettableValue>>; readonly device?: VirtualDevice },
  ): void;
  /** Calls the function of each letter in its frame: `act('--u--r', { u: () => unplug(pad), r: () => plug(pad) })`. */
  act(this: void, marbles: string, steps: Readonly<Record<string, () => unknown>>): void;
  /** `TestScheduler`'s `hot`, delivered by the tick of each frame. */
  hot<T = boolean>(
    this: void,
    marbles: string,
    values?: Readonly<Record<string, T>>,
    error?: unknown,
  ): Observable<T>;
  /** `TestScheduler`'s `expectObservable`. */
  expectObservable<T>(
    this: void,
    actual$: Observable<T>,
    subscription?: string,
  ): { toBe(marbles: string, values?: Readonly<Record<string, T>>, error?: unknown): void };
}

const DEFAULT_VALUES: Values<unknown> = {
  t: true,
  f: false,
  0: 0,
  1: 1,
  2: 2,
  3: 3,
  4: 4,
  5: 5,
  6: 6,
  7: 7,
  8: 8,
  9: 9,
};

/**
 * Runs a pipeline on marble strings, in `TestScheduler`'s syntax, with one tick for each character. It throws if
 * an expectation fails, so it works under any test runner.
 *
 * ```ts
 * marbleTest(({ hot, expectObservable }) => {
 *   expectObservable(hot('f-t-f-t').pipe(presses())).toBe('--t---t');
 * });
 * ```
 */
export function marbleTest(test: (helpers: MarbleHelpers) => void, options: MarbleTestOptions = {}): void {
  const { unit = 'frames', tail = 1000 } = options;
  const frameTime = unit === 'ms' ? 1 : (options.frameTime ?? 16);
  const { input, scheduler, plug, unplug } = createTestInput({ settings: options.settings, frameTime });
  const failures: string[] = [];
  /** The letters of each expectation, in the order in which they are checked. */
  const expectations: Values<unknown>[] = [];
  let length = checkNumber('tail', tail);

  const virtualTime = new TestScheduler((actual: Message[], expected: Message[]) => {
    const values = expectations.shift() ?? DEFAULT_VALUES;
    if (!isEqual(actual, expected)) failures.push(drawDifference(actual, expected, values, unit));
  });

  /** Gives every letter of a marble a value, by default itself, and makes the run long enough for it. */
  const prepareValues = <T>(marbles: string, values: Values<T> = {}): Values<T> => {
    const all = {
      ...Object.fromEntries([...marbles].map((letter) => [letter, letter])),
      ...DEFAULT_VALUES,
      ...values,
    };
    const last = TestScheduler.parseMarbles(marbles.replace('!', '-'), all, undefined, false, true).at(-1);
    length = Math.max(length, (last?.frame ?? 0) + tail);
    return all as Values<T>;
  };

  /** Marble values wait here for their frame's tick, which delivers them before timers, like real input. */
  const queue: (() => void)[] = [];
  const feed = addSourceQueue(input, {
    nextTime: (tickTime) => (queue.length ? tickTime || 0 : undefined),
    commitNext: () => queue.shift()?.(),
  });
  const enqueue = (emit: () => void): void => {
    queue.push(emit);
    feed.update();
  };

  const helpersFor = (rx: RunHelpers): MarbleHelpers => {
    const hot: MarbleHelpers['hot'] = (marbles, values, error) => {
      const source$ = rx.hot(marbles, prepareValues(marbles, values), error);
      return new Observable((subscriber) =>
        source$.subscribe({
          next: (value) => enqueue(() => subscriber.next(value)),
          error: (cause) => enqueue(() => subscriber.error(cause)),
          complete: () => enqueue(() => subscriber.complete()),
        }),
      );
    };
    /** Catches what `work` throws, so that it fails the test and is not reported as a subscriber's error. */
    const runForEach = <T>(source$: Observable<T>, work: (value: T) => unknown): void => {
      source$.subscribe((value) => {
        try {
          work(value);
        } catch (error) {
          failures.push(`In frame ${virtualTime.frame}: ${String(error)}`);
        }
      });
    };
    return {
      input,
      scheduler,
      plug,
      unplug,
      hot,
      play(path, marbles, { values, device } = {}) {
        const [target, name] = locate(input, path, device);
        runForEach(rx.hot(marbles, prepareValues(marbles, values)), (value) =>
          target.set(name, value, virtualTime.frame * frameTime),
        );
      },
      act: (marbles, steps) => runForEach(hot(marbles, steps), (step) => step()),
      expectObservable: (actual$, subscription) => ({
        toBe(marbles, values, error) {
          expectations.push({ ...values, ...DEFAULT_VALUES, ...values });
          rx.expectObservable(actual$, subscription).toBe(marbles, prepareValues(marbles, values), error);
        },
      }),
    };
  };

  try {
    virtualTime.run((rx) => {
      test(helpersFor(rx));
      // Schedule twice, so that the hot values of frame 0 are emitted before the first tick.
      const tick = (): void => {
        scheduler.tick(virtualTime.frame * frameTime);
        if (virtualTime.frame < length) virtualTime.schedule(tick, 1);
      };
      virtualTime.schedule(() => virtualTime.schedule(tick));
    });
  } finally {
    feed.unsubscribe();
    input.dispose();
  }
  if (failures.length) throw new Error(`The marbles differ:\n\n${failures.join('\n\n')}\n`);
}
