import type { Page } from './Page';

/**
 * Calls back when a browser menu has opened. A menu swallows releases, and the page may keep the focus. Whether the
 * menu was prevented is known only after all listeners have run, so that is checked on the next tick.
 */
export class MenuWatcher {
  readonly #onOpened: (event: Event) => void;
  #event: Event | undefined;

  constructor(page: Page, onOpened: (event: Event) => void) {
    this.#onOpened = onOpened;
    page.onPoll(() => this.check());
    page.on(page.window, 'contextmenu', (event) => this.watch(event));
    if (!page.platform.firefox) return;
    // On Shift and the right button, Firefox opens its menu without a `contextmenu` event.
    page.on(page.window, 'mousedown', (event) => {
      if (event.button === 2 && event.shiftKey && event.isTrusted && !page.pointerLocked) onOpened(event);
    });
  }

  /** Watches another event whose default action swallows releases. */
  watch(event: Event): void {
    this.#event = event;
  }

  /** Also call this before a new press, so that the menu does not cancel that press too. */
  check(): void {
    const event = this.#event;
    this.#event = undefined;
    if (event && !event.defaultPrevented) this.#onOpened(event);
  }
}
