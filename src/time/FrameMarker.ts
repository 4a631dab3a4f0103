import { wallTime } from './sharedScheduler';

/** Returns the current animation frame's time, which is constant during the frame, or `undefined` if unknown. */
export type FrameTime = () => number | undefined;

/** If the time of a frame is further than this many ms from the clock, a test has faked the clock. */
const LONGEST_FRAME = 500;

/** Remembers an animation frame, and tells whether that frame is still running. */
export class FrameMarker {
  readonly #frameTime: FrameTime;
  #frame: number | undefined;
  #time = NaN;

  constructor(frameTime: FrameTime) {
    this.#frameTime = frameTime;
  }

  mark(): void {
    const frame = this.#frameTime() ?? NaN;
    this.#time = wallTime();
    this.#frame = Math.abs(this.#time - frame) < LONGEST_FRAME ? frame : undefined;
  }

  /** If the frame's time is unknown, assumes that the frame lasts for `ms` after the mark. */
  isSameFrame(ms: number): boolean {
    if (this.#frame !== undefined) return this.#frame === this.#frameTime();
    return Math.abs(wallTime() - this.#time) <= ms;
  }
}
