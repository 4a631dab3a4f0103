import { Observable } from 'rxjs';

// No event tells a page that a worker has been terminated, and a silent one may only be busy. But the browser releases
// a Web Lock whose holder is gone. Insecure pages have no locks, and opaque origins are refused them.

function locks(): LockManager | undefined {
  return (globalThis.navigator as Partial<Navigator> | undefined)?.locks;
}

/** Holds a new lock while subscribed, and emits its name once it is held. */
export function holdLock(): Observable<string> {
  return new Observable((subscriber) => {
    const name = `rx-input/${Math.random()}`;
    const hold = (): Promise<void> => {
      subscriber.next(name);
      return new Promise((release) => subscriber.add(() => release()));
    };
    locks()
      ?.request(name, hold)
      .catch(() => {});
  });
}

/** Calls `onRelease` when that lock is released. Never does for a lock of another origin, which looks free from here. */
export function awaitRelease(name: string, onRelease: () => void): void {
  locks()
    ?.query()
    .then(({ held = [] }) => {
      if (held.some((lock) => lock.name === name)) return locks()?.request(name, onRelease);
    })
    .catch(() => {});
}
