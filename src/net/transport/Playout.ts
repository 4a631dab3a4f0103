/** An excess that lasts for this many steps is lag, not jitter, and is worked off. */
const MAX_EXCESS_STEPS = 20;
/** An excess of more items than this is worked off at once. */
const MAX_JITTER = 8;

/** Decides how many items a step takes from a jitter buffer: usually one, none while it fills, and more to catch up. */
export class Playout {
  readonly #delay: number;
  readonly #catchUpShare: number;
  /** The steps for which the first item has waited. */
  #fillSteps = 0;
  #excessSteps = 0;

  /** Beyond `MAX_JITTER`, a step takes one more item for each `catchUpShare` that wait. */
  constructor(delay: number, catchUpShare: number) {
    this.#delay = delay;
    this.#catchUpShare = catchUpShare;
  }

  /** Call it once a step. */
  countDue(waiting: number): number {
    if (!waiting) return 0;
    this.#fillSteps++;
    if (this.#fillSteps <= this.#delay) return 0;
    const excess = waiting - 1 - this.#delay;
    this.#excessSteps = excess > 0 ? this.#excessSteps + 1 : 0;
    if (excess > MAX_JITTER) return 2 + Math.floor((excess - MAX_JITTER) / this.#catchUpShare);
    return this.#excessSteps > MAX_EXCESS_STEPS ? 2 : 1;
  }
}
