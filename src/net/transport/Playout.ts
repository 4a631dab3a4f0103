/** Items that have been to spare for this many steps on end are lag. */
const SPARE_FOR = 20;
/** This many too many are no jitter, and are caught up with at once. */
const BURST = 8;
/** Beyond that, a step takes one more for each this many that wait. */
const CATCH_UP_SHARE = 16;

/** Decides how many of the waiting items a step takes: one, with a few kept in hand against jitter, or more to catch up. */
export class Playout {
  readonly #delay: number;
  /** The steps for which the first item has waited. */
  #filling = 0;
  #spareFor = 0;

  constructor(delay: number) {
    this.#delay = delay;
  }

  /** Call it once a step. */
  countDue(waiting: number): number {
    if (!waiting) return 0;
    this.#filling++;
    if (this.#filling <= this.#delay) return 0;
    const spare = waiting - 1 - this.#delay;
    this.#spareFor = spare > 0 ? this.#spareFor + 1 : 0;
    if (spare > BURST) return 2 + Math.floor((spare - BURST) / CATCH_UP_SHARE);
    return this.#spareFor > SPARE_FOR ? 2 : 1;
  }
}
