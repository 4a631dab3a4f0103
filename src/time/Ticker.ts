import { Observable, Subject, Subscription, type SchedulerLike, type Unsubscribable } from 'rxjs';
import { checkNumber } from '../checks/check';
import { delivery, reportError } from './delivery';
import { Heap, type Due } from './Heap';
import type { Frame, Timeline } from './Timeline';
import { keepZone } from './zones';

/** Where a ticker's frames and time come from. */
export interface FrameSource {
  /** The time of each tick. Subscribed to only while something needs ticks. */
  readonly frames$: Observable<number>;
  /** The time between ticks. Without it, time stands at the last tick. */
  now?(): number;
  /** Called when what waits for a tick may have changed. An input with nothing queued is not busy. */
  wake?(isBusy: boolean): void;
  /** Called with each new timer, and each new subscription to the ticker's frames. */
  onWait?(waiting: Subscription): void;
}

/** Timestamped changes, which a tick merges with the timers and with other queues. */
export interface Queue {
  /** Called as a tick begins. */
  poll?(): void;
  /** Called after a tick's `frames$`, for a queue that has held something back until then. */
  afterFrames?(): void;
  /** Whether it needs the next tick, though no change is due. */
  needsTick(): boolean;
  /** Delivers the first change. */
  deliver(): void;
}

/** A queue's place in a ticker, which keeps running until it is unsubscribed. */
export interface QueueHandle extends Unsubscribable {
  /** Says when the first change is due, or `Infinity`, and what `depthAt` gave when it was queued. */
  setDue(time: number, depth: number): void;
}

/** A timer, or the first change of a queue. */
interface Task extends Due {
  depth: number;
  /** How many timers of this tick have each set the next, up to this one. */
  readonly repeats: number;
  readonly run: () => void;
}

/** A chain of work that schedules more work for the same instant is throttled to one step per tick at this depth. */
export const MAX_DEPTH = 64;
/** The most deliveries at one instant, whatever caused them. The rest wait for the next tick. */
const MAX_STEPS = 1e5;
/** A timer that has repeated this often in a tick and is still `MAX_BEHIND` ms behind skips to the next tick. */
const MAX_REPEATS = 100;
const MAX_BEHIND = 10_000;

