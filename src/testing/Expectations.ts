import { Observable, Subscription, map } from 'rxjs';
import type { RunHelpers } from 'rxjs/testing';
import { checkHas } from '../checks/check';
import { drawDifference } from './drawDifference';
import { findDifference, marblesOfMessages, marblesOfSubscription, type Marble } from './findDifference';
import type { FrameGrid } from './FrameGrid';
import { nameOf } from './isEqual';
import type { MarbleHelpers } from './MarbleHelpers';
import { completeValues, isMarbleStream, type Values } from './values';

interface Expectation {
  readonly isOfSubscriptions: boolean;
  readonly number: number;
  /** Set by `toBe` or `toEqual`. */
  values?: Values;
}

/** Keeps `TestScheduler` from taking a device, a control or an action for an inner stream. */
class Whole {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** The expectations of one test, and how they have failed. */
export class Expectations {
  /** Those to the streams under test. */
  readonly subscriptions = new Subscription();
  readonly #grid: FrameGrid;
  /** In `TestScheduler`'s order. */
  readonly #waiting: Expectation[] = [];
  readonly #failures: string[] = [];
  #count = 0;

  constructor(grid: FrameGrid) {
    this.#grid = grid;
  }

  ofObservable<T>(
    rx: RunHelpers,
    actual$: Observable<T>,
    subscription: string | null | undefined,
  ): ReturnType<MarbleHelpers['expectObservable']> {
    checkHas('expectObservable: its argument', actual$, 'subscribe', 'an observable');
    const expectation: Expectation = { isOfSubscriptions: false, number: this.#nextNumber() };
    const tested = rx.expectObservable(this.#watch(actual$, expectation), subscription);
    this.#waiting.push(expectation);
    return {
      toBe(marbles, values, error) {
        tested.toBe(marbles, completeValues(marbles, values), error);
        expectation.values = values ?? {};
      },
      toEqual: (other$) => {
        checkHas('toEqual: its argument', other$, 'subscribe', 'an observable');
        tested.toEqual(this.#watch(other$, expectation));
        expectation.values = {};
      },
    };
  }

  ofSubscriptions(
    rx: RunHelpers,
    logs: Parameters<RunHelpers['expectSubscriptions']>[0],
  ): ReturnType<MarbleHelpers['expectSubscriptions']> {
    checkHas('expectSubscriptions: its argument', logs, 'length', 'the subscriptions of a hot or a cold');
    const expectation: Expectation = { isOfSubscriptions: true, number: this.#nextNumber() };
    const tested = rx.expectSubscriptions(logs);
    this.#waiting.push(expectation);
    return {
      toBe(marbles) {
        tested.toBe(marbles);
        expectation.values = {};
      },
    };
  }

  /** `TestScheduler` calls this for each expectation that is complete. */
  compare(actual: readonly unknown[], expected: readonly unknown[]): void {
    const index = this.#waiting.findIndex(({ values }) => values);
    const [{ isOfSubscriptions, number, values = {} }] = this.#waiting.splice(index, 1);
    const heading = this.#count > 1 ? `Expectation ${number} of ${this.#count}:\n` : '';
    if (!isOfSubscriptions) return this.#compareRows(heading, unwrap(actual), unwrap(expected), values);
    const earlier = this.#failures.length;
    const count = Math.max(actual.length, expected.length);
    for (let i = 0; i < count && this.#failures.length === earlier; i++) {
      const title = `${heading}Subscription ${i + 1} (${expected.length} expected, ${actual.length} made):\n`;
      this.#compareRows(title, marblesOfSubscription(actual[i]), marblesOfSubscription(expected[i]), values);
    }
  }

  throwIfFailed(): void {
    const failures = this.#failures.splice(0);
    if (failures.length) throw new Error(`The marbles differ:\n\n${failures.join('\n\n')}\n`);
  }

  #nextNumber(): number {
    this.#count++;
    return this.#count;
  }

  #compareRows(title: string, actual: readonly Marble[], expected: readonly Marble[], values: Values): void {
    const difference = findDifference(actual, expected, this.#grid);
    if (difference)
      this.#failures.push(title + drawDifference([expected, actual], difference, values, this.#grid));
  }

  /** `TestScheduler` never unsubscribes, and a shared stream would carry on into the next test. */
  #watch<T>(stream$: Observable<T>, expectation: Expectation): Observable<unknown> {
    const expectsStreams = (): boolean => Object.values(expectation.values ?? {}).some(isMarbleStream);
    return new Observable<T>((subscriber) => {
      this.subscriptions.add(subscriber);
      return stream$.subscribe(subscriber);
    }).pipe(map((value) => (nameOf(value) && !expectsStreams() ? new Whole(value) : value)));
  }
}

function unwrap(messages: readonly unknown[]): Marble[] {
  return marblesOfMessages(messages).map((marble) =>
    marble.value instanceof Whole ? { ...marble, value: marble.value.value } : marble,
  );
}
