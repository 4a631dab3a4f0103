import type { Row } from '../samples';

/** Buffers the changes of one action until a step takes them. */
export interface ActionQueue {
  /** Reads the action's columns of a row. */
  add(row: Row): void;
  /** Appends the action's columns for one step. If nothing was added, it repeats what is held. */
  takeInto(row: number[]): void;
  /** Keeps only one press of a button, or one tap of each direction. */
  dropRepeats(): void;
  /** Forgets everything except what is held now. */
  clear(): void;
}
