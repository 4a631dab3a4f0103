import type { Subscription } from 'rxjs';
import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/Input';
import { checkForMenu, onMenuOpened } from '../browserMenus';
import { isField, isIgnored, isIntendedDrag, originOf } from '../elements';
import { SOURCE_OPTIONS, browserSource, type Page } from '../Page';
import { BITS } from './ButtonEvidence';
import { unitsOf } from './geometry';
import { Pointer } from './Pointer';
import { finite, locator, type PointerOptions, type Units } from './pointers';
import { wheelListener } from './wheel';

/** Options of {@link mouse}. */
export interface MouseOptions extends PointerOptions {
  /**
   * Whether to drop the single huge steps that browsers sometimes report under pointer lock, which make a camera snap.
   * A real flick loses no movement, but its first step is delayed until its second. Default `false`.
   */
  readonly dropSpikes?: boolean;
}

const LEFT = 1;
const RIGHT = 2;

/**
 * A source for the mouse. It also adds a pen when one is first used.
 *
 * ```ts
 * createInput({ sources: [mouse({ target: canvas, units: 'canvas' })] });
 * ```
 */
export function mouse(options: MouseOptions = {}): Source {
  checkOptions('mouse', options, SOURCE_OPTIONS);
  const units = unitsOf(options);
  return browserSource('mouse', options, (page) => {
    const pointers = listenToPointers(page, units, !!options.dropSpikes);
    const [{ device }] = pointers;
    const clickCount = device.writer('clickCount');
    // Only mouse events carry a click count.
    page.on(page.target, 'mousedown', (event) => {
      if (!pointers[0].buttons.held) return;
      clickCount.write(finite(event.detail));
      device.commit(page.timeOf(event));
    });
    page.on(page.target, 'wheel', wheelListener(page, device));
    preventDefaults(page, pointers);
  });
}

/** Returns a list that holds the mouse. The pen is appended on first use. */
function listenToPointers(page: Page, units: Units, dropsSpikes: boolean): readonly Pointer[] {
  const locate = locator(page, units);
  const pointers = [new Pointer(page, 'Mouse', locate, dropsSpikes)];
  let moves: Subscription | undefined;
  let dragging = false;

  // The compatibility mouse events after a touch have no pointer events, so they never arrive here.
  const onEvent = (type: string, event: PointerEvent, inside: boolean): void => {
    const { pointerType } = event;
    if (pointerType === 'touch') return;
    if (pointerType === 'pen' && inside) pointers[1] ??= new Pointer(page, 'Pen', locate);
    pointers[pointerType === 'pen' ? 1 : 0]?.onEvent(type, event, inside);
  };
  /** A listener costs as much as all our work for a move, so listen outside the target only during a drag. */
  const followMoves = (anywhere: boolean): void => {
    if (moves && (anywhere === dragging || page.target === page.window)) return;
    dragging = anywhere;
    moves?.unsubscribe();
    moves = anywhere
      ? page.onAnywhere('pointermove', (event, inside) => onEvent('pointermove', event, inside))
      : page.on(page.target, 'pointermove', (event) => onEvent('pointermove', event, true));
  };

  const cancelAll = (event: Event): void => {
    for (const { buttons } of pointers) buttons.cancel(event);
  };

  onMenuOpened(page, (event) => {
    // A drag ends the buttons itself, with `pointercancel`.
    if (event.type !== 'dragstart') cancelAll(event);
  });
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const) {
    page.onAnywhere(type, (event, inside) => {
      if (type === 'pointerdown') checkForMenu();
      onEvent(type, event, inside);
      followMoves(pointers.some(({ buttons }) => buttons.held));
    });
  }
  followMoves(false);
  page.onFocusLoss(cancelAll);
  return pointers;
}

/** Stops the page from acting on a bound button, or from ending its press with a drag or a menu. */
function preventDefaults(page: Page, pointers: readonly Pointer[]): void {
  const mouse = pointers[0].buttons;
  const isOnGame = (event: Event, inside: boolean): boolean =>
    inside && !isField(originOf(event)) && !isIgnored(event);

  // The left button keeps its default, which moves the focus. The others act on release, wherever that happens.
  for (const type of ['mousedown', 'mouseup', 'auxclick'] as const) {
    page.onAnywhere(type, (event, inside) => {
      const bit = event.button ? BITS[event.button] : 0;
      if (isOnGame(event, inside) || (!inside && mouse.used & bit)) mouse.claim(event, bit);
    });
  }

  /** The latest press, if it was on the game. */
  let press: { readonly pointerId: number; readonly origin: Partial<HTMLElement> } | undefined;
  page.onAnywhere('pointerdown', (event, inside) => {
    press = isOnGame(event, inside) ? { pointerId: event.pointerId, origin: originOf(event) } : undefined;
  });
  page.onAnywhere('contextmenu', (event, inside) => {
    if (isOnGame(event, inside)) mouse.claim(event, RIGHT);
    for (const { buttons } of press ? pointers : []) {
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
  page.onAnywhere(
    'selectstart',
    (event) => (page.element || press?.origin.localName === 'canvas') && keepHeld(event),
  );
}
