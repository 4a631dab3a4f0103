import type { Range } from './ranges';

/** A copy that is older counts as lost, whatever the round trip. So every item gets its turn again. */
const MAX_AGE_STEPS = 60;

/** Remembers which items were sent in the last steps. */
export class SendLog {
  readonly #packets: { readonly items: Range; readonly step: number }[] = [];
  #step = 0;

  /** Call it once a step, before that step's packets. */
  step(): void {
    this.#step++;
    while (this.#packets.length && this.#step - this.#packets[0].step > MAX_AGE_STEPS) this.#packets.shift();
  }

  add(items: Range): void {
    this.#packets.push({ items, step: this.#step });
  }

  /**
   * Finds the oldest of the items in `gaps` that have the fewest copies in flight, and returns its gap from there on.
   * It leaves out what was sent in this step.
   */
  leastSent(gaps: readonly Range[], roundTrip: number): Range | undefined {
    const copies = this.#countCopies(roundTrip);
    let least: Range | undefined;
    let fewest = Infinity;
    for (const { start, end } of gaps) {
      for (let index = start; index < end; index++) {
        const count = copies.get(index) ?? 0;
        if (count >= fewest) continue;
        fewest = count;
        least = { start: index, end };
      }
    }
    return least;
  }

  #countCopies(roundTrip: number): Map<number, number> {
    const copies = new Map<number, number>();
    for (const { items, step } of this.#packets) {
      const age = this.#step - step;
      if (age > roundTrip) continue;
      for (let index = items.start; index < items.end; index++)
        copies.set(index, age ? (copies.get(index) ?? 0) + 1 : Infinity);
    }
    return copies;
  }
}
