import { DEFAULT_FRAME_TIME } from './notation';

/** A frame of more ms than this is a stall. It keeps its length, and so takes several characters. */
const STALL = 250;
/** Times that are this many ms apart count as the same. */
const TOLERANCE = 0.01;

/** Where a value is among the marbles. */
export interface Place {
  readonly frame: number;
  /** The ms before the frame's tick. */
  readonly early: number;
}

/** Lays the ticks of a recording on the even frames of a marble test: one character for each. */
export class Frames {
  readonly frameTime: number;
  readonly stalls: number;
  readonly #ticks: readonly number[];
  /** By tick. */
  readonly #frames: number[] = [0];

  constructor(ticks: readonly number[]) {
    const lengths = ticks.slice(1).map((time, i) => time - ticks[i]);
    const usual = lengths.filter((length) => length <= STALL);
    const mean = usual.reduce((sum, length) => sum + length, 0) / usual.length;
    const isSteady = usual.every((length) => Math.abs(length - mean) < TOLERANCE);
    this.#ticks = ticks;
    this.frameTime = roundDown(mean, isSteady ? 6 : 2) || DEFAULT_FRAME_TIME;
    this.stalls = lengths.length - usual.length;
    for (const [i, length] of lengths.entries())
      this.#frames.push(this.#frames[i] + (length > STALL ? Math.round(length / this.frameTime) : 1));
  }

  /** The most ms by which a time between these frames differs from the recorded one. */
  errorBetween(first: number, last: number): number {
    let [least, most] = [Infinity, -Infinity];
    for (const [i, time] of this.#ticks.entries()) {
      // A value may be as early as the tick before its frame.
      if (this.#frames[i + 1] < first || this.#frames[i - 1] >= last) continue;
      const drift = this.#frames[i] * this.frameTime - time;
      least = Math.min(least, drift);
      most = Math.max(most, drift);
    }
    return most - least < TOLERANCE ? 0 : most - least;
  }

  /** The place of something that happened at `time` and was delivered by a tick. The tick may be the one after the last. */
  placeOf(tick: number, time: number): Place {
    const { frameTime } = this;
    if (tick === 0) return { frame: 0, early: Math.min(roundEarly(this.#ticks[0] - time), frameTime) };
    const [start, previous] = [this.#ticks[tick - 1], this.#frames[tick - 1]];
    if (time <= start || tick === this.#ticks.length) return { frame: previous + 1, early: frameTime };
    const passed = ((this.#frames[tick] - previous) * (time - start)) / (this.#ticks[tick] - start);
    const frame = Math.min(previous + Math.ceil(passed), this.#frames[tick]);
    return { frame, early: roundEarly((frame - previous - passed) * frameTime) };
  }
}

function roundEarly(ms: number): number {
  return Math.max(0, Number(ms.toFixed(2)));
}

/** Down, so that a rest of many frames never ends a frame late. */
function roundDown(value: number, digits: number): number {
  return Math.floor(value * 10 ** digits + 0.01) / 10 ** digits;
}
