import { Subject, type NextObserver, type Subscriber } from 'rxjs';

/** Those who were subscribed at one moment. A `Subject` would do, but its `next` makes a closure and an iterator. */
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

/** The subscribers to a value that each of them is told on subscription. */
export class ValueSubject<T> {
  /** Ends the subscribers, also those who come later. */
  readonly end = new Subject<never>();
  /** Send each change to these. One who subscribes while it waits for its turn has been told that value already. */
  present = new Subscribers<T>([]);

  get observed(): boolean {
    return this.present.all.length > 0;
  }

  add(subscriber: Subscriber<T>): void {
    this.end.subscribe(subscriber);
    this.present = new Subscribers([...this.present.all, subscriber]);
    subscriber.add(() => {
      this.present = new Subscribers(this.present.all.filter((other) => other !== subscriber));
    });
  }
}
