import type { Subscription } from 'rxjs';
import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/SourceHost';
import { checkForMenu, onMenuOpened } from '../browserMenus';
import { originOf } from '../elements';
import { takesText } from '../owners/typing';
import { SOURCE_OPTIONS, browserSource, type Page } from '../Page';
import { unitsOf } from './geometry';
import { Pointer } from './Pointer';
import { finite, locator, type PointerOptions, type Units } from './pointers';
import { preventDefaults } from './preventDefaults';
import { TouchpadPinch } from './TouchpadPinch';
import { wheelListener } from './wheel';

/** Options of {@link mouse}. */
export interface MouseOptions extends PointerOptions {
  /**
   * Whether to drop the single huge steps that browsers sometimes report under pointer lock, which make a camera snap.
   * A real flick loses no movement, but its first step is delayed until its second. Default `false`.
   */
  readonly dropSpikes?: boolean;
}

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
    const pinch = new TouchpadPinch(page, device);
    pinch.listenToGestures();
    page.on(page.target, 'wheel', wheelListener(page, device, pinch));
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
      if (type === 'pointerdown' && inside) watchForHiddenField(page, pointers, event);
      onEvent(type, event, inside);
      followMoves(pointers.some(({ buttons }) => buttons.held));
    });
  }
  followMoves(false);
  page.onFocusLoss(cancelAll);
  return pointers;
}

/**
 * A press on a field in a closed shadow root looks like any other until it has moved the focus. That is before the next
 * tick, so it can still be taken back.
 */
function watchForHiddenField(page: Page, pointers: readonly Pointer[], press: PointerEvent): void {
  const origin = originOf(press);
  if (!press.isTrusted || press.pointerType !== 'mouse' || origin.localName === 'canvas') return;
  if (origin === page.target || takesText(origin)) return;
  const [{ device, buttons }] = pointers;
  const takeBack = device.checkpoint();
  page.onNextPoll(() => {
    if (!takesText(origin)) return;
    buttons.cancel(press);
    takeBack();
  });
}
