import { asyncScheduler, type Subscription } from 'rxjs';
import { warn } from '../checks/dev';
import type { Input } from '../devices/Input';
import { outsideZones } from '../time/zones';
import { pages, type Page } from './Page';

/** How many ms a game gets to finish its setup before a warning. */
const SETUP_TIME = 1000;
/** More ticks than this since a press show that a loop is running. */
const FEW_FRAMES = 5;
const PRESSES = ['keydown', 'pointerdown'];
const FOCUSABLE = '[tabindex],[contenteditable],a[href],button,input,select,textarea,summary,iframe';

/** A game may start its loop late, so warn only when a press has waited and still has not arrived. */
export function warnIfNeverTicked(input: Input): void {
  const { scheduler, subscriptions } = input;
  if (scheduler.loop || typeof document === 'undefined') return;
  const check = (press: Event, frameOfPress: number): void => {
    const isRunning = scheduler.frame > frameOfPress + FEW_FRAMES;
    const isBehind = press.isTrusted && scheduler.now() < press.timeStamp;
    if (!scheduler.frame) {
      warn(
        "no input arrives, because nothing ticks this input's scheduler. Call input.update() at the top of your " +
          'loop, subscribe to fixedSteps(scheduler), or leave the scheduler option out.',
      );
    } else if (isRunning && isBehind && input.devices.some((device) => pages.has(device))) {
      warn(
        `input is late or never arrives, because the scheduler is ticked with a time of ${Math.round(scheduler.now())}. ` +
          'Give tick() performance.now(), and not a delta, seconds or a count of your own.',
      );
    }
  };
  const page = document;
  const stopListening = (): void => {
    for (const type of PRESSES) page.removeEventListener(type, onPress, true);
  };
  const onPress = (press: Event): void => {
    const { frame } = scheduler;
    stopListening();
    later(subscriptions, SETUP_TIME, () => check(press, frame));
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
