import { Observable, Subject, Subscription, type SchedulerAction, type SchedulerLike } from 'rxjs';
import { checkNumber } from '../checks/check';
import { delivery, reportError } from './delivery';
import { Heap, type Due } from './Heap';
import { keepZone } from './zones';

/** One tick. */
export interface Frame {
  /** Counts from 1. */
  readonly frame: number;
  /** In ms. */
  readonly time: number;
  /** The ms since the previous tick. 0 on the first tick, and on the first after the scheduler has been idle. */
  readonly delta: number;
}

/** A queue of timestamped changes that a tick merges with the timers. */
export interface Feed {
  /** When the first change is due; `Infinity` if there is none. */
  readonly due: number;
  /** Called as a tick begins. */
  poll(): void;
  /** Delivers the first change. */
  deliver(): void;
}

/** The frame loop that drives the shared scheduler. */
export interface Loop {
  /** The current time, when no tick is running. */
  now(): number;
  /** Emits once a frame. */
  frames(): Observable<unknown>;
  /** Whether to resubscribe to the driver. Called whenever the driver is still needed. */
  needsRestart?(isNewInput: boolean): boolean;
  /** Runs this frame's tick early, in place of the loop's own. */
  update?(): void;
}

interface Timer extends Due {
  readonly depth: number;
  deliver(): void;
}

