import type { FrameScheduler } from '../../time/FrameScheduler';
import type { FrameClock } from '../support/FrameClock';
import type { Span } from '../support/span';

/** When a state began, and how long ago that is. Frames are counted only while the scheduler runs. */
export class Since {
  /** The frame in which the state began. */
  readonly frame: number;
  /** The time at which the state began, in ms. */
  readonly time: number;
  readonly #clock: FrameClock;
  /** The readings of `#clock` when the state began. */
  readonly #startTime: number;
  readonly #startFrame: number;
  /** The scheduler on which the state began, and its ticker's `halfFrame` at that time. */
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
    this.#halfFrame = frames.ticker.halfFrame;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** The number of frames that have begun since then. */
  get frames(): number {
    return this.#clock.frame - this.#startFrame;
  }

  /** The ms that have passed since then. */
  get ms(): number {
    return this.#clock.now() - this.#startTime;
  }

  /** @internal Whether the state began in this frame. */
  get thisFrame(): boolean {
    return this.#scheduler.timeline.isThisFrame(this.#halfFrame);
  }

  /** Whether the state began at most `span` ago. */
  within(span: Span): boolean {
    return span.frames === undefined ? this.ms <= span.ms : this.frames <= span.frames;
  }
}
