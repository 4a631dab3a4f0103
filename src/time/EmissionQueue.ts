import { Observable, tap, type NextObserver, type SchedulerLike, type Subscription } from 'rxjs';
import { deliverAs, delivery } from './delivery';
import type { FrameScheduler } from './FrameScheduler';
import { tellOrigin } from './origins';
import { MAX_DEPTH } from './Ticker';
import { nextTick } from './Timeline';
import { subscribeInZone } from './zones';

/**
 * Keeps emissions in order. An emission that a subscriber causes waits until the current one has reached every
 * subscriber, so all subscribers see the same sequence.
 */
export class EmissionQueue {
  readonly #scheduler: FrameScheduler;
  readonly #waiting: (() => void)[] = [];
  #busy = false;
  /** Set while a feedback loop between subscribers is throttled to one round per tick. */
  #slowed: Subscription | undefined;

  constructor(scheduler: FrameScheduler) {
    this.#scheduler = scheduler;
  }

  /**
   * Queues an emission, which counts as delivered by the scheduler `by`. One posted during a cancel is sent as a
   * cancel.
   */
  post<T>(observer: NextObserver<T>, value: T, by = this.#scheduler): void {
    const { canceled } = delivery;
    this.#waiting.push(() => {
      delivery.canceled = canceled;
      deliverAs(by, () => observer.next(value));
    });
  }

  /** Runs `work` after everything posted so far, and flushes. */
  finish(work: () => void): void {
    this.post({ next: work }, undefined);
    this.flush();
  }

  send<T>(observer: NextObserver<T>, value: T, by = this.#scheduler): void {
    if (this.#busy || this.#waiting.length) this.post(observer, value, by);
    else {
      // The usual case: emit at once, without allocating closures.
      const outer = delivery.scheduler;
      delivery.scheduler = by;
      this.#busy = true;
      try {
        observer.next(value);
      } finally {
        this.#busy = false;
        delivery.scheduler = outer;
      }
    }
    this.flush();
  }

  /** Holds emissions back until `work` has returned. */
  batch(work: () => void): void {
    const busy = this.#busy;
    this.#busy = true;
    try {
      work();
    } finally {
      this.#busy = busy;
      this.flush();
    }
  }

  flush(): void {
    if (!this.#busy && this.#waiting.length && !this.#slowed) this.#sendRounds(MAX_DEPTH);
  }

  /** A round sends everything queued so far. The emissions that it causes form the next round. */
  #sendRounds(rounds: number): void {
    const { canceled } = delivery;
    this.#busy = true;
    try {
      for (let round = 0; round < rounds && this.#waiting.length; round++) {
        for (const send of this.#waiting.splice(0)) send();
      }
    } finally {
      delivery.canceled = canceled;
      this.#busy = false;
      const { timeline } = this.#scheduler;
      this.#slowed = this.#waiting.length ? nextTick(timeline, () => this.#sendRounds(1)) : undefined;
    }
  }
}

/**
 * Wraps `source$` so that values emitted on subscription count as delivered by `scheduler`, and so that an operator
 * after it knows that scheduler from the start. See `Origin` for `awaitsButtons`.
 */
export function deliveredBy<T>(
  scheduler: SchedulerLike,
  source$: Observable<T>,
  awaitsButtons = (): boolean => false,
): Observable<T> {
  return new Observable((subscriber) => {
    const origin = { scheduler, awaitsButtons, hasEmitted: false };
    const noteEmission = (): void => {
      origin.hasEmitted = true;
    };
    const values$ = tellOrigin(origin) ? source$.pipe(tap(noteEmission)) : source$;
    deliverAs(scheduler, () => subscribeInZone(values$, subscriber));
  });
}
