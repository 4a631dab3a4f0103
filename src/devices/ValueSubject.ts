import { Observable, Subject, type NextObserver, type SchedulerLike, type Subscriber } from 'rxjs';
import { deliveredBy } from '../time/EmissionQueue';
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

  /** The stream for the game: `present()` on subscription, and then what is sent. */
  asObservable(scheduler: SchedulerLike, present: () => T): Observable<T> {
    const values$ = new Observable<T>((subscriber) => {
      this.add(subscriber);
      subscriber.next(present());
    });
    return deliveredBy(scheduler, values$);
  }

  add(subscriber: Subscriber<T>): void {
    shielded(this.end).subscribe(subscriber);
    this.current = new Subscribers([...this.current.all, subscriber]);
    subscriber.add(() => {
      this.current = new Subscribers(this.current.all.filter((other) => other !== subscriber));
    });
  }
}
