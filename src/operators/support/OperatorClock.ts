import type { Run } from './timed';

/**
 * The time of one subscription to an operator. It stays continuous when the operator moves to another scheduler, so any
 * two readings can be compared. Operators must compare no other times.
 */
export class OperatorClock {
  /** How far `now()` is ahead of the operator's current scheduler. */
  offset = 0;
  readonly #run: Run<never>;
  /** Before the first reading, a change of scheduler needs no offset. */
  #hasBeenRead = false;

  constructor(run: Run<never>) {
    this.#run = run;
    run.onMove = (timers) => {
      if (this.#hasBeenRead && timers !== run.timers) this.offset += timers.now() - run.timers.now();
    };
  }

  now(): number {
    this.#hasBeenRead = true;
    return this.#run.timers.now() + this.offset;
  }
}
