import { Subscription, type Observable, type SchedulerAction, type SchedulerLike } from 'rxjs';
import { Ticker, type FrameSource } from './Ticker';
import { nextTick, type Frame, type Timeline } from './Timeline';

/**
 * Delivers input and timers in time order, once a frame. RxJS's own operators accept it.
 *
 * ```ts
 * const scheduler = new FrameScheduler();
 * scheduler.tick(performance.now()); // from your own game loop
 * ```
 */
export class FrameScheduler implements SchedulerLike {
  /** @internal What runs the ticks. A clock has that of the scheduler that it follows. */
  ticker: Ticker<FrameScheduler>;
  /** @internal The time that this scheduler keeps: the ticker's, or a clock's game time. */
  timeline: Timeline;
  /** By delay: how many actions are waiting, and when the last of them is due. */
  readonly #waiting = new Map<number, { count: number; due: number }>();

  /** Without `driver$`, call `tick` or `input.update()`. `driver$` is subscribed to only while something needs ticks. */
  constructor(driver$?: Observable<number>);
  /** @internal */
  constructor(driver$: undefined, source: FrameSource);
  constructor(driver$?: Observable<number>, source = driver$ && { frames$: driver$ }) {
    this.ticker = new Ticker<FrameScheduler>(this, source);
    this.timeline = this.ticker;
  }

  /** Emits at the end of each tick, after its input and timers. A paused clock's is silent. */
  get frames$(): Observable<Frame> {
    return this.timeline.frames$;
  }

  /** The number of ticks begun so far. A clock counts those in which it has run. */
  get frame(): number {
    return this.timeline.frame;
  }

  /** @internal Keeps Vue from putting a proxy around it, which could not reach the private fields. */
  get __v_skip(): boolean {
    return true;
  }

  /** The time in ms. During a delivery, the time of that change or timer; between manual ticks, of the last tick. */
  now(): number {
    return this.timeline.now();
  }

  /** Polls the sources, delivers everything due up to `time` (ms, on the clock of DOM events), and emits `frames$`. */
  tick(time: number): void {
    this.ticker.tick(time);
  }

  /**
   * Runs `work` in the first tick that reaches `now() + delay`, after all earlier work with the same delay. Work that
   * reschedules itself with no delay runs once a tick. Work that throws is reported and unsubscribed.
   */
  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay?: number, state?: T): Subscription {
    let timer: Subscription | undefined;
    let isRunning = false;
    const action = new Subscription(() => timer?.unsubscribe()) as SchedulerAction<T>;
    action.schedule = (next, wait): Subscription => {
      const run = (): void => {
        timer?.unsubscribe();
        isRunning = true;
        try {
          work.call(action, next as T);
        } catch (error) {
          action.unsubscribe();
          throw error;
        }
        isRunning = false;
      };
      const ms = Math.max(0, wait || 0);
      timer?.unsubscribe();
      if (!action.closed) timer = isRunning && !ms ? nextTick(this.timeline, run) : this.#inOrder(ms, run);
      return action;
    };
    return action.schedule(state, delay);
  }

  /** `now()` steps back when a tick delivers older input. Without this, `observeOn` could end before its last value. */
  #inOrder(ms: number, work: () => void): Subscription {
    const waiting = this.#waiting.get(ms) ?? { count: 0, due: -Infinity };
    this.#waiting.set(ms, waiting);
    waiting.count++;
    waiting.due = Math.max(waiting.due, this.now() + ms);
    const timer = this.timeline.at(waiting.due, work);
    timer.add(() => {
      waiting.count--;
      if (!waiting.count) this.#waiting.delete(ms);
    });
    return timer;
  }
}
