import type { Observable, Subscriber } from 'rxjs';

// With zone.js, Angular checks its views after every callback that was set up inside its zone. So our loop and
// listeners run outside all zones, and re-enter a zone only to notify the game.

interface Zone {
  run<T>(work: () => T): T;
}

function zones(): { readonly current: Zone; readonly root: Zone } | undefined {
  return (globalThis as { Zone?: { current: Zone; root: Zone } }).Zone;
}

export function currentZone(): Zone | undefined {
  return zones()?.current;
}

export function outsideZones<T>(work: () => T): T {
  const root = zones()?.root;
  return root ? root.run(work) : work();
}

/** Binds `work` to the current zone. */
export function keepZone<Args extends unknown[]>(work: (...args: Args) => void): (...args: Args) => void {
  const zone = currentZone();
  return zone ? (...args) => zone.run(() => work(...args)) : work;
}

/** Subscribes so that the subscriber is called in the current zone. */
export function subscribeInZone<T>(source$: Observable<T>, subscriber: Subscriber<T>): void {
  if (!currentZone()) return void source$.subscribe(subscriber);
  const subscription = source$.subscribe({
    next: keepZone((value: T) => subscriber.next(value)),
    error: keepZone((error: unknown) => subscriber.error(error)),
    complete: keepZone(() => subscriber.complete()),
  });
  subscriber.add(subscription);
}
