import {
  Observable,
  asyncScheduler,
  type OperatorFunction,
  type SchedulerLike,
  type Subscription,
} from 'rxjs';
import { deliverAs, delivery } from '../../time/delivery';
import { FrameScheduler } from '../../time/FrameScheduler';
import { frameScheduler } from '../../time/sharedScheduler';

/** What every operator that knows about time accepts. */
export interface TimingOptions {
  /** Default: the scheduler that delivered the value; outside a tick, `asyncScheduler` and `frameScheduler`. */
  readonly scheduler?: SchedulerLike;
}

/** The output, the clocks and the one timer of one subscription. Start a timer before you emit: the subscriber may call back. */
export interface Run<R> {
  /** The scheduler for time. */
  clock: SchedulerLike;
  /** The scheduler for frames. */
  frames: FrameScheduler;
  emit(value: R): void;
  /** Emits unless `value` is what was set last. */
  set(value: R): void;
  /** Replaces the timer; without `start`, only stops it. Completion waits for a running timer. */
  timer(start?: (ring: () => void) => Subscription, work?: () => void): void;
  /** Listens to a second stream. Its errors are passed on and its completion is ignored. */
  on<S>(stream$: Observable<S> | undefined, work: (value: S) => void): void;
}

/** Builds an operator that keeps the rules of time, completion, errors and unsubscription. */
export function timed<T, R>(
  options: TimingOptions,
  create: (run: Run<R>) => (value: T) => void,
): OperatorFunction<T, R> {
  return (source$) =>
    new Observable<R>((subscriber) => {
      let home: FrameScheduler | undefined;
      let timer: Subscription | undefined;
      let last: R | undefined;
      let ended = false;
      const error = (cause: unknown): void => subscriber.error(cause);
      const settle = (): void => {
        if (ended && !timer) subscriber.complete();
      };
      // Once a tick has delivered a value, its scheduler stays the operator's home, also between ticks.
      const findClocks = (): void => {
        const given = options.scheduler;
        const found = given instanceof FrameScheduler ? given : delivery.scheduler;
        if (found instanceof FrameScheduler) home = found;
        run.clock = given ?? home ?? asyncScheduler;
        run.frames = home ?? frameScheduler;
      };
      const run = {
        emit: (value) => deliverAs(home, () => subscriber.next(value)),
        set(value) {
          if (value === last) return;
          last = value;
          run.emit(value);
        },
        timer(start, work) {
          timer?.unsubscribe();
          timer = subscriber.closed
            ? undefined
            : start?.(() => {
                run.timer();
                work?.();
                settle();
              });
        },
        on(stream$, work) {
          subscriber.add(
            stream$?.subscribe({
              next(value) {
                findClocks();
                work(value);
                settle();
              },
              error,
            }),
          );
        },
      } as Run<R>;
      findClocks();
      subscriber.add(() => run.timer());
      const behaviour = create(run);
      return source$.subscribe({
        next(value) {
          findClocks();
          behaviour(value);
        },
        error,
        complete() {
          ended = true;
          settle();
        },
      });
    });
}

/** Runs `work` in `ms`. */
export function after<R>(run: Run<R>, ms: number, work: () => void): void {
  run.timer((ring) => run.clock.schedule(ring, ms), work);
}

/** Runs `work` at the time of the next tick: after that tick's input and before its `frames$`. */
export function nextFrame<R>(run: Run<R>, work: () => void): void {
  run.timer((ring) => run.frames.nextTick(ring), work);
}
