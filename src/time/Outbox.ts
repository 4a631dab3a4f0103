import { Observable, type NextObserver } from 'rxjs';
import { deliverAs, delivery } from './delivery';
import type { FrameScheduler } from './FrameScheduler';

/**
 * Keeps emissions in order. What a subscriber causes waits until the present emission has reached
 * every subscriber, so all of them hear the same story.
 */
export class Outbox {
  readonly #scheduler: FrameScheduler;
  readonly #waiting: (() => void)[] = [];
  #busy = false;

  constructor(scheduler: FrameScheduler) {
    this.#scheduler = scheduler;
  }

  post<T>(observer: NextObserver<T>, value: T): void {
    this.#waiting.push(() => observer.next(value));
  }

  /** Runs `work` after everything posted so far, and flushes. */
  finish(work: () => void): void {
    this.#waiting.push(work);
    this.flush();
  }

  send<T>(observer: NextObserver<T>, value: T): void {
    if (this.#busy || this.#waiting.length) this.post(observer, value);
    else {
      // The usual case, without the closures that waiting takes.
      const outer = delivery.scheduler;
      delivery.scheduler = this.#scheduler;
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
    if (this.#busy || !this.#waiting.length) return;
    this.batch(() =>
      deliverAs(this.#scheduler, () => {
        while (this.#waiting.length) this.#waiting.shift()!();
      }),
    );
  }
}

/** `source$`, with what it emits on subscription counting as delivered by `scheduler`. */
export function deliveredBy<T>(scheduler: FrameScheduler, source$: Observable<T>): Observable<T> {
  return new Observable((subscriber) => deliverAs(scheduler, () => source$.subscribe(subscriber)));
}
