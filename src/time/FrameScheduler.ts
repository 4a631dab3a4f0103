import { Observable, Subject, Subscription, type SchedulerAction, type SchedulerLike } from 'rxjs';
import { checkNumber } from '../math/check';
import { delivery, reportError } from './delivery';
import type { Feed } from './feeds';

/** One tick. */
export interface Frame {
  /** Counts from 1. */
  readonly frame: number;
  /** In ms. */
  readonly time: number;
  /** The ms since the tick before; 0 for the first, and for the first after the driver has slept. */
  readonly delta: number;
}

interface Timer {
  readonly due: number;
  deliver(): void;
}

/** Work that keeps adding work for the same instant is put off to the next tick after this many steps. */
const MAX_STEPS = 1e5;

/**
 * Delivers input and timers in time order, once a frame. RxJS's own operators accept it.
 *
 * ```ts
 * const scheduler = new FrameScheduler();
 * scheduler.tick(performance.now()); // from your own game loop
 * ```
 */
export class FrameScheduler implements SchedulerLike {
  /** Emits at the end of each tick, after its input and timers. */
  readonly frames$ = new Observable<Frame>((subscriber) => {
    const subscription = this.#frames.subscribe(subscriber);
    this.drive();
    subscription.add(() => this.drive());
  });
  /** @internal The time of the running tick, or else of the last; NaN if none has run since the driver woke. */
  time = NaN;
  /** @internal The time of the latest delivery. It never runs backwards. */
  current = 0;
  /** @internal Rises when a tick begins and again after `frames$`. See `isThisFrame`. */
  epoch = 0;
  /** @internal */
  ticking = false;
  /** @internal Gives `now()` between ticks. */
  declare clock?: () => number;
  /** @internal All sources of changes, as one. See `addFeed`. */
  feed: Feed | undefined;

  readonly #driver$?: Observable<number>;
  readonly #frames = new Subject<Frame>();
  readonly #timers: Timer[] = [];
  readonly #frameTimers: Timer[] = [];
  #driving?: Subscription;

  /** Without a driver it ticks only by hand. A driver is subscribed to only while something needs ticks. */
  constructor(driver$?: Observable<number>) {
    this.#driver$ = driver$;
  }

  /** The number of ticks begun so far. */
  get frame(): number {
    return Math.ceil(this.epoch / 2);
  }

  /** During a delivery, the time of that change or timer. Otherwise, if ticked by hand, that of the last tick. */
  now(): number {
    return this.clock && !this.ticking ? this.clock() : this.current;
  }

  /** Polls the sources, delivers everything due up to `time` (ms, on the clock of DOM events), and emits `frames$`. */
  tick(time: number): void {
    checkNumber('tick: time', time, -Infinity);
    if (this.ticking) throw new Error('tick: already ticking');
    const outer = delivery.scheduler;
    const previous = this.time;
    delivery.scheduler = this;
    this.ticking = true;
    this.time = Math.max(time, this.current);
    this.epoch++;
    this.feed?.poll();
    while (this.#frameTimers[0]?.due <= this.frame) run(this.#frameTimers.shift()!);
    this.#drain();
    if (this.#frames.observed) {
      this.#frames.next({
        frame: this.frame,
        time: this.time,
        delta: this.time - previous || 0,
      });
    }
    this.epoch++;
    this.#drain();
    this.ticking = false;
    delivery.scheduler = outer;
    this.drive();
  }

  /** Runs `work` in the first tick that reaches `now() + delay`. */
  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay?: number, state?: T): Subscription {
    let timer: Subscription | undefined;
    const action = new Subscription(() => timer?.unsubscribe()) as SchedulerAction<T>;
    action.schedule = (next, wait): Subscription => {
      timer?.unsubscribe();
      if (!action.closed) timer = this.at(this.now() + (wait || 0), () => work.call(action, next!));
      return action;
    };
    return action.schedule(state, delay);
  }

  /** @internal Runs work at a time or, with `byFrame`, at the start of the tick of that number. */
  at(due: number, deliver: () => void, byFrame?: boolean): Subscription {
    const timers = byFrame ? this.#frameTimers : this.#timers;
    const timer = { due, deliver };
    let index = timers.length;
    while (timers[index - 1]?.due > due) index--;
    timers.splice(index, 0, timer);
    this.drive();
    return new Subscription(() => {
      index = timers.indexOf(timer);
      if (index >= 0) timers.splice(index, 1);
      this.drive();
    });
  }

  #drain(): void {
    const timers = this.#timers;
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const { feed } = this;
      // At equal times, changes go before timers.
      const next = timers.length && !(feed && feed.due <= timers[0].due) ? timers[0] : feed;
      if (!next || next.due > this.time) break;
      if (next.due > this.current) {
        this.current = next.due;
        steps = 0;
      }
      run(next === feed ? next : timers.shift()!);
    }
    this.current = this.time;
  }

  /** @internal Subscribes to the driver while ticks are needed, and only then. */
  drive(): void {
    if (!this.#driver$ || this.ticking) return;
    if (!(this.feed || this.#timers.length || this.#frameTimers.length || this.#frames.observed)) {
      this.#driving = void this.#driving?.unsubscribe();
    } else if (!this.#driving) {
      this.time = NaN;
      this.current = this.now();
      (this.#driving = new Subscription()).add(this.#driver$.subscribe((time) => this.tick(time)));
    }
  }
}

function run(task: Timer): void {
  try {
    task.deliver();
  } catch (error) {
    reportError(error);
  }
}

/**
 * Whether something that happened at `epoch` counts as in this frame. What is delivered after `frames$`
 * still counts in the next `frames$`, so a loop sees each press once, inside the tick or after it.
 */
export function isThisFrame(scheduler: FrameScheduler, epoch: number): boolean {
  return epoch >= scheduler.epoch - 1;
}
