import type { Page } from '../Page';

/**
 * Stops a tap from clicking an element that the game put under the finger during the touch. A mouse clicks only the
 * element that it was pressed on, but the browser picks a tap's target when the finger lifts.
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
    // A click from a script or a key has a click count of 0.
    if (!event.detail || under() === touched) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const watching = page.on(page.window, 'pointerdown', (event) => event !== press && watching.unsubscribe());
  for (const type of ['mousedown', 'mouseup', 'click'] as const)
    watching.add(page.on(page.window, type, swallow));
}
