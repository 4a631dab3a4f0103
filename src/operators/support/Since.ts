import type { SchedulerLike } from 'rxjs';
import type { FrameScheduler } from '../../time/FrameScheduler';
import type { Span } from './span';

export interface Clocks {
  readonly clock: SchedulerLike;
  readonly frames: FrameScheduler;
}

/** The moment at which a state began, and how long ago that is now. Frames count while the scheduler runs. */
export class Since {
  /** The frame in which it began. */
  readonly frame: number;
  /** The time at which it began, in ms. */
  readonly time: number;
  readonly #halfFrame: number;
  readonly #clocks: Clocks;

  /** @internal */
  constructor({ clock, frames }: Clocks) {
    this.frame = frames.frame;
    this.time = clock.now();
    this.#halfFrame = frames.root.halfFrame;
    this.#clocks = { clock, frames };
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get [Symbol.toStringTag](): string {
    return 'Since';
  }

  /** The frames that have begun since. */
  get frames(): number {
    return this.#clocks.frames.frame - this.frame;
  }

  /** The ms that have passed since. */
  get ms(): number {
    return this.#clocks.clock.now() - this.time;
  }

  /** Whether it began in this frame. */
  get thisFrame(): boolean {
    return this.#clocks.frames.isThisFrame(this.#halfFrame);
  }

  /** Whether it began at most `span` ago. */
  within(span: Span): boolean {
    return span.frames === undefined ? this.ms <= span.ms : this.frames <= span.frames;
  }
}