/** Real time: runs the ticks, each of which delivers the due changes and timers in time order. */
export class Ticker<Scheduler extends SchedulerLike = SchedulerLike> implements Timeline {
  readonly frames$ = new Observable<Frame>((subscriber) => {
    subscriber.add(this.#frames.subscribe(keepZone((frame: Frame) => subscriber.next(frame))));
    this.source?.onWait?.(subscriber);
    this.wake();
    return () => this.wake();
  });
  readonly scheduler: Scheduler;
  readonly source: FrameSource | undefined;
  /** The first change of each queue. */
  readonly changes = new Heap<Task>();
  frame = 0;
  time = 0;
  /** The time that the current or last tick delivers up to. NaN until the first tick after the source starts. */
  tickTime = NaN;
  /** Incremented when a tick begins and again after its `frames$`, so odd in between. */
  halfFrame = 0;
  /** Events after this `halfFrame` are of this frame. One after `frames$` counts in the next too, so no loop misses it. */
  frameSince = -2;
  isTicking = false;
  /** Whether `fixedSteps` runs the ticks, so that they lag behind the wall clock on purpose. */
  isStepped = false;

  readonly #frames = new Subject<Frame>();
  readonly #timers = new Heap<Task>();
  readonly #frameTimers = new Heap<Task>();
  /** Replaced rather than mutated, so it is safe to iterate. */
  #queues: readonly Queue[] = [];
  #running: Subscription | undefined;
  readonly #onStart: (() => void)[] = [];
  #serial = 0;
  /** Those of the task that is running. */
  #depth = 0;
  #repeats = 0;

  constructor(scheduler: Scheduler, source?: FrameSource) {
    this.scheduler = scheduler;
    this.source = source;
  }

  /** Whether a tick is running whose `frames$` has not finished. */
  get isBeforeFrames(): boolean {
    return this.halfFrame % 2 === 1;
  }

  /** What waits for a tick: the first time, the first frame, and whether anything wants every tick. */
  get waiting(): { time: number; frame: number; everyTick: boolean } {
    return {
      time: Math.min(this.changes.due, this.#timers.due),
      frame: this.#frameTimers.due,
      everyTick: this.#frames.observed || this.#queues.some((queue) => queue.needsTick()),
    };
  }

  now(): number {
    if (this.isTicking || !this.source?.now) return this.time;
    return this.#running ? Math.max(this.source.now(), this.time) : this.source.now();
  }

  tick(upTo: number): void {
    const time = Math.max(checkNumber('tick: time', upTo, -Infinity), this.time);
    if (this.isTicking) throw new Error('tick: already ticking');
    const outer = delivery.scheduler;
    const previous = this.tickTime;
    delivery.scheduler = this.scheduler;
    this.isTicking = true;
    this.tickTime = time;
    this.frame++;
    this.frameSince = this.halfFrame - 1;
    this.halfFrame++;
    for (const queue of this.#queues) queue.poll?.();
    while (this.#frameTimers.due <= this.frame) this.#runFirst(this.#frameTimers);
    this.#drain();
    if (this.#frames.observed) this.#frames.next({ frame: this.frame, time, delta: time - previous || 0 });
    this.frameSince = this.halfFrame - 1;
    this.halfFrame++;
    for (const queue of this.#queues) queue.afterFrames?.();
    this.#drain();
    this.isTicking = false;
    delivery.scheduler = outer;
    this.wake();
  }

  /** Before the first tick, time stands at 0. This moves it to the wall clock, and every timer keeps its delay. */
  startAt(now: number): void {
    if (this.frame || this.time || this.source) return;
    for (const timer of this.#timers.items) timer.due += now;
    this.time = now;
    for (const work of this.#onStart.splice(0)) work();
    // Browser events that are waiting keep their times.
    this.time = Math.min(this.changes.due || now, now);
  }

  /** For a clock, whose own timers must move too. */
  onStart(work: () => void): void {
    if (!this.frame && !this.source) this.#onStart.push(work);
  }

  at(time: number, work: () => void, depth = this.depthAt(time)): Subscription {
    const repeats = this.isTicking && time <= this.tickTime ? this.#repeats + 1 : 0;
    const skips = repeats > MAX_REPEATS && time < this.tickTime - MAX_BEHIND;
    const due = depth > MAX_DEPTH || skips ? justAfter(this.tickTime) : time;
    return this.#addTimer(this.#timers, this.#task(due, depth, repeats, keepZone(work)));
  }

  atFrame(frame: number, work: () => void): Subscription {
    return this.#addTimer(this.#frameTimers, this.#task(frame, 0, 0, keepZone(work)));
  }

  endOfTick(work: () => void): Subscription {
    return this.at(this.tickTime, work);
  }

  isThisFrame(halfFrame: number): boolean {
    return halfFrame > this.frameSince;
  }

  /** The length of the chain of deliveries at one instant that leads to work that is queued now for this time. */
  depthAt(time: number): number {
    return this.isTicking && time <= this.time ? this.#depth + 1 : 0;
  }

  /** Of queues that are due at one time, the one added first goes first. Its `poll` and `afterFrames` must not throw. */
  addQueue(queue: Queue): QueueHandle {
    const task = this.#task(Infinity, 0, 0, () => queue.deliver());
    this.changes.add(task);
    this.#queues = [...this.#queues, queue];
    this.wake();
    return {
      setDue: (time, depth) => {
        task.due = time;
        task.depth = depth;
        if (this.#queues.length > 1) this.changes.update(task);
      },
      unsubscribe: () => {
        this.changes.remove(task);
        this.#queues = this.#queues.filter((other) => other !== queue);
        this.wake();
      },
    };
  }

  /** Subscribes to the source while ticks are needed, and only then. */
  wake(): void {
    const { source } = this;
    if (!source || this.isTicking) return;
    const isWaiting = !!(this.#timers.first ?? this.#frameTimers.first) || this.#frames.observed;
    if (!isWaiting && !this.#queues.length) {
      const running = this.#running;
      this.#running = undefined;
      running?.unsubscribe();
    } else if (!this.#running) {
      this.tickTime = NaN;
      this.time = this.now();
      this.#running = new Subscription();
      this.#running.add(source.frames$.subscribe((time) => this.tick(time)));
    }
    if (this.#running) source.wake?.(isWaiting || this.changes.due < Infinity);
  }

  #task(due: number, depth: number, repeats: number, run: () => void): Task {
    this.#serial++;
    return { due, serial: this.#serial, index: -1, depth, repeats, run };
  }

  #addTimer(timers: Heap<Task>, timer: Task): Subscription {
    timers.add(timer);
    this.wake();
    const waiting = new Subscription(() => {
      timers.remove(timer);
      this.wake();
    });
    this.source?.onWait?.(waiting);
    return waiting;
  }

  #drain(): void {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const change = this.changes.first;
      const timer = this.#timers.first;
      // At equal times, changes go before timers.
      const next = !timer || (change && change.due <= timer.due) ? change : timer;
      if (!next || next.due > this.tickTime) break;
      if (next.due > this.time) {
        this.time = next.due;
        steps = 0;
      }
      this.#runFirst(next === change ? this.changes : this.#timers);
    }
    this.time = this.tickTime;
  }

  #runFirst(tasks: Heap<Task>): void {
    const task = tasks.first as Task;
    if (tasks !== this.changes) tasks.remove(task);
    this.#depth = task.depth;
    this.#repeats = task.repeats;
    try {
      task.run();
    } catch (error) {
      reportError(error);
    }
    this.#depth = 0;
    this.#repeats = 0;
  }
}

/** A time that is later by the smallest safe amount. */
export function justAfter(time: number): number {
  return time + (Math.abs(time) + 1) * Number.EPSILON;
}
