import { limit } from '../math/vector';
import type { Field } from './fields';
import { HELD, PRESSED, RELEASED, type Row } from './samples';

/** The presses and releases of one button that have not gone into a step yet. A step takes one of each. */
export class Edges {
  held = false;
  presses = 0;
  releases = 0;

  take(): number {
    const edges = (this.presses ? PRESSED : 0) | (this.releases ? RELEASED : 0);
    this.presses = Math.max(0, this.presses - 1);
    this.releases = Math.max(0, this.releases - 1);
    const flipsToCome = this.presses + this.releases;
    const held = flipsToCome % 2 ? !this.held : this.held;
    return edges | (held ? HELD : 0);
  }
}

/** Merges rows for which there was no step, so that no press and no movement is lost. */
export class Backlog {
  readonly #columns: readonly Field[];
  readonly #edges: Edges[];
  /** By column: the latest value, or the sum of a movement. */
  readonly #values: number[];

  constructor(columns: readonly Field[]) {
    this.#columns = columns;
    this.#edges = columns.map(() => new Edges());
    this.#values = columns.map(() => 0);
  }

  add(row: Row): void {
    for (let i = 0; i < row.length; i++) {
      const { kind, relative } = this.#columns[i];
      if (kind === 'button') this.#addBits(this.#edges[i], row[i]);
      else this.#values[i] = relative ? this.#values[i] + row[i] : row[i];
    }
  }

  /** With nothing added since, this repeats what is held. */
  take(): Row {
    return this.#columns.map(({ kind, relative, most }, i) => {
      if (kind === 'button') return this.#edges[i].take();
      const value = limit(this.#values[i], -most, most);
      if (relative) this.#values[i] -= value;
      return value;
    });
  }

  /** Brings all to rest, after what is still to be taken. */
  letGo(): void {
    this.add(this.#edges.map(({ held }) => (held ? RELEASED : 0)));
  }

  #addBits(edges: Edges, bits: number): void {
    edges.held = !!(bits & HELD);
    if (bits & PRESSED) edges.presses++;
    if (bits & RELEASED) edges.releases++;
  }
}
