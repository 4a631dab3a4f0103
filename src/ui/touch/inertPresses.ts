import { EMPTY, Observable, startWith, switchMap } from 'rxjs';
import { inertOverlays } from '../../browser/elements';
import type { Page } from '../../browser/Page';
import { topModalIn } from '../menu/reach';
import { fullscreenChanges } from '../topLayer';
import type { OnScreenControl } from './OnScreenPad';

/**
 * While a canvas is fullscreen, a browser may make all else inert: the controls are drawn over the canvas, but their
 * presses go to it. This finds those by their place, and keeps them from the game.
 */
export function routeInertPresses(page: Page, root: HTMLElement, parts: readonly OnScreenControl[]): void {
  // A floating stick's zone lies below the others.
  const isZone = ({ element }: OnScreenControl): number => Number(element.hasAttribute('data-floating'));
  const fromTop = [...parts].reverse().sort((a, b) => isZone(a) - isZone(b));
  const partUnder = (event: Event): OnScreenControl | undefined => {
    if (!root.popover || page.pointerLocked || event.composedPath().includes(root)) return undefined;
    if (topModalIn(root) !== page.document.fullscreenElement) return undefined;
    const { clientX: x, clientY: y } =
      (event as Partial<TouchEvent>).changedTouches?.[0] ?? (event as MouseEvent);
    return fromTop.find(({ element }) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return (
        x > left && x < right && y > top && y < bottom && getComputedStyle(element).visibility === 'visible'
      );
    });
  };
  const route = (event: Event): void => {
    const part = partUnder(event);
    if (!part) return;
    if (event.cancelable) event.preventDefault();
    event.stopPropagation();
    if (event.type === 'pointerdown') part.press(event as PointerEvent);
  };
  const covers = (event: Event): boolean => !!partUnder(event);

  // A listener that may prevent a touch slows the page's scrolling, so these are there only in fullscreen.
  const routing$ = new Observable<never>((subscriber) => {
    for (const type of ['pointerdown', 'touchstart', 'click', 'contextmenu'] as const)
      subscriber.add(page.on(page.window, type, route));
  });
  const whileFullscreen$ = fullscreenChanges(root).pipe(
    startWith(undefined),
    switchMap(() => (page.document.fullscreenElement ? routing$ : EMPTY)),
  );
  page.subscriptions.add(whileFullscreen$.subscribe());
  inertOverlays.add(covers);
  page.subscriptions.add(() => void inertOverlays.delete(covers));
}
