import { asyncScheduler, type Subscription } from 'rxjs';
import { warn } from '../checks/dev';
import type { Input } from '../devices/Input';
import { outsideZones } from '../time/zones';
import type { Page } from './Page';

/** How many ms a game gets to finish its setup before a warning. */
const SETUP_TIME = 1000;
const PRESSES = ['keydown', 'pointerdown'];
const FOCUSABLE = '[tabindex],[contenteditable],a[href],button,input,select,textarea,summary,iframe';

/** A game may start its loop late, so warn only when a press has waited and still no tick has come. */
export function warnIfNeverTicked({ scheduler, subscriptions }: Input): void {
  if (scheduler.loop || scheduler.frame || typeof document === 'undefined') return;
  const check = (): void => {
    if (scheduler.frame) return;
    warn(
      "no input arrives, because nothing ticks this input's scheduler. Call input.update() at the top of your " +
        'loop, subscribe to fixedSteps(scheduler), or leave the scheduler option out.',
    );
  };
  const page = document;
  const stopListening = (): void => {
    for (const type of PRESSES) page.removeEventListener(type, onPress, true);
  };
  const onPress = (): void => {
    stopListening();
    later(subscriptions, SETUP_TIME, check);
  };
  for (const type of PRESSES) outsideZones(() => page.addEventListener(type, onPress, true));
  subscriptions.add(stopListening);
}

/** A canvas gets its `tabindex` at once or never, while another element may get focusable children later. */
export function warnIfUnfocusable({ element, subscriptions }: Page): void {
  if (!element || canHaveFocus(element)) return;
  later(subscriptions, element.localName === 'canvas' ? 0 : SETUP_TIME, () => {
    if (canHaveFocus(element)) return;
    warn(
      `keyboard: no key reaches the target <${element.localName}>, because it cannot take the focus. ` +
        'Give it tabindex="0", or leave the target out.',
    );
  });
}

/** Warns only once the browser has really taken over a touch, since the page around a game is meant to scroll. */
export function warnIfTouchesScroll(page: Page, isWanted: () => boolean): void {
  const listening = page.on(page.target, 'pointercancel', (event) => {
    const origin = event.target as HTMLElement;
    const isOnGame = origin.localName === 'canvas' || origin === page.element;
    if (event.pointerType !== 'touch' || !event.isTrusted || !isOnGame || !isWanted()) return;
    if (!mayScroll(page, origin)) return;
    listening.unsubscribe();
    warn(
      `touch: the browser took a touch on the <${origin.localName}> to scroll or zoom, which cancels it. ` +
        'Give that element the style touch-action: none.',
    );
  });
}

function mayScroll(page: Page, element: Element | null): boolean {
  if (!element) return true;
  const { touchAction } = page.window.getComputedStyle(element);
  return /auto|manipulation/.test(touchAction) && mayScroll(page, element.parentElement);
}

function canHaveFocus(element: HTMLElement): boolean {
  return (
    element.matches(`html,body,${FOCUSABLE}`) || !!element.shadowRoot || !!element.querySelector(FOCUSABLE)
  );
}

function later(subscriptions: Subscription, ms: number, work: () => void): void {
  outsideZones(() => subscriptions.add(asyncScheduler.schedule(work, ms)));
}
