import { ancestry, focusedIn, isElement, originOf } from '../elements';
import { hasShortcutFlag } from '../keyboard/modifierFlags';
import type { Page } from '../Page';

const DIALOGS = 'dialog,[role=dialog],[role=alertdialog]';

/**
 * Knows whether a pointer has left the focus where it is. `:focus-visible` cannot tell: by `keydown` it is true after a
 * click too, in Chromium and WebKit.
 */
export class FocusHistory {
  /** Whether Tab has been used since the last press of a pointer. */
  hasTabbed = false;
  /** What the last press of a pointer was on. */
  #lastPress: readonly EventTarget[] = [];
  /** The same, until the focus goes elsewhere. */
  #pressed: readonly EventTarget[] = [];
  /** Clicked controls whose focus a dialog has taken, and will give back. */
  #beneathDialogs = new WeakSet<EventTarget>();

  constructor(page: Page) {
    const { window, document, target } = page;
    // A game may start in the click of its Start button. Until a key goes down, `:focus-visible` is still right.
    const focused = focusedIn(document);
    if (focused && focused !== document.body && !focused.matches(':focus-visible')) this.#pressed = [focused];

    // Not by `page.on`, which leaves out our virtual cursor. Only the target's own listener sees into a closed shadow root.
    for (const each of new Set([window, target]))
      page.listen(each, 'pointerdown', (event) => this.#onPress(page, event as PointerEvent), true);
    // A press on a label takes the focus from its control, and the click that follows gives it back.
    page.on(window, 'mouseup', () => {
      this.#pressed = this.#lastPress;
    });
    page.on(window, 'focusout', (event) => document.hasFocus() && this.#onLeave(event));
    page.on(window, 'focusin', (event) => {
      const origin = originOf(event) as HTMLElement;
      if (this.#beneathDialogs.delete(origin)) this.#pressed = [origin];
    });
  }

  cameByPointer(element: EventTarget): boolean {
    return this.#pressed.includes(element);
  }

  onTab(event: KeyboardEvent): void {
    // With Ctrl, Alt or Cmd it switches windows or tabs, and leaves the page's focus where it is.
    if (hasShortcutFlag(event)) return;
    this.hasTabbed = true;
    this.#pressed = [];
    this.#beneathDialogs = new WeakSet();
  }

  /** A key shows where the last press has left the focus. Safari gives a clicked button none. */
  onKey(event: KeyboardEvent): void {
    if (this.#pressed.length) this.#pressed = this.#pressed.filter((node) => node === originOf(event));
  }

  #onPress(page: Page, event: PointerEvent): void {
    const path = isFromScreenReader(page, event) ? [] : event.composedPath();
    this.#lastPress = path.flatMap((node) => [node, (node as HTMLLabelElement).control ?? node]);
    this.#pressed = this.#lastPress;
    this.hasTabbed = false;
  }

  #onLeave(event: FocusEvent): void {
    const origin = originOf(event) as HTMLElement;
    const next = event.relatedTarget as Node | null;
    if (!this.cameByPointer(origin) || (next && this.cameByPointer(next))) return;
    this.#pressed = [];
    const dialog = ancestry(next).find((node) => isElement(node) && node.matches(DIALOGS));
    if (dialog && !ancestry(origin).includes(dialog)) this.#beneathDialogs.add(origin);
  }
}

/**
 * A screen reader's click comes with a `pointerdown` that has no pressure. Chromium gives it the default size
 * (`simulated_event_util.cc`), and a real mouse has no pressure in Safari either.
 */
function isFromScreenReader({ platform }: Page, event: PointerEvent): boolean {
  if (event.pressure !== 0) return false;
  return event.width === 0 || (platform.chromium && event.isTrusted && event.pointerType === 'mouse');
}
