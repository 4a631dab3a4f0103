import { Subscription, filter, fromEvent, startWith, type Observable } from 'rxjs';
import { ancestry } from '../browser/elements';

// A modal dialog, a fullscreen element and a popover lie above all else, each above those that were shown before it.

/** Shows an element above everything that is there now, where the browser has popovers. */
export function raise(element: HTMLElement): void {
  if (!element.isConnected || !element.togglePopover) return;
  element.popover = 'manual';
  element.togglePopover(false);
  element.togglePopover(true);
}

/** Keeps an element in view while something else, such as the game's canvas, is fullscreen. */
export function followFullscreen(element: HTMLElement): Subscription {
  const follow = (): void => {
    const fullscreen = fullscreenIn(element.ownerDocument);
    if (fullscreen && !ancestry(element).includes(fullscreen)) raise(element);
    else element.removeAttribute('popover');
  };
  return fullscreenChanges(element).pipe(startWith(undefined)).subscribe(follow);
}

export function fullscreenChanges({ ownerDocument }: Element): Observable<unknown> {
  return fromEvent(ownerDocument, 'fullscreenchange');
}

/** Shows a dialog as a modal one, also over a later fullscreen, until unsubscribed. It ends if the browser closes it. */
export function showModal(dialog: HTMLDialogElement): Subscription {
  const { ownerDocument } = dialog;
  const showing = new Subscription(() => dialog.close());
  const showAgain = (): void => {
    if (!ownerDocument.fullscreenElement) return;
    const { activeElement } = ownerDocument;
    dialog.close();
    dialog.showModal();
    (activeElement as HTMLElement | null)?.focus({ preventScroll: true });
  };
  // If Escape is what opens it, the browser would go on to close it.
  const opener = ownerDocument.defaultView?.event;
  if (opener?.type === 'keydown') opener.preventDefault();
  ownerDocument.exitPointerLock?.();
  dialog.showModal();

  // Escape is the menu's, but a browser can insist on closing a dialog, as for the back gesture of a phone.
  const closed$ = fromEvent(dialog, 'close').pipe(filter(() => !dialog.open));
  showing.add(fromEvent(dialog, 'cancel').subscribe((event) => event.preventDefault()));
  showing.add(closed$.subscribe(() => showing.unsubscribe()));
  showing.add(fullscreenChanges(dialog).subscribe(showAgain));
  return showing;
}

function fullscreenIn({ fullscreenElement }: DocumentOrShadowRoot): Element | null {
  return (fullscreenElement?.shadowRoot && fullscreenIn(fullscreenElement.shadowRoot)) ?? fullscreenElement;
}
