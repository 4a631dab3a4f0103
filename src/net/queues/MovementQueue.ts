import { widthOf, type Field } from '../fields';
import { fit } from '../quantize';
import type { Row } from '../samples';
import type { ActionQueue } from './ActionQueue';

/** Sums a movement, such as the mouse's. What rounding or a limit cuts off is carried to the next step. */
export class MovementQueue implements ActionQueue {
  readonly #field: Field;
  readonly #offset: number;
  readonly #sums: number[];

  constructor(field: Field, offset: number) {
    this.#field = field;
    this.#offset = offset;
    this.#sums = Array<number>(widthOf(field)).fill(0);
  }

  add(row: Row): void {
    for (let i = 0; i < this.#sums.length; i++) this.#sums[i] += row[this.#offset + i];
  }

  takeInto(row: number[]): void {
    const sums = this.#sums;
    const taken = fit(this.#field, sums);
    for (let i = 0; i < sums.length; i++) {
      row.push(taken[i]);
      sums[i] -= taken[i];
      // A remainder of exactly one half would otherwise round to and fro for ever.
      if (Math.abs(sums[i]) === 0.5) sums[i] *= 1 - 1e-12;
    }
  }

  dropRepeats(): void {
    // A sum has no repeats.
  }

  clear(): void {
    this.#sums.fill(0);
  }
}
