import { Subject, type Subscriber } from 'rxjs';
import { Hooks } from '../../../devices/Hooks';

/** The subscribers to an action's value. A `Subject` would do, but its `next` makes a closure and an iterator. */
export class Audience {
  /** Ends the subscribers, also those who come later. */
  readonly end = new Subject<never>();
  readonly #subscribers = new Hooks<Subscriber<unknown>>();

  get observed(): boolean {
    return this.#subscribers.all.length > 0;
  }

  add(subscriber: Subscriber<unknown>): void {
    this.end.subscribe(subscriber);
    subscriber.add(this.#subscribers.add(subscriber));
  }

  next(value: unknown): void {
    const { all } = this.#subscribers;
    for (let i = 0; i < all.length; i++) all[i].next(value);
  }
}
