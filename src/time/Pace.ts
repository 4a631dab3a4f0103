/** From the time `from` on, game time runs on from `at`, at this rate. */
interface Stretch {
  readonly from: number;
  readonly at: number;
  readonly rate: number;
}

/**
 * Converts between the time of a scheduler and game time. The rate can change between ticks, while input with
 * earlier stamps still waits, so the stretches that have not been delivered yet are kept.
 */
export class Pace {
  #stretches: readonly Stretch[];

  constructor(start: number) {
    this.#stretches = [{ from: start, at: start, rate: 1 }];
  }

  get rate(): number {
    return this.#stretches[this.#stretches.length - 1].rate;
  }

  /** `delivered` is the time before which nothing will be asked again. */
  change(stretch: Stretch, delivered: number): void {
    const all = [...this.#stretches.filter(({ from }) => from < stretch.from), stretch];
    this.#stretches = all.filter((_, i) => i + 1 === all.length || all[i + 1].from > delivered);
  }

  toGameTime(time: number): number {
    let stretch = this.#stretches[0];
    for (const each of this.#stretches) if (each.from <= time) stretch = each;
    return stretch.at + (time - stretch.from) * stretch.rate;
  }

  /** When game time gets there; `Infinity` if it is paused short of it. */
  fromGameTime(gameTime: number): number {
    for (const [i, { from, at, rate }] of this.#stretches.entries()) {
      if (gameTime > (this.#stretches.at(i + 1)?.at ?? Infinity)) continue;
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
