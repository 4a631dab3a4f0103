import { Subscription, asyncScheduler, type SchedulerLike } from 'rxjs';
import { frameScheduler } from '../../time/FrameLoop';
import { wallTime } from '../../time/virtualTime';
import { FrameScheduler } from '../../time/FrameScheduler';
import type { Origin } from '../../time/origins';
import { nextTick } from '../../time/Timeline';

/** Starts a wait on the present schedulers. It is called again, for what is left, when those change. */
export type Wait = (fire: () => void) => Subscription;

/**
 * The time of one subscription to an operator, by rule 5. When it moves to another scheduler, its time and its frames go
 * on without a jump, and its timers go along.
 */
export class Timekeeper {
  /** `undefined` while no tick is known. */
  scheduler: FrameScheduler | undefined;
  readonly #given: SchedulerLike | undefined;
  #isSettled: boolean;
  /** The streams on a game clock that the source has subscribed to, and that were silent then. */
  #expected: readonly Origin[] = [];
  readonly #restarts = new Set<() => void>();
  #timeOffset = 0;
  #frameOffset = 0;
  /** Before the first reading, a move needs no offset. */
  #hasBeenRead = false;
  /** The wall clock's time while it is held, and the least that it may read. */
  #heldTime: number | undefined;
  #lastDeadline = -Infinity;

  constructor(given: SchedulerLike | undefined, deliverer: SchedulerLike | undefined) {
    this.#given = given;
    this.#isSettled = given instanceof FrameScheduler;
    this.scheduler = given instanceof FrameScheduler ? given : realTimeOf(deliverer);
  }

  /** The scheduler that counts frames. */
  get frames(): FrameScheduler {
    return this.scheduler ?? frameScheduler;
  }

  get frame(): number {
    return this.frames.frame + this.#frameOffset;
  }

  /** The time as the present scheduler tells it. */
  get schedulerTime(): number {
    if (!this.#isOnWallClock) return this.#timers.now();
    return this.#heldTime ?? Math.max(wallTime(), this.#lastDeadline);
  }

  get #timers(): SchedulerLike {
    return this.#given ?? this.scheduler ?? asyncScheduler;
  }

  /** RxJS's own schedulers share one `now`. It reads the system's date, which can be set. */
  get #isOnWallClock(): boolean {
    return this.#timers.now === asyncScheduler.now;
  }

  now(): number {
    this.#hasBeenRead = true;
    return this.schedulerTime + this.#timeOffset;
  }

  /** The wall clock stands still from here to `release`, as a tick's time does during a delivery. */
  hold(): void {
    if (this.#isOnWallClock) this.#heldTime = this.schedulerTime;
  }

  release(): void {
    this.#heldTime = undefined;
  }

  /** Takes the clock of the source's streams that have had no value to tell it by. */
  expect(origins: readonly Origin[]): void {
    if (this.#isSettled) return;
    const silent = origins.filter(({ scheduler, hasEmitted }) => scheduler && !hasEmitted);
    this.#expected = silent.filter(({ scheduler }) => isGameClock(scheduler));
    this.#moveTo(this.#expected.at(0)?.scheduler ?? this.scheduler ?? silent.at(0)?.scheduler);
  }

  /** Called for each value of the source. Once a game clock has delivered one, the operator stays on that. */
  follow(deliverer: SchedulerLike | undefined): void {
    if (this.#isSettled) return;
    this.#isSettled = isGameClock(deliverer);
    // An event that did not arrive on its clock has gone through `observeOn`, or was only for `withLatestFrom`.
    if (this.#isSettled || this.#expected.some(({ hasEmitted }) => hasEmitted)) this.#expected = [];
    this.#moveTo(this.#expected.at(0)?.scheduler ?? deliverer ?? realTimeOf(this.scheduler));
  }

  start(wait: Wait, fire: () => void): Subscription {
    let running = wait(fire);
    const restart = (): void => {
      running.unsubscribe();
      running = wait(fire);
    };
    this.#restarts.add(restart);
    return new Subscription(() => {
      this.#restarts.delete(restart);
      running.unsubscribe();
    });
  }

  forMs(ms: number): Wait {
    const startTime = this.now();
    return (fire) => {
      const timers = this.#timers;
      const left = Math.max(0, ms - (this.now() - startTime));
      const deadline = this.schedulerTime + left;
      // `schedule` would wait for other work of the same delay.
      if (timers instanceof FrameScheduler) return timers.timeline.at(deadline, fire);
      return timers.schedule(() => {
        // A timeout can come a fraction of a ms early.
        this.#lastDeadline = Math.max(this.#lastDeadline, deadline);
        fire();
      }, left);
    };
  }

  forFrames(frames: number): Wait {
    const due = this.frame + frames;
    return (fire) => this.frames.timeline.atFrame(due - this.#frameOffset, fire);
  }

  forEndOfFrame(mayBeThisFrame: boolean): Wait {
    return (fire) => {
      const { ticker, timeline } = this.frames;
      return mayBeThisFrame && ticker.isBeforeFrames ? timeline.endOfTick(fire) : nextTick(timeline, fire);
    };
  }

  #moveTo(scheduler: SchedulerLike | undefined): void {
    if (scheduler === this.scheduler) return;
    const { frame, schedulerTime } = this;
    this.scheduler = scheduler as FrameScheduler | undefined;
    this.#frameOffset = frame - this.frames.frame;
    if (this.#hasBeenRead && !this.#given) this.#timeOffset += schedulerTime - this.schedulerTime;
    for (const restart of this.#restarts) restart();
  }
}

function realTimeOf(scheduler: SchedulerLike | undefined): FrameScheduler | undefined {
  return (scheduler as FrameScheduler | undefined)?.ticker.scheduler;
}

function isGameClock(scheduler: SchedulerLike | undefined): boolean {
  return scheduler !== realTimeOf(scheduler);
}
