import { Observable, distinctUntilChanged, fromEvent, startWith } from 'rxjs';
import { originOf } from '../elements';
import { takesText } from '../owners/typing';
import { hasShortcutFlag } from './modifierFlags';

/** Options of {@link keyboardLock}. */
export interface KeyboardLockOptions {
  /**
   * The keys to capture, as `KeyboardEvent.code`s such as `'KeyW'`. Default: all; Escape must then be held to exit
   * fullscreen.
   */
  readonly keys?: readonly string[];
}

type WithLock = Navigator & { keyboard?: { lock?(keys?: string[]): Promise<void>; unlock(): void } };

/** With Ctrl these keys close or leave the page, so they are captured even in a text field. */
const LEAVING = /^Key[WTNQ]$/;

/**
 * Captures the browser's shortcuts while subscribed and in fullscreen, so that Ctrl+W does not close the game. Emits
 * whether the lock is active. Stays `false` where the browser has no keyboard lock or refuses it, as in an iframe.
 *
 * ```ts
 * keyboardLock({ keys: ['KeyW', 'KeyA', 'KeyS', 'KeyD'] }).subscribe();
 * canvas.addEventListener('click', () => canvas.requestFullscreen());
 * ```
 */
export function keyboardLock({ keys }: KeyboardLockOptions = {}): Observable<boolean> {
  const locked$ = new Observable<boolean>((subscriber) => {
    const keyboard = typeof document === 'undefined' ? undefined : (navigator as WithLock).keyboard;
    if (!keyboard?.lock) return;
    let granted = false;
    const isLocked = (): boolean => granted && !!document.fullscreenElement;
    const emitState = (): void => subscriber.next(isLocked());
    const grant = (): void => {
      granted = true;
      emitState();
    };
    // The lock only lets the page see a shortcut first. Unless it is prevented, the browser still acts on it.
    const prevent = (event: KeyboardEvent): void => {
      if (!isLocked() || !hasShortcutFlag(event) || (keys?.length && !keys.includes(event.code))) return;
      if (LEAVING.test(event.code) || !takesText(originOf(event))) event.preventDefault();
    };
    keyboard.lock(keys && [...keys]).then(grant, emitState);
    subscriber.add(fromEvent(document, 'fullscreenchange').subscribe(emitState));
    subscriber.add(fromEvent<KeyboardEvent>(window, 'keydown', { capture: true }).subscribe(prevent));
    return () => keyboard.unlock();
  });
  return locked$.pipe(startWith(false), distinctUntilChanged());
}
