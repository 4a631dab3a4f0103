import type { Page } from './Page';

/**
 * Calls back when one of the browser's menus has opened. It swallows releases, and the page may keep the focus.
 * Whether a listener has prevented it is known only once all have run, so that is checked on the next tick.
 */
export class MenuWatcher {
  readonly #onOpened: (event: Event) => void;
  #event: Event | undefined;

  constructor(page: Page, onOpened: (event: Event) => void) {
    this.#onOpened = onOpened;
    page.onPoll(() => this.check());
    page.on(page.window, 'contextmenu', (event) => this.watch(event));
    if (!page.platform.firefox) return;
    // For Shift and the right button, Firefox opens its menu without asking the page.
    page.on(page.window, 'mousedown', (event) => {
      if (event.button === 2 && event.shiftKey && event.isTrusted && !page.pointerLocked) onOpened(event);
    });
  }

  /** For another event whose default swallows releases. */
  watch(event: Event): void {
    this.#event = event;
  }

  /** Call it before a new press too, which must not be taken for an old one. */
  check(): void {
    const event = this.#event;
    this.#event = undefined;
    if (event && !event.defaultPrevented) this.#onOpened(event);
  }
}
