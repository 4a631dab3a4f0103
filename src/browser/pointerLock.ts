import { Observable, distinctUntilChanged, fromEvent, map, startWith } from 'rxjs';

/**
 * While subscribed, a click on `element` locks the pointer to it. Emits whether it is locked;
 * unsubscribing unlocks. Under the lock `<Mouse>/delta` moves and `<Mouse>/position` stands still.
 */
export function pointerLock(element: Element): Observable<boolean> {
  return new Observable<boolean>((subscriber) => {
    const document = element.ownerDocument;
    const isLocked = (): boolean => (element.getRootNode() as Document).pointerLockElement === element;
    // Browsers refuse for a moment after Escape. The stream then stays false, and the next click asks again.
    const request = (): unknown =>
      isLocked() || Promise.resolve(element.requestPointerLock?.()).catch(() => {});
    subscriber.add(fromEvent(element, 'click').subscribe(request));
    subscriber.add(() => isLocked() && document.exitPointerLock());
    return fromEvent(document, 'pointerlockchange')
      .pipe(startWith(0), map(isLocked), distinctUntilChanged())
      .subscribe(subscriber);
  });
}
