import type { FrameScheduler } from '../../time/FrameScheduler';
import type { Timekeeper } from './Timekeeper';

/** A length of time, in frames or in ms. */
export type Span =
  { readonly frames: number; readonly ms?: never } | { readonly ms: number; readonly frames?: never };

/** When a state began, and how long ago that is. Frames are counted only while the scheduler runs. */
export class Since {
  /** The frame in which the state began. */
  readonly frame: number;
  /** The time at which the state began, in ms. */
  readonly time: number;
  readonly #clock: Timekeeper;
  /** The readings of `#clock` when the state began. */
  readonly #startTime: number;
  readonly #startFrame: number;
  /** The scheduler on which the state began, and its ticker's `halfFrame` at that time. */
  readonly #scheduler: FrameScheduler;
  readonly #halfFrame: number;

  /** @internal */
  constructor(clock: Timekeeper) {
    const { frames } = clock;
    this.frame = frames.frame;
    this.time = clock.schedulerTime;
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

  /** Whether the state began in this frame, as `pressedThisFrame` counts it. */
  get thisFrame(): boolean {
    return this.#scheduler.timeline.isThisFrame(this.#halfFrame);
  }

  /** Whether the state began at most `span` ago. */
  within(span: Span): boolean {
    return span.frames === undefined ? this.ms <= span.ms : this.frames <= span.frames;
  }
}
