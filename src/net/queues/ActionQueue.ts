import type { Row } from '../samples';

/** Holds what happened to one action until there is a step to show it in. */
export interface ActionQueue {
  /** Reads the action's columns of a row. */
  add(row: Row): void;
  /** Appends the action's numbers for one step. With nothing added since, it repeats what is held. */
  takeInto(row: number[]): void;
  /** Forgets repeats, so that one of each thing that the player did is left. */
  dropRepeats(): void;
  /** Forgets all but what is held now. */
  clear(): void;
}
