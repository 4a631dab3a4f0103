import type { Observable } from 'rxjs';
import type { RunHelpers } from 'rxjs/testing';
import type { ControlPath } from '../devices/paths/pathTypes';
import type { SettableValue, VirtualDevice } from '../devices/VirtualDevice';
import type { TestInput } from './TestInput';

/** Options of a marble test's `play`. */
export interface PlayOptions<Value = SettableValue> {
  readonly values?: Readonly<Record<string, Value>>;
  /** Default: the first device that has the path, or a new one. */
  readonly device?: VirtualDevice;
  /** How many ms before its frame each value happens, up to a whole frame: one number for all, or one for each. Default 0. */
  readonly early?: number | readonly number[];
}

/**
 * What a marble test works with: `TestScheduler`'s helpers, and an input. In every marble `t` and `f` are booleans, and
 * digits are numbers, unless `values` says otherwise.
 */
export interface MarbleHelpers extends Pick<TestInput, 'input' | 'scheduler' | 'plug' | 'unplug'> {
  /** Feeds a control from a marble. `x` cancels it, as a loss of focus does. */
  play(this: void, path: ControlPath, marbles: string, options?: PlayOptions): void;
  /** `1` plugs the device in, `0` unplugs it, and `x` cancels its controls. A value such as `{ w: 1, a: 0 }` is one change. */
  play(
    this: void,
    device: VirtualDevice,
    marbles: string,
    options?: Omit<PlayOptions<Readonly<Record<string, SettableValue>>>, 'device'>,
  ): void;
  /** Calls the function of each letter in its frame: `act('--p', { p: () => (clock.speed = 0) })`. */
  act(this: void, marbles: string, steps: Readonly<Record<string, () => unknown>>): void;
  /** A stream that runs from the start of the test. */
  hot<T = boolean>(
    this: void,
    marbles: string,
    values?: Readonly<Record<string, T>>,
    error?: unknown,
  ): Observable<T> & Pick<ReturnType<RunHelpers['hot']>, 'subscriptions'>;
  /** A stream that starts anew for each subscriber. */
  cold<T = boolean>(
    this: void,
    marbles: string,
    values?: Readonly<Record<string, T>>,
    error?: unknown,
  ): Observable<T> & Pick<ReturnType<RunHelpers['cold']>, 'subscriptions'>;
  /** The ms up to the `|`: `time('---|')` is three frames. */
  time(this: void, marbles: string): number;
  /** Runs the test so far and checks its expectations, so that plain assertions can follow. */
  flush(this: void): void;
  /** Says when the frames are, in place of one for each character. It also drives RxJS's `animationFrames`. */
  animate(this: void, marbles: string): void;
  /** Checks what a stream emits. `subscription` says when it is subscribed to, as in `'--^--!'`. */
  expectObservable<T>(
    this: void,
    actual$: Observable<T>,
    subscription?: string | null,
  ): {
    toBe(marbles: string, values?: Readonly<Record<string, unknown>>, error?: unknown): void;
    toEqual(other$: Observable<T>): void;
  };
  /** Checks the `subscriptions` of a `hot` or a `cold`. */
  expectSubscriptions(
    this: void,
    subscriptions: Parameters<RunHelpers['expectSubscriptions']>[0],
  ): { toBe(marbles: string | string[]): void };
}
