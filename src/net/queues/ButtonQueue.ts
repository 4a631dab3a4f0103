import { HELD, PRESSED, RELEASED, type Row } from '../samples';
import type { ActionQueue } from './ActionQueue';

/** The presses and releases of one button. A step takes one of each. */
export class ButtonQueue implements ActionQueue {
  held = false;
  readonly #column: number;
  #presses = 0;
  #releases = 0;

  constructor(column: number) {
    this.#column = column;
  }

  add(row: Row): void {
    const bits = row[this.#column];
    this.held = !!(bits & HELD);
    if (bits & PRESSED) this.#presses++;
    if (bits & RELEASED) this.#releases++;
  }

  takeInto(row: number[]): void {
    const edges = (this.#presses ? PRESSED : 0) | (this.#releases ? RELEASED : 0);
    this.#presses = Math.max(0, this.#presses - 1);
    this.#releases = Math.max(0, this.#releases - 1);
    const flipsToCome = this.#presses + this.#releases;
    const held = flipsToCome % 2 ? !this.held : this.held;
    row.push(edges | (held ? HELD : 0));
  }

  /** Discards the presses over `max`, each together with a release. */
  keepPresses(max: number): void {
    const excess = Math.min(this.#presses - max, this.#releases);
    if (excess <= 0) return;
    this.#presses -= excess;
    this.#releases -= excess;
  }

  dropRepeats(): void {
    this.keepPresses(1);
  }

  clear(): void {
    this.#presses = 0;
    this.#releases = 0;
  }
}
