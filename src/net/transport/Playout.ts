/** Items that have been to spare for this many steps on end are lag. */
const MAX_EXCESS_STEPS = 20;
/** This many too many are no jitter, and are caught up with at once. */
const MAX_JITTER = 8;
/** Beyond that, a step takes one more for each this many that wait. */
const CATCH_UP_SHARE = 16;

/** Decides how many of the waiting items a step takes: one, with a few kept in hand against jitter, or more to catch up. */
export class Playout {
  readonly #delay: number;
  /** The steps for which the first item has waited. */
  #fillSteps = 0;
  #excessSteps = 0;

  constructor(delay: number) {
    this.#delay = delay;
  }

  /** Call it once a step. */
  countDue(waiting: number): number {
    if (!waiting) return 0;
    this.#fillSteps++;
    if (this.#fillSteps <= this.#delay) return 0;
    const excess = waiting - 1 - this.#delay;
    this.#excessSteps = excess > 0 ? this.#excessSteps + 1 : 0;
    if (excess > MAX_JITTER) return 2 + Math.floor((excess - MAX_JITTER) / CATCH_UP_SHARE);
    return this.#excessSteps > MAX_EXCESS_STEPS ? 2 : 1;
  }
}
