import { Observable, Subscription, share, type SchedulerLike } from 'rxjs';
import { deliverAs } from './delivery';
import { deliveredBy } from './EmissionQueue';
import type { Ticker } from './Ticker';
import type { Frame, Timeline } from './Timeline';
import { TimeScale } from './TimeScale';
import { keepZone } from './zones';

interface GameTimer {
  /** A game time or, with `byFrame`, the number of a frame. */
  due: number;
  readonly byFrame: boolean;
  readonly fire: () => void;
  onParent?: Subscription;
}

/** A clock's timeline: the time and the frames of its parent, at a rate that can change. */
export class GameTime implements Timeline {
  readonly frames$: Observable<Frame>;
  readonly #clock: SchedulerLike;
  readonly #parent: Timeline;
  readonly #ticker: Ticker;
  readonly #timeScale: TimeScale;
  readonly #timers = new Set<GameTimer>();
  /** The number of parent frames that did not count and, while paused, the last parent frame that counted. */
  #skipped: number;
  #stoppedAt: number | undefined;
  /** The last parent frame whose `frames$` has been emitted. */
  #passed = 0;
  /** The deadline of the running timer, kept to avoid the rounding of two conversions. */
  #deadline: number | undefined;
  /** During `frames$`, the `halfFrame` of the previous emission. */
  #frameSince: number | undefined;

  constructor(clock: SchedulerLike, parent: Timeline, ticker: Ticker) {
    this.#clock = clock;
    this.#parent = parent;
    this.#ticker = ticker;
    this.#timeScale = new TimeScale(parent.now());
    this.#skipped = parent.frame;
    this.frames$ = deliveredBy(clock, this.#followFrames().pipe(share()));
    ticker.onStart(() => {
      for (const timer of this.#timers) if (!timer.byFrame) timer.due += this.time;
    });
  }

  get frame(): number {
    return (this.#stoppedAt ?? this.#parent.frame) - this.#skipped;
  }

  get time(): number {
    return this.#deadline ?? this.#timeScale.toGameTime(this.#parent.time);
  }

  now(): number {
    return this.#deadline ?? this.#timeScale.toGameTime(this.#parent.now());
  }

  at(time: number, work: () => void): Subscription {
    return this.#addTimer(time, false, keepZone(work));
  }

  atFrame(frame: number, work: () => void): Subscription {
    return this.#addTimer(frame, true, keepZone(work));
  }

  endOfTick(work: () => void): Subscription {
    return this.#parent.endOfTick(() => deliverAs(this.#clock, work));
  }

  /** A loop on this clock's `frames$` also sees the presses made while the clock was paused. */
  isThisFrame(halfFrame: number): boolean {
    return this.#frameSince === undefined
      ? this.#parent.isThisFrame(halfFrame)
      : halfFrame > this.#frameSince;
  }

  setRate(rate: number): void {
    const parent = this.#parent;
    if (rate === this.#timeScale.rate) return;
    this.#timeScale.change({ from: parent.now(), at: this.now(), rate }, parent.time);
    if (rate) this.#countFramesAgain();
    else this.#stoppedAt = parent.frame;
    for (const timer of this.#timers) this.#setOnParent(timer);
  }

  /** Resumes the frame count. The running tick counts if its `frames$` is still to come. */
  #countFramesAgain(): void {
    if (this.#stoppedAt === undefined) return;
    const { frame } = this.#parent;
    const counts = this.#ticker.isBeforeFrames && this.#passed < frame && this.#stoppedAt < frame;
    this.#skipped += frame - this.#stoppedAt - (counts ? 1 : 0);
    this.#stoppedAt = undefined;
  }

  #addTimer(due: number, byFrame: boolean, work: () => void): Subscription {
    const fire = (): void => {
      this.#timers.delete(timer);
      const isLate = byFrame || timer.due < this.time - 1e-6;
      this.#deadline = isLate ? undefined : timer.due;
      try {
        deliverAs(this.#clock, work);
      } finally {
        this.#deadline = undefined;
      }
    };
    const timer: GameTimer = { due, byFrame, fire };
    this.#timers.add(timer);
    this.#setOnParent(timer);
    return new Subscription(() => {
      this.#timers.delete(timer);
      timer.onParent?.unsubscribe();
    });
  }

  #setOnParent(timer: GameTimer): void {
    const parent = this.#parent;
    const { due, byFrame, fire } = timer;
    timer.onParent?.unsubscribe();
    if (!byFrame) {
      const time = this.#timeScale.fromGameTime(due);
      if (time < Infinity) timer.onParent = parent.at(Math.max(time, parent.time), fire);
    } else if (due <= this.frame) timer.onParent = parent.at(parent.time, fire);
    else if (this.#stoppedAt === undefined) timer.onParent = parent.atFrame(due + this.#skipped, fire);
  }

  #followFrames(): Observable<Frame> {
    return new Observable((subscriber) => {
      let last: { frame: number; time: number; halfFrame: number } | undefined;
      return this.#parent.frames$.subscribe(({ frame: parentFrame, delta: parentDelta }) => {
        const { frame } = this;
        const time = this.now();
        this.#passed = parentFrame;
        if (frame === last?.frame || (this.#stoppedAt ?? parentFrame) < parentFrame) return;
        const delta = last ? time - last.time : parentDelta * this.#timeScale.rate;
        this.#frameSince = last?.halfFrame;
        last = { frame, time, halfFrame: this.#ticker.halfFrame };
        deliverAs(this.#clock, () => subscriber.next({ frame, time, delta }));
        this.#frameSince = undefined;
      });
    });
  }
}