/** A chain of work that schedules more work for the same instant is throttled to one step per tick at this depth. */
export const MAX_DEPTH = 64;
/** The most deliveries at one instant, whatever caused them. The rest wait for the next tick. */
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
    const subscription = this.#frames.subscribe(keepZone((frame: Frame) => subscriber.next(frame)));
    this.drive();
    return () => {
      subscription.unsubscribe();
      this.drive();
    };
  });
  /** @internal The scheduler that is really ticked: this one, unless it is a clock. */
  root: FrameScheduler = this;
  /** @internal The time that the current or last tick delivers up to. NaN until the first tick after the driver starts. */
  tickTime = NaN;
  /** @internal Incremented when a tick begins and again after its `frames$`, so odd in between. `frame` is half of it. */
  halfFrame = 0;
  /** @internal */
  ticking = false;
  /** @internal The length of the chain of deliveries at this instant that caused the current one. */
  depth = 0;
  /** @internal Only the shared scheduler has one. */
  declare loop?: Loop;
  /** @internal All feeds, merged into one. See `addFeed`. */
  feed: Feed | undefined;
  /** @internal */
  readonly driver$: Observable<number> | undefined;
  /** @internal The subscription to the driver, while ticks are needed. */
  driving: Subscription | undefined;

  readonly #frames = new Subject<Frame>();
  readonly #timers = new Heap<Timer>();
  readonly #frameTimers = new Heap<Timer>();
  #deliveryTime = 0;
  #serial = 0;

  /** Without `driver$`, call `tick` yourself. `driver$` is subscribed to only while something needs ticks. */
  constructor(driver$?: Observable<number>) {
    this.driver$ = driver$;
  }

  /** The number of ticks begun so far. */
  get frame(): number {
    return Math.ceil(this.halfFrame / 2);
  }

  /** @internal Keeps Vue from putting a proxy around it, which could not reach the private fields. */
  get __v_skip(): boolean {
    return true;
  }

  /**
   * @internal The time of the latest delivery, which never runs backwards. It is `now()`, except between two ticks of
   * the shared scheduler, where `now()` runs on and input with earlier times may still be waiting.
   */
  get deliveryTime(): number {
    return this.#deliveryTime;
  }

  /** @internal Whether a timer or a subscriber waits for a tick. */
  get waiting(): boolean {
    return !!(this.#timers.first ?? this.#frameTimers.first) || this.#frames.observed;
  }

  /**
   * The current time in ms. During a delivery, the time of that change or timer; between manual ticks, of the last
   * tick.
   */
  now(): number {
    return this.loop && !this.ticking ? this.loop.now() : this.#deliveryTime;
  }

  /** Polls the sources, delivers everything due up to `time` (ms, on the clock of DOM events), and emits `frames$`. */
  tick(time: number): void {
    checkNumber('tick: time', time, -Infinity);
    if (this.ticking) throw new Error('tick: already ticking');
    const outer = delivery.scheduler;
    const previous = this.tickTime;
    delivery.scheduler = this;
    this.ticking = true;
    this.tickTime = Math.max(time, this.#deliveryTime);
    this.halfFrame++;
    this.feed?.poll();
    this.#runFrameTimers();
    this.#drain();
    if (this.#frames.observed) {
      this.#frames.next({
        frame: this.frame,
        time: this.tickTime,
        delta: this.tickTime - previous || 0,
      });
    }
    this.halfFrame++;
    this.#drain();
    this.ticking = false;
    delivery.scheduler = outer;
    this.drive();
  }

  /**
   * Runs `work` in the first tick that reaches `now() + delay`. Work that reschedules itself with no delay runs once a
   * tick.
   */
  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay?: number, state?: T): Subscription {
    let timer: Subscription | undefined;
    let running = false;
    const action = new Subscription(() => timer?.unsubscribe()) as SchedulerAction<T>;
    action.schedule = (next, wait): Subscription => {
      const run = (): void => {
        running = true;
        work.call(action, next as T);
        running = false;
      };
      timer?.unsubscribe();
      if (!action.closed)
        timer = running && !wait ? this.nextTick(run) : this.at(this.now() + (wait || 0), run);
      return action;
    };
    return action.schedule(state, delay);
  }

  /** @internal Runs `work` at the time `due` or, with `byFrame`, at the start of frame number `due`. */
  at(due: number, work: () => void, byFrame?: boolean): Subscription {
    const timers = byFrame ? this.#frameTimers : this.#timers;
    const depth = byFrame ? 0 : this.depthAt(due);
    this.#serial++;
    const timer = {
      due: depth > MAX_DEPTH ? justAfter(this.tickTime) : due,
      serial: this.#serial,
      index: -1,
      depth,
      deliver: keepZone(work),
    };
    timers.add(timer);
    this.drive();
    return new Subscription(() => {
      timers.remove(timer);
      this.drive();
    });
  }

  /** @internal Runs work at the time of the next tick: after that tick's input and before its `frames$`. */
  nextTick(work: () => void): Subscription {
    const waiting: Subscription = this.at(this.frame + 1, () => waiting.add(this.endOfTick(work)), true);
    return waiting;
  }

  /** @internal Runs work after the input of the running tick. */
  endOfTick(work: () => void): Subscription {
    return this.at(this.tickTime, work);
  }

  /**
   * @internal Whether an event at the root's `halfFrame` belongs to this frame. An event delivered after `frames$` still
   * counts in the next `frames$`, so a game loop sees each press once, whether it runs inside the tick or after it.
   */
  isThisFrame(halfFrame: number): boolean {
    return halfFrame > this.halfFrame - 2;
  }

  /** @internal The `depth` that work gets if it is queued now for the time `due`. */
  depthAt(due: number): number {
    return this.ticking && due <= this.#deliveryTime ? this.depth + 1 : 0;
  }

  /** @internal Subscribes to the driver while ticks are needed, and only then. */
  drive(isNewInput = false): void {
    if (!this.driver$ || this.ticking) return;
    const isNeeded = !!this.feed || this.waiting;
    if (isNeeded && this.driving && !this.loop?.needsRestart?.(isNewInput)) return;
    if (isNeeded && !this.driving) {
      this.tickTime = NaN;
      this.#deliveryTime = this.now();
    }
    this.driving?.unsubscribe();
    this.driving = isNeeded ? new Subscription() : undefined;
    this.driving?.add(this.driver$.subscribe((time) => this.tick(time)));
  }

  #runFrameTimers(): void {
    const timers = this.#frameTimers;
    for (let timer = timers.first; timer && timer.due <= this.frame; timer = timers.first) {
      timers.remove(timer);
      run(timer);
    }
  }

  #drain(): void {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const { feed } = this;
      const timer = this.#timers.first;
      // At equal times, changes go before timers.
      const next = timer && !(feed && feed.due <= timer.due) ? timer : feed;
      if (!next || next.due > this.tickTime) break;
      if (next.due > this.#deliveryTime) {
        this.#deliveryTime = next.due;
        steps = 0;
      }
      if (next === timer) {
        this.#timers.remove(timer);
        this.depth = timer.depth;
      }
      run(next);
      this.depth = 0;
    }
    this.#deliveryTime = this.tickTime;
  }
}

/** A time that is later by the smallest safe amount. */
export function justAfter(time: number): number {
  return time + (Math.abs(time) + 1) * Number.EPSILON;
}

function run(task: Timer | Feed): void {
  try {
    task.deliver();
  } catch (error) {
    reportError(error);
  }
}
