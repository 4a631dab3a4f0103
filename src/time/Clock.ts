import { Observable, Subscription, share } from 'rxjs';
import { checkNumber } from '../checks/check';
import { checkMs } from '../checks/units';
import { deliverAs } from './delivery';
import { FrameScheduler, type Frame } from './FrameScheduler';
import { deliveredBy } from './EmissionQueue';
import { TimeScale } from './TimeScale';
import { frameScheduler } from './sharedScheduler';
import { isBeforeFrames } from './tickPhases';
import { keepZone } from './zones';

interface ClockTimer {
  readonly due: number;
  readonly byFrame: boolean;
  readonly fire: () => void;
  /** The matching timer on the parent scheduler. */
  timer?: Subscription;
}

/** Game time: a scheduler that follows a parent scheduler at its own speed. Input is never delayed. */
export class Clock extends FrameScheduler {
  /** Emits on each tick of the parent scheduler, in game time. Silent while the clock is paused. */
  override readonly frames$: Observable<Frame>;

  readonly #parent: FrameScheduler;
  readonly #timeScale: TimeScale;
  readonly #timers = new Set<ClockTimer>();
  #speed = 1;
  #hitStop: { readonly until: number; readonly timer: Subscription } | undefined;
  /** The number of parent frames that did not count and, while paused, the last parent frame that counted. */
  #skipped: number;
  #stoppedAt: number | undefined;
  /** The last parent frame whose `frames$` has been emitted. */
  #passed = 0;
  /** The deadline of the running timer, kept to avoid the rounding of two conversions. */
  #deadline: number | undefined;
  /** During `frames$`, the `halfFrame` of the previous emission. */
  #frameSince: number | undefined;

  /** @internal */
  constructor(parent: FrameScheduler) {
    super();
    this.root = parent.root;
    this.#parent = parent;
    this.#timeScale = new TimeScale(parent.now());
    this.#skipped = parent.frame;
    this.frames$ = deliveredBy(this, this.#followFrames().pipe(share()));
  }

  /** 1 is real time, 0.25 is slow motion and 0 pauses. It can be changed at any moment. */
  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    this.#speed = checkNumber('clock: speed', speed);
    this.#changeRate();
  }

  /** The number of frames in which the clock has run. */
  override get frame(): number {
    return (this.#stoppedAt ?? this.#parent.frame) - this.#skipped;
  }

  /** @internal */
  override get deliveryTime(): number {
    return this.#deadline ?? this.#timeScale.toGameTime(this.#parent.deliveryTime);
  }

  /** Game time, in ms. It starts at the parent scheduler's time. */
  override now(): number {
    return this.#deadline ?? this.#timeScale.toGameTime(this.#parent.now());
  }

  /** Freezes the clock for `ms` of the parent scheduler's time, whatever `speed` is or becomes. Calls may overlap. */
  hitStop(ms: number): void {
    const until = this.#parent.now() + checkMs('hitStop: ms', ms);
    if (this.#hitStop && this.#hitStop.until >= until) return;
    const end = (): void => {
      this.#hitStop = undefined;
      this.#changeRate();
    };
    this.#hitStop?.timer.unsubscribe();
    this.#hitStop = { until, timer: this.#parent.at(until, end) };
    this.#changeRate();
  }

  /** Always throws. Tick the parent scheduler instead. */
  override tick(): never {
    throw new Error('A clock cannot be ticked: tick the scheduler that it follows');
  }

  /** @internal */
  override at(due: number, work: () => void, byFrame = false): Subscription {
    const inZone = keepZone(work);
    const fire = (): void => {
      this.#timers.delete(clockTimer);
      const isLate = byFrame || due < this.deliveryTime - 1e-6;
      this.#deadline = isLate ? undefined : due;
      try {
        deliverAs(this, inZone);
      } finally {
        this.#deadline = undefined;
      }
    };
    const clockTimer: ClockTimer = { due, byFrame, fire };
    this.#timers.add(clockTimer);
    this.#schedule(clockTimer);
    return new Subscription(() => {
      this.#timers.delete(clockTimer);
      clockTimer.timer?.unsubscribe();
    });
  }

  /** @internal */
  override endOfTick(work: () => void): Subscription {
    return this.#parent.endOfTick(() => deliverAs(this, work));
  }

  /** @internal A loop on this clock's `frames$` also sees the presses made while the clock was paused. */
  override isThisFrame(halfFrame: number): boolean {
    if (this.#frameSince === undefined) return this.#parent.isThisFrame(halfFrame);
    return halfFrame > this.#frameSince;
  }

  #changeRate(): void {
    const parent = this.#parent;
    const rate = this.#hitStop ? 0 : this.#speed;
    if (rate === this.#timeScale.rate) return;
    this.#timeScale.change({ from: parent.now(), at: this.now(), rate }, parent.deliveryTime);
    if (rate) this.#countFramesAgain();
    else this.#stoppedAt = parent.frame;
    for (const clockTimer of this.#timers) this.#schedule(clockTimer);
  }

  /** Resumes the frame count. The running tick counts if its `frames$` is still to come. */
  #countFramesAgain(): void {
    if (this.#stoppedAt === undefined) return;
    const { frame } = this.#parent;
    const counts = isBeforeFrames(this) && this.#passed < frame && this.#stoppedAt < frame;
    this.#skipped += frame - this.#stoppedAt - (counts ? 1 : 0);
    this.#stoppedAt = undefined;
  }

  #schedule(clockTimer: ClockTimer): void {
    const parent = this.#parent;
    const { due, byFrame, fire } = clockTimer;
    clockTimer.timer?.unsubscribe();
    if (!byFrame) {
      const time = this.#timeScale.fromGameTime(due);
      if (time < Infinity) clockTimer.timer = parent.at(Math.max(time, parent.deliveryTime), fire);
    } else if (due <= this.frame) clockTimer.timer = parent.at(parent.deliveryTime, fire);
    else if (this.#stoppedAt === undefined) clockTimer.timer = parent.at(due + this.#skipped, fire, true);
  }

  #followFrames(): Observable<Frame> {
    return new Observable((subscriber) => {
      let last = { frame: -1, time: NaN, halfFrame: NaN };
      return this.#parent.frames$.subscribe(({ frame: parentFrame, delta: parentDelta }) => {
        const { frame } = this;
        const time = this.now();
        this.#passed = parentFrame;
        if (frame === last.frame || (this.#stoppedAt ?? parentFrame) < parentFrame) return;
        const isFirst = last.frame < 0;
        const delta = isFirst ? parentDelta * this.#timeScale.rate : time - last.time;
        this.#frameSince = isFirst ? undefined : last.halfFrame;
        last = { frame, time, halfFrame: this.root.halfFrame };
        deliverAs(this, () => subscriber.next({ frame, time, delta }));
        this.#frameSince = undefined;
      });
    });
  }
}

/**
 * Makes a clock for pause, slow motion and hit-stop. Give it to `createActions` or `createPlayers`, and their
 * interactions and operators measure game time.
 *
 * ```ts
 * const clock = createClock(input.scheduler);
 * createActions(input, controls, { clock });
 * clock.speed = 0.25;
 * ```
 */
export function createClock(scheduler: FrameScheduler = frameScheduler): Clock {
  if (!(scheduler instanceof FrameScheduler))
    throw new TypeError('A clock follows a FrameScheduler, such as input.scheduler');
  return new Clock(scheduler);
}
