import type { FrameScheduler } from '../../time/FrameScheduler';
import { isThisFrame } from '../../time/tickPhases';
import type { FrameClock } from './FrameClock';
import type { Span } from './span';

/** The moment at which a state began, and how long ago that is now. Frames count while the scheduler runs. */
export class Since {
  /** The frame in which it began. */
  readonly frame: number;
  /** The time at which it began, in ms. */
  readonly time: number;
  readonly #clock: FrameClock;
  /** The readings of `#clock` when it began. */
  readonly #startTime: number;
  readonly #startFrame: number;
  /** The scheduler that it began on, and the `halfFrame` of that one's root. */
  readonly #scheduler: FrameScheduler;
  readonly #halfFrame: number;

  /** @internal */
  constructor(clock: FrameClock) {
    const { frames, timers } = clock.run;
    this.frame = frames.frame;
    this.time = timers.now();
    this.#clock = clock;
    this.#startTime = clock.now();
    this.#startFrame = clock.frame;
    this.#scheduler = frames;
    this.#halfFrame = frames.root.halfFrame;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get [Symbol.toStringTag](): string {
    return 'Since';
  }

  /** The frames that have begun since. */
  get frames(): number {
    return this.#clock.frame - this.#startFrame;
  }

  /** The ms that have passed since. */
  get ms(): number {
    return this.#clock.now() - this.#startTime;
  }

  /** Whether it began in this frame. */
  get thisFrame(): boolean {
    return isThisFrame(this.#scheduler, this.#halfFrame);
  }

  /** Whether it began at most `span` ago. */
  within(span: Span): boolean {
    return span.frames === undefined ? this.ms <= span.ms : this.frames <= span.frames;
  }
}
