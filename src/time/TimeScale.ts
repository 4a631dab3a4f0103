/** From the scheduler time `from`, game time starts at `at` and runs at `rate`. */
interface Segment {
  readonly from: number;
  readonly at: number;
  readonly rate: number;
}

/**
 * Converts between scheduler time and game time. The rate can change between ticks while input with earlier timestamps
 * is still queued, so old segments are kept until their time has been delivered.
 */
export class TimeScale {
  #segments: readonly Segment[];

  constructor(start: number) {
    this.#segments = [{ from: start, at: start, rate: 1 }];
  }

  get rate(): number {
    return this.#segments[this.#segments.length - 1].rate;
  }

  /** Starts a new segment, and drops those that ended by the time `delivered`. */
  change(segment: Segment, delivered: number): void {
    const all = [...this.#segments.filter(({ from }) => from < segment.from), segment];
    this.#segments = all.filter((_, i) => i + 1 === all.length || all[i + 1].from > delivered);
  }

  toGameTime(time: number): number {
    let segment = this.#segments[0];
    for (const each of this.#segments) if (each.from <= time) segment = each;
    return segment.at + (time - segment.from) * segment.rate;
  }

  /** The scheduler time at which `gameTime` is reached; `Infinity` if the clock is paused before it. */
  fromGameTime(gameTime: number): number {
    for (const [i, { from, at, rate }] of this.#segments.entries()) {
      if (gameTime > (this.#segments.at(i + 1)?.at ?? Infinity)) continue;
      if (rate) return from + rounded((gameTime - at) / rate);
      if (rounded(gameTime - at) <= 0) return from;
    }
    return Infinity;
  }
}

/** 300 ms at a speed of 0.3 must end with the tick at 1,000, and not a rounding error after it. */
function rounded(ms: number): number {
  return Math.round(ms * 1e7) / 1e7;
}
