import { Subscription, animationFrames, asyncScheduler, catchError, take, type Observable } from 'rxjs';

/** A date in 1973. The clocks of `TestScheduler` and of `node:test`'s timers start at 0, and stay far below it. */
const LONG_AGO = 1e11;

/** Under `TestScheduler.run`, RxJS's clock is far behind `Date.now()`. */
export function isVirtual(): boolean {
  const date = asyncScheduler.now();
  return date < LONG_AGO && Date.now() - date > 1e6;
}

/** The clock of DOM events, or that of a test which has set RxJS's clock to 0 and left `performance.now()` running. */
export function wallTime(): number {
  const date = asyncScheduler.now();
  const isSet = date < LONG_AGO && Math.max(Date.now(), performance.timeOrigin) > LONG_AGO;
  return isSet ? date : performance.now();
}

/**
 * The frames of `TestScheduler.run`. Nothing tells one run from the next, so every need of a frame is a request of its own.
 * None is canceled: its handle may be somebody else's in a later run.
 */
export class VirtualFrames {
  #round = 0;
  #leftovers: Subscription | undefined;

  /** The first request to be answered voids the others. `fallback$` is for a test that has not called `animate`. */
  request(fallback$: Observable<unknown>, onFrame: () => void): void {
    const round = this.#round;
    animationFrames()
      .pipe(
        catchError(() => fallback$),
        take(1),
      )
      .subscribe(() => {
        if (round !== this.#round) return;
        this.voidRequests();
        onFrame();
      });
  }

  voidRequests(): void {
    this.#round++;
  }

  /** A run is synchronous, so what still waits for a frame after it has been left behind. */
  endWithRun(waiting: Subscription): void {
    if (!this.#leftovers || this.#leftovers.closed) {
      const leftovers = new Subscription();
      this.#leftovers = leftovers;
      void Promise.resolve().then(() => leftovers.unsubscribe());
    }
    this.#leftovers.add(waiting);
  }
}
