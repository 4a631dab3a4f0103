import { Observable, type Observer, type Subscription } from 'rxjs';

/**
 * Subscribes for as long as `owner` is open. Unlike `owner.add(source$.subscribe(observer))`, this also stops a
 * synchronous source, which emits before `subscribe` has returned.
 */
export function relay<T>(owner: Subscription, source$: Observable<T>, observer: Partial<Observer<T>>): void {
  new Observable<T>((subscriber) => {
    owner.add(subscriber);
    source$.subscribe(subscriber);
  }).subscribe(observer);
}
