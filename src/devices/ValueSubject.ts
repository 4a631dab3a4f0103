import { Subject, type NextObserver, type Subscriber } from 'rxjs';
import { shielded } from './faults';

/** A snapshot of the subscribers. A `Subject` would do, but its `next` allocates a closure and an iterator. */
class Subscribers<T> implements NextObserver<T> {
  readonly all: readonly Subscriber<T>[];

  constructor(all: readonly Subscriber<T>[]) {
    this.all = all;
  }

  next(value: T): void {
    const { all } = this;
    for (let i = 0; i < all.length; i++) all[i].next(value);
  }
}

/** The subscribers to a value that is also sent to each on subscription. */
export class ValueSubject<T> {
  /** Completes or fails all subscribers, including later ones. */
  readonly end = new Subject<never>();
  /** Send each change to this snapshot. Anyone who subscribes while the change is queued got its value on subscription. */
  current = new Subscribers<T>([]);

  get observed(): boolean {
    return this.current.all.length > 0;
  }

  add(subscriber: Subscriber<T>): void {
    shielded(this.end).subscribe(subscriber);
    this.current = new Subscribers([...this.current.all, subscriber]);
    subscriber.add(() => {
      this.current = new Subscribers(this.current.all.filter((other) => other !== subscriber));
    });
  }
}
