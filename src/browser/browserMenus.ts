// A browser's menu swallows the releases of keys and buttons, and the page may keep the focus. One source sees it
// coming, as the keyboard sees F10, and all sources are told.
import { Subject } from 'rxjs';
import type { Page } from './Page';

const opened$ = /* @__PURE__ */ new Subject<Event>();
/** The event that opens a menu, unless the page prevents it. That is known only after all listeners have run. */
let watched: Event | undefined;

/** Watches an event whose default action swallows releases. */
export function watchForMenu(event: Event): void {
  watched = event;
}

/** Runs on each tick. Also call it before a new press, so that the menu does not cancel that press too. */
export function checkForMenu(): void {
  const event = watched;
  watched = undefined;
  if (event && !event.defaultPrevented) opened$.next(event);
}

export function onMenuOpened(page: Page, onOpened: (event: Event) => void): void {
  page.subscriptions.add(opened$.subscribe(onOpened));
  page.onPoll(checkForMenu);
  page.on(page.window, 'contextmenu', watchForMenu);
  if (!page.platform.firefox) return;
  // On Shift and the right button, Firefox opens its menu without a `contextmenu` event.
  page.on(page.window, 'mousedown', (event) => {
    if (event.button === 2 && event.shiftKey && event.isTrusted && !page.pointerLocked) onOpened(event);
  });
}
