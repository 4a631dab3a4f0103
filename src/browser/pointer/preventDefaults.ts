import { originOf } from '../elements';
import { isIntendedDrag } from '../owners/controls';
import type { Page } from '../Page';
import { BITS } from './ButtonEvidence';
import type { Pointer } from './Pointer';

const LEFT = 1;
const RIGHT = 2;

/** Stops the page from acting on a bound button, or from ending its press with a drag or a menu. */
export function preventDefaults(page: Page, pointers: readonly Pointer[]): void {
  const mouse = pointers[0].buttons;
  /** What follows a press is for whoever had the press, wherever it happens. */
  const isGames = (event: MouseEvent, inside: boolean, bit: number): boolean =>
    !!(mouse.used & bit) || (inside && !(mouse.kept & bit) && mouse.ownerOf(event, bit) !== 'page');

  // The left button keeps its default, which moves the focus. The others act on release, wherever that happens.
  for (const type of ['mousedown', 'mouseup', 'auxclick'] as const) {
    page.onAnywhere(type, (event, inside) => {
      const bit = event.button ? BITS[event.button] : 0;
      if (bit && isGames(event, inside, bit)) mouse.claim(event, bit);
    });
  }

  /** The latest press, if it was on the game. */
  let press: { readonly pointerId: number; readonly origin: Partial<HTMLElement> } | undefined;
  page.onAnywhere('pointerdown', (event) => {
    const isHeard = pointers.some(({ buttons }) => buttons.held);
    press = isHeard ? { pointerId: event.pointerId, origin: originOf(event) } : undefined;
  });
  page.onAnywhere('contextmenu', (event, inside) => {
    if (isGames(event, inside, RIGHT)) mouse.claim(event, RIGHT);
    mouse.kept &= ~RIGHT;
    for (const { buttons } of pointers) {
      // Windows opens the menu where the button comes up. macOS opens it for the left button with Ctrl too.
      buttons.claim(event, (buttons.used & RIGHT) | (buttons.held & LEFT));
      buttons.used &= ~RIGHT;
    }
  });

  const keepHeld = (event: Event): void => {
    if (press) for (const { buttons } of pointers) buttons.claim(event, buttons.held);
  };
  // A native drag, of a selection or an image, ends the press with `pointercancel`.
  page.onAnywhere('dragstart', (event) => {
    if (isIntendedDrag(event)) return;
    keepHeld(event);
    // Chromium has released its pointer capture by now, so a release over an iframe would go to the iframe.
    if (event.defaultPrevented && event.isTrusted) press?.origin.setPointerCapture?.(press.pointerId);
  });
  // Where the whole page is the target, its text can still be selected.
  const keepHeldOnGame = (event: Event): void => {
    if (event.cancelable && (page.element || press?.origin.localName === 'canvas')) keepHeld(event);
  };
  page.onAnywhere('selectstart', keepHeldOnGame);
  // A pen on a screen scrolls as a finger does.
  const waitingForPen = page.on(page.target, 'pointerdown', ({ pointerType }) => {
    if (pointerType !== 'pen') return;
    waitingForPen.unsubscribe();
    page.on(page.target, 'touchmove', keepHeldOnGame);
  });
}
