import { Observable, distinctUntilChanged, fromEvent, map, startWith, tap } from 'rxjs';
import { awaitingLock, ownUnlocks } from '../Page';

/** Options of {@link pointerLock}. */
export interface PointerLockOptions {
  /** Requests raw movement, without the system's mouse acceleration. Falls back to an ordinary lock if that is refused. */
  readonly unadjustedMovement?: boolean;
}

/**
 * While subscribed, a click on `element` locks the pointer to it; that click is not game input. Emits whether the
 * pointer is locked, and unlocks on unsubscription. While locked, `<Mouse>/delta` moves and `<Mouse>/position` does
 * not.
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
    let hasBeenLocked = false;
    // Browsers also refuse for a moment after Escape. The stream then stays false, and the next click asks again.
    const onRefusal = (): void => {
      if (!hasBeenLocked) awaitingLock.delete(element);
    };
    const onChange = (locked: boolean): void => {
      hasBeenLocked ||= locked;
      if (locked || !element.requestPointerLock) awaitingLock.delete(element);
      else awaitingLock.add(element);
    };
    const request = async (unadjusted: boolean): Promise<void> => {
      if (isLocked() || subscriber.closed) return;
      try {
        await (unadjusted
          ? element.requestPointerLock({ unadjustedMovement: true })
          : element.requestPointerLock());
      } catch {
        if (unadjusted) await request(false);
        else onRefusal();
      }
    };
    subscriber.add(fromEvent(element, 'click').subscribe(() => void request(unadjustedMovement)));
    subscriber.add(fromEvent(document, 'pointerlockerror').subscribe(onRefusal));
    subscriber.add(() => {
      awaitingLock.delete(element);
      if (isLocked()) unlock(document);
    });
    return fromEvent(document, 'pointerlockchange')
      .pipe(startWith(0), map(isLocked), distinctUntilChanged(), tap(onChange))
      .subscribe(subscriber);
  });
}

function unlock(document: Document): void {
  ownUnlocks.add(document);
  document.addEventListener('pointerlockchange', () => ownUnlocks.delete(document), { once: true });
  document.exitPointerLock();
}
