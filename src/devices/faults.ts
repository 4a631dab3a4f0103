import { Observable, Subscription, UnsubscriptionError, type Observer, type Unsubscribable } from 'rxjs';
import { reportError } from '../time/delivery';

// What the game's own code throws must leave nothing of ours half made or half ended. While something is being made,
// the error goes to the caller. Later it is reported.

/** Gives what `work` returns, or `undefined` if it throws. */
export function attempt<T>(work: () => T, onError: (error: unknown) => void = reportError): T | undefined {
  try {
    return work();
  } catch (error) {
    for (const cause of error instanceof UnsubscriptionError ? error.errors : [error]) onError(cause);
    return undefined;
  }
}

/** Unsubscribes from something that may hold a teardown of the game's. */
export function endSafely(subscription: Unsubscribable | undefined): void {
  attempt(() => subscription?.unsubscribe());
}

/** `make` adds a teardown for each thing as it makes it. If it throws, they run before the caller gets the error. */
export function allOrNothing<T>(make: (subscriptions: Subscription) => T): T {
  const subscriptions = new Subscription();
  try {
    return make(subscriptions);
  } catch (error) {
    endSafely(subscriptions);
    throw error;
  }
}

/**
 * Use it in place of `asObservable` for a subject that ends. A subject stops at the first subscriber whose teardown,
 * such as a `finalize`, throws. The others would never complete, and our own code would be cut short.
 */
export function shielded<T>(subject: Observable<T>): Observable<T> {
  return new Observable((subscriber) => {
    const observer: Observer<T> = {
      next: (value) => subscriber.next(value),
      error: (error) => attempt(() => subscriber.error(error)),
      complete: () => attempt(() => subscriber.complete()),
    };
    return subject.subscribe(observer);
  });
}
