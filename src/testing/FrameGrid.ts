/** Times that are this many ms apart differ only by rounding. */
const ROUNDING = 1e-6;

/** The frames of a marble test. Frame 0 is at time 0, and each later one delivers what has happened since the last. */
export class FrameGrid {
  readonly frameTime: number;
  /** Whether a marble on a frame stands for every time that the frame delivers. */
  readonly #isWholeFrames: boolean;

  constructor(frameTime: number, isWholeFrames: boolean) {
    this.frameTime = frameTime;
    this.#isWholeFrames = isWholeFrames;
  }

  timeOf(frame: number): number {
    return frame * this.frameTime;
  }

  /** The frame that delivers what happens at `time`. */
  frameOf(time: number): number {
    // Adding 0 turns -0 into 0.
    return Math.ceil((time - ROUNDING) / this.frameTime) + 0;
  }

  /** The very time of its frame, if `time` misses that only by rounding. */
  snap(time: number): number {
    const end = this.timeOf(this.frameOf(time));
    return isSameTime(time, end) ? end : time;
  }

  /** Whether something that happened at `actual` is where a marble at `expected` says. */
  matches(actual: number, expected: number): boolean {
    if (isSameTime(actual, expected)) return true;
    return this.#isWholeFrames && isSameTime(this.timeOf(this.frameOf(actual)), expected);
  }
}

function isSameTime(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < ROUNDING;
}
