import { ancestry } from '../elements';
import { alwaysInside, type Page } from '../Page';

/** Keys reach an element only while the focus is in it, so a click and Tab must be able to put it there. */
export function makeFocusable({ element, document, subscriptions }: Page): void {
  if (!element || element.tabIndex >= 0 || element.hasAttribute('tabindex')) return;
  // With nothing in focus, keys go to the body.
  if (element === document.body || element === document.documentElement) return;
  element.tabIndex = 0;
  subscriptions.add(() => element.removeAttribute('tabindex'));
}

/**
 * A click moves the focus through the default action of `mousedown`, which game engines often prevent. In an iframe the
 * keys then stay with the host page (pygbag, issue 33), so a press on the game takes the focus explicitly.
 */
export function takeFocus(page: Page, press: Event): void {
  const { window, document, element } = page;
  if (window.parent !== window && !document.hasFocus()) window.focus();
  if (!element || !press.composedPath().includes(element) || element.matches(':focus-within')) return;
  // Another input on the same element may have taken its `tabindex` with it.
  makeFocusable(page);
  element.focus({ preventScroll: true });
}

/** Calls `work` when the focus moves to where keys no longer reach the target. */
export function onKeysLeaving(page: Page, work: (event: Event) => void): void {
  if (page.target === page.window) return;
  page.on(page.target, 'focusout', (event) => {
    // With nothing in focus, keys go to the body.
    const next = (event.relatedTarget as Node | null) ?? page.document.body;
    if (!ancestry(next).some((node) => node === page.target || alwaysInside.has(node))) work(event);
  });
}
