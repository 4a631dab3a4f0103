import {
  Observable,
  asyncScheduler,
  type OperatorFunction,
  type SchedulerLike,
  type Subscription,
} from 'rxjs';
import { deliverAs, delivery } from '../../time/delivery';
import { FrameScheduler } from '../../time/FrameScheduler';
import { relay } from './relay';
import { frameScheduler } from '../../time/FrameLoop';
import { nextTick } from '../../time/Timeline';

/** The type of `delivery.scheduler`. `delivery.ts` cannot name the class without an import cycle. */
type Delivering = FrameScheduler | undefined;

/** Options of every operator that measures time. */
export interface TimingOptions {
  /**
   * The scheduler that measures time. Default: the game clock that has fed the operator, or else the scheduler that
   * delivered the value. Until a tick has delivered one, `asyncScheduler` for time and `frameScheduler` for frames.
   */
  readonly scheduler?: SchedulerLike;
}

/** One subscription's output, schedulers and single timer. Start the timer before you emit: the subscriber may re-enter. */
export interface Run<R> {
  /** The scheduler for time. It can change, so read times that are to be compared from an `OperatorClock`. */
  timers: SchedulerLike;
  /** The scheduler for frames. */
  frames: FrameScheduler;
  /** Called when the schedulers have changed, with the previous ones. */
  onMove?: (timers: SchedulerLike, frames: FrameScheduler) => void;
  emit(value: R): void;
  /** Emits unless `value` is what was set last. */
  set(value: R): void;
  /**
   * Replaces the timer; without `start`, only stops it. Completion waits for a running timer. If the operator moves to
   * another scheduler, `start` is called again for what is left of the wait.
   */
  timer(start?: (callback: () => void) => Subscription, work?: () => void): void;
  /** Listens to a second stream, which never changes the clock. Its errors are passed on and its completion is ignored. */
  on<S>(stream$: Observable<S> | undefined, work: (value: S) => void): void;
}

/**
 * Builds an operator. `create` runs once for each subscription, holds its state, and returns the handler for each
 * value.
 */
export function timed<T, R>(
  { scheduler: given }: TimingOptions,
  create: (run: Run<R>) => (value: T) => void,
): OperatorFunction<T, R> {
  return (source$) =>
    new Observable<R>((subscriber) => {
      /** The operator's current scheduler; `undefined` until a tick has delivered a value. */
      let scheduler: FrameScheduler | undefined;
      let timer: Subscription | undefined;
      let restartTimer: (() => void) | undefined;
      let last: R | undefined;
      let ended = false;
      const error = (cause: unknown): void => subscriber.error(cause);
      /** All work goes through here, so that what it throws reaches the subscriber. */
      const step = (work?: () => void): void => {
        try {
          work?.();
        } catch (cause) {
          error(cause);
        }
        if (ended && !timer) subscriber.complete();
      };
      const moveTo = (wanted: FrameScheduler | undefined): void => {
        const { timers, frames } = run;
        scheduler = given instanceof FrameScheduler ? given : wanted;
        run.timers = given ?? wanted ?? asyncScheduler;
        run.frames = scheduler ?? frameScheduler;
        if (timers === run.timers && frames === run.frames) return;
        run.onMove?.(timers, frames);
        restartTimer?.();
      };
      const run = {
        emit: (value) => deliverAs(scheduler, () => subscriber.next(value)),
        set(value) {
          if (value === last) return;
          last = value;
          run.emit(value);
        },
        timer(start, work) {
          const callback = (): void => {
            run.timer();
            step(work);
          };
          timer?.unsubscribe();
          timer = subscriber.closed ? undefined : start?.(callback);
          restartTimer = () => run.timer(start, work);
        },
        on(stream$, work) {
          if (stream$) relay(subscriber, stream$, { next: (value) => step(() => work(value)), error });
        },
      } as Run<R>;
      // Until the source emits, use the real time of the scheduler that is delivering at subscription.
      moveTo((delivery.scheduler as Delivering)?.ticker.scheduler);
      subscriber.add(() => run.timer());
      const onValue = create(run);
      relay(subscriber, source$, {
        next(value) {
          // Once on a game clock, stay on it, whatever else is merged in.
          const isOnRealTime = scheduler === scheduler?.ticker.scheduler;
          if (isOnRealTime) moveTo((delivery.scheduler as Delivering) ?? scheduler);
          step(() => onValue(value));
        },
        error,
        complete() {
          ended = true;
          step();
        },
      });
    });
}

/** Runs `work` in `ms`. */
export function after<R>(run: Run<R>, ms: number, work: () => void): void {
  let { timers } = run;
  let startTime = timers.now();
  let left = ms;
  run.timer((callback) => {
    left -= timers.now() - startTime;
    timers = run.timers;
    startTime = timers.now();
    // `schedule` would wait for other work of the same delay.
    if (timers instanceof FrameScheduler) return timers.timeline.at(startTime + left, callback);
    return timers.schedule(callback, left);
  }, work);
}

/** Runs `work` at the time of the next tick: after that tick's input and before its `frames$`. */
export function nextFrame<R>(run: Run<R>, work: () => void): void {
  run.timer((callback) => nextTick(run.frames.timeline, callback), work);
}
