/** From the time `from` on, game time runs on from `at`, at this rate. */
interface Segment {
  readonly from: number;
  readonly at: number;
  readonly rate: number;
}

/**
 * Converts between the time of a scheduler and game time. The rate can change between ticks, while input with
 * earlier stamps still waits, so the segments that have not been delivered yet are kept.
 */
export class TimeScale {
  #segments: readonly Segment[];

  constructor(start: number) {
    this.#segments = [{ from: start, at: start, rate: 1 }];
  }

  get rate(): number {
    return this.#segments[this.#segments.length - 1].rate;
  }

  /** `delivered` is the time before which nothing will be asked again. */
  change(segment: Segment, delivered: number): void {
    const all = [...this.#segments.filter(({ from }) => from < segment.from), segment];
    this.#segments = all.filter((_, i) => i + 1 === all.length || all[i + 1].from > delivered);
  }

  toGameTime(time: number): number {
    let segment = this.#segments[0];
    for (const each of this.#segments) if (each.from <= time) segment = each;
    return segment.at + (time - segment.from) * segment.rate;
  }

  /** When game time gets there; `Infinity` if it is paused short of it. */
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
