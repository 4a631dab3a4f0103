import type { Page } from '../Page';

/**
 * Keeps a tap from clicking what the game has put under the finger since it landed. A mouse clicks only what it was
 * pressed on, but the browser aims a finger's click when the finger lifts.
 */
export function preventTapThrough(page: Page, press: PointerEvent): void {
  if (!page.prevents) return;
  const under = (): Element | null => {
    const element = page.document.elementFromPoint?.(press.clientX, press.clientY);
    // A button may change its icon while it is pressed.
    return element?.closest('a,button,label') ?? element;
  };
  const touched = under();
  const swallow = (event: MouseEvent): void => {
    // A script's or a key's click counts no presses.
    if (!event.detail || under() === touched) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const watching = page.on(page.window, 'pointerdown', (event) => event !== press && watching.unsubscribe());
  for (const type of ['mousedown', 'mouseup', 'click'] as const)
    watching.add(page.on(page.window, type, swallow));
}
