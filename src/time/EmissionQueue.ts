import { Observable, type NextObserver, type Subscription } from 'rxjs';
import { deliverAs, delivery } from './delivery';
import { MAX_DEPTH, type FrameScheduler } from './FrameScheduler';
import { subscribeInZone } from './zones';

/**
 * Keeps emissions in order. What a subscriber causes waits until the present emission has reached
 * every subscriber, so all of them hear the same story.
 */
export class EmissionQueue {
  readonly #scheduler: FrameScheduler;
  readonly #waiting: (() => void)[] = [];
  #busy = false;
  /** Set while subscribers who keep answering each other are slowed to one round a tick. */
  #slowed: Subscription | undefined;

  constructor(scheduler: FrameScheduler) {
    this.#scheduler = scheduler;
  }

  /** `by` is the scheduler that it counts as delivered by. What is posted during a cancel is sent as a cancel. */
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
      // The usual case, without the closures that waiting takes.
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

  /** Holds emissions back until `work` has changed all that it means to. */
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

  /** A round is all that waits; the next is what that has caused. */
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
      this.#slowed = this.#waiting.length ? this.#scheduler.nextTick(() => this.#sendRounds(1)) : undefined;
    }
  }
}

/** `source$`, with what it emits on subscription counting as delivered by `scheduler`. */
export function deliveredBy<T>(scheduler: FrameScheduler, source$: Observable<T>): Observable<T> {
  return new Observable((subscriber) => deliverAs(scheduler, () => subscribeInZone(source$, subscriber)));
}
