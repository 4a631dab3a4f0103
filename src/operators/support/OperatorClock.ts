import type { Run } from './timed';

/**
 * The time of one subscription to an operator. When the operator moves to another scheduler, this carries on from
 * where it was. So any two of its readings can be compared, and an operator compares no others.
 */
export class OperatorClock {
  /** How far `now()` is ahead of the time of the scheduler that the operator is on. */
  offset = 0;
  readonly #run: Run<never>;
  /** Until it has, there is nothing to carry on from. */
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
