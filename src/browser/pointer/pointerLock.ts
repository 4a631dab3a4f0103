import { Observable, distinctUntilChanged, fromEvent, map, startWith } from 'rxjs';

/** Options of {@link pointerLock}. */
export interface PointerLockOptions {
  /** Ask for movement without the system's acceleration. Where that is refused, the lock is an ordinary one. */
  readonly unadjustedMovement?: boolean;
}

/**
 * While subscribed, a click on `element` locks the pointer to it. Emits whether it is locked;
 * unsubscribing unlocks. Under the lock `<Mouse>/delta` moves and `<Mouse>/position` stands still.
 *
 * ```ts
 * pointerLock(canvas, { unadjustedMovement: true }).subscribe((locked) => console.log(locked));
 * ```
 */
export function pointerLock(
  element: Element,
  { unadjustedMovement = false }: PointerLockOptions = {},
): Observable<boolean> {
  return new Observable<boolean>((subscriber) => {
    const document = element.ownerDocument;
    const isLocked = (): boolean => (element.getRootNode() as Document).pointerLockElement === element;
    const request = async (unadjusted: boolean): Promise<void> => {
      if (isLocked() || subscriber.closed) return;
      try {
        await (unadjusted
          ? element.requestPointerLock({ unadjustedMovement: true })
          : element.requestPointerLock());
      } catch {
        // Browsers also refuse for a moment after Escape. The stream then stays false, and the next click asks again.
        if (unadjusted) await request(false);
      }
    };
    subscriber.add(fromEvent(element, 'click').subscribe(() => void request(unadjustedMovement)));
    subscriber.add(() => isLocked() && document.exitPointerLock());
    return fromEvent(document, 'pointerlockchange')
      .pipe(startWith(0), map(isLocked), distinctUntilChanged())
      .subscribe(subscriber);
  });
}
