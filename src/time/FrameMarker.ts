import { wallTime } from './sharedScheduler';

/** Gives the time of the animation frame, which is the same throughout it; or nothing where that is not known. */
export type FrameTime = () => number | undefined;

/** If the time of a frame is further than this many ms from the clock, a test has faked the clock. */
const LONGEST_FRAME = 500;

/** Tells whether the animation frame in which it was marked is still running. */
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

  /** Where frames have no time, one is taken to last for `ms` after the mark. */
  isSameFrame(ms: number): boolean {
    if (this.#frame !== undefined) return this.#frame === this.#frameTime();
    return Math.abs(wallTime() - this.#time) <= ms;
  }
}
