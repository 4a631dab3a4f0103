import type { Subscription } from 'rxjs';
import type { Ticker } from '../../time/Ticker';
import { nextTick } from '../../time/Timeline';
import { asOneChange, endAxes } from '../../time/wholeChange';
import { attempt } from '../faults';

/** An action that has begun to listen to controls that are held already. */
export interface Newcomer {
  readonly isButton: boolean;
  /** Reads the held controls, and unsubscribes from its check. */
  checkInitialState(): void;
}

/**
 * The actions that have yet to read what is held. They wait a moment, so that whoever enabled them can subscribe first,
 * and then read it as one change. An axis waits no longer than until the next press, which must find it up to date.
 */
export class InitialChecks {
  readonly #ticker: Ticker;
  /** The value says whether it waits for the next tick. */
  readonly #waiting = new Map<Newcomer, boolean>();

  constructor(ticker: Ticker) {
    this.#ticker = ticker;
  }

  add(newcomer: Newcomer, waitsATick: boolean): Subscription {
    const ticker = this.#ticker;
    const run = (): void => {
      const due = [...this.#waiting].flatMap(([each, waits]) => (each === newcomer || !waits ? each : []));
      const axes = due.filter(isAxis);
      const buttons = due.filter((each) => !isAxis(each));
      asOneChange(() => {
        this.#check(axes);
        endAxes();
        this.#check(buttons);
      });
    };
    const timer = waitsATick ? nextTick(ticker, run) : ticker.at(ticker.time, run);
    this.#waiting.set(newcomer, waitsATick);
    timer.add(() => this.#waiting.delete(newcomer));
    return timer;
  }

  beforePress(): void {
    if (this.#waiting.size) this.#check([...this.#waiting.keys()].filter(isAxis));
  }

  #check(newcomers: readonly Newcomer[]): void {
    for (const each of newcomers) if (this.#waiting.has(each)) attempt(() => each.checkInitialState());
  }
}

function isAxis({ isButton }: Newcomer): boolean {
  return !isButton;
}
