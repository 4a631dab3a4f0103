import { Subscription } from 'rxjs';
import { TestScheduler, type RunHelpers } from 'rxjs/testing';
import { checkChoice, checkWhole } from '../checks/check';
import { describeValue, hasMember } from '../checks/describeValue';
import type { VirtualDevice } from '../devices/VirtualDevice';
import { DEFAULT_FRAME_TIME } from '../replay/marbles/notation';
import { FrameScheduler } from '../time/FrameScheduler';
import { Expectations } from './Expectations';
import { marblesOfMessages, type Marble } from './findDifference';
import { FrameGrid } from './FrameGrid';
import type { MarbleHelpers, PlayOptions } from './MarbleHelpers';
import { Plays } from './Plays';
import { testInputOn, type TestInput, type TestInputOptions } from './TestInput';
import { TickedTestScheduler } from './TickedTestScheduler';
import { completeValues, type Values } from './values';

/** Options of {@link marbleTest}. */
export interface MarbleTestOptions extends TestInputOptions {
  /** What one character stands for: a frame of `frameTime` ms (the default), or 1 ms, as in `TestScheduler.run`. */
  readonly unit?: 'frames' | 'ms';
  /** For how many frames after the last marble a game loop on `frames$` goes on. Timers run to their end. Default 10,000. */
  readonly tail?: number;
}

/**
 * RxJS's `TestScheduler.run` with an input: a character is a frame, and every ms is a real one. It throws if an expectation
 * fails, so it works under any test runner.
 *
 * ```ts
 * marbleTest(({ hot, expectObservable }) => {
 *   expectObservable(hot('f-t-f-t').pipe(presses())).toBe('--t---t');
 * });
 * ```
 */
export function marbleTest(test: (helpers: MarbleHelpers) => void, options: MarbleTestOptions = {}): void {
  if (typeof test !== 'function')
    throw new TypeError(`marbleTest takes a function first, not ${describeValue(test)}`);
  new MarbleTest(options).run(test);
}

class MarbleTest {
  readonly #grid: FrameGrid;
  readonly #kit: TestInput;
  readonly #expectations: Expectations;
  readonly #plays: Plays;
  readonly #virtualTime: TickedTestScheduler;
  /** Closed when the test has ended. */
  readonly #subscriptions = new Subscription();

  constructor({
    unit = 'frames',
    tail = 10_000,
    frameTime = DEFAULT_FRAME_TIME,
    settings,
  }: MarbleTestOptions) {
    checkChoice('marbleTest: unit', unit, ['frames', 'ms']);
    this.#grid = new FrameGrid(unit === 'ms' ? 1 : frameTime, unit === 'frames');
    const scheduler = new FrameScheduler();
    this.#expectations = new Expectations(this.#grid);
    this.#virtualTime = new TickedTestScheduler({
      scheduler,
      grid: this.#grid,
      tail: checkWhole('marbleTest: tail', tail),
      compare: (actual, expected) => this.#expectations.compare(actual, expected),
      beforeFlush: () => this.#plays.schedule(),
      afterFlush: () => this.#expectations.throwIfFailed(),
    });
    // After the virtual time, whose queue then goes first: a frame's movement is summed once its plays are in.
    this.#kit = testInputOn(scheduler, { settings, frameTime: this.#grid.frameTime });
    this.#plays = new Plays(this.#kit.input, this.#grid, this.#virtualTime);
  }

  run(test: (helpers: MarbleHelpers) => unknown): void {
    this.#virtualTime.run((rx) => {
      // `run` sets it back.
      TestScheduler.frameTimeFactor = this.#grid.frameTime;
      try {
        refuseAsync('marbleTest: its body', test(this.#helpers(rx)));
        rx.flush();
      } finally {
        // Still in virtual time, so that a timer which this starts never runs.
        this.#virtualTime.end();
        this.#subscriptions.unsubscribe();
        this.#expectations.subscriptions.unsubscribe();
        this.#kit.input.dispose();
      }
    });
  }

  #helpers(rx: RunHelpers): MarbleHelpers {
    const { input, scheduler, plug, unplug } = this.#kit;
    const hot: MarbleHelpers['hot'] = (marbles, values, error) => {
      this.#read(marbles);
      return rx.hot(marbles, completeValues(marbles, values), error);
    };
    return {
      input,
      scheduler,
      plug,
      unplug,
      hot,
      time: rx.time,
      flush: rx.flush,
      cold: (marbles, values, error) => {
        this.#read(marbles);
        return rx.cold(marbles, completeValues(marbles, values), error);
      },
      play: (target: string | VirtualDevice, marbles: string, options: PlayOptions<unknown> = {}) =>
        this.#plays.add(target, this.#read(marbles, options.values), options),
      act: (marbles, steps) => {
        if (this.#read(marbles, steps).some(({ sign, value }) => !sign && typeof value !== 'function'))
          throw new TypeError(`act: each letter of "${marbles}" needs a function`);
        hot(marbles, steps).subscribe((step) =>
          this.#virtualTime.attempt(() => refuseAsync('act: a step', step())),
        );
      },
      animate: (marbles) => {
        this.#read(marbles);
        rx.animate(marbles);
        this.#subscriptions.add(this.#virtualTime.followAnimationFrames());
      },
      expectObservable: (actual$, subscription) => {
        this.#read(subscription?.replace(/[!^]/g, 'x') ?? '');
        const expectation = this.#expectations.ofObservable(rx, actual$, subscription);
        return {
          ...expectation,
          toBe: (marbles, values, error) => {
            this.#read(marbles);
            expectation.toBe(marbles, values, error);
          },
        };
      },
      expectSubscriptions: (logs) => {
        this.#read('');
        return this.#expectations.ofSubscriptions(rx, logs);
      },
    };
  }

  /** Parses a marble, and makes the test long enough for it. */
  #read(marbles: string, values?: Values): Marble[] {
    if (this.#subscriptions.closed)
      throw new Error(
        'This marble test has ended. Call its helpers in its body, not in a promise or a timer',
      );
    const parsed = marblesOfMessages(
      TestScheduler.parseMarbles(marbles, completeValues(marbles, values), undefined, false, true),
    );
    this.#virtualTime.noteMarble(this.#virtualTime.frame + (parsed.at(-1)?.time ?? 0));
    return parsed;
  }
}

function refuseAsync(name: string, result: unknown): void {
  if (!hasMember(result, 'then')) return;
  // The rest of it fails later, which would be blamed on another test.
  Promise.resolve(result).catch(() => undefined);
  throw new TypeError(`${name} cannot be async, since virtual time waits for no promise`);
}
