import type { HeldKeys } from './HeldKeys';

/** The most ms between an invented event and the real one that it comes with. */
const AT_ONCE = 50;
const SHIFTS = ['leftShift', 'rightShift'];

/**
 * Windows invents events of modifiers, and only the event that follows gives them away:
 *
 * - AltGr comes as a left Ctrl and then the right Alt (noVNC, issue 1035).
 * - With Num Lock on, a held Shift is reported up for as long as a key of the numpad is down.
 *
 * So such an event waits for the next one, or for the next tick, which it would have waited for anyway.
 */
export class InventedKeys {
  readonly #held: HeldKeys;
  #doubt: { readonly event: KeyboardEvent; readonly keys: readonly string[] } | undefined;
  #ctrlDownAt = -Infinity;

  constructor(held: HeldKeys) {
    this.#held = held;
  }

  press(key: string, event: KeyboardEvent): void {
    if (key === 'leftCtrl' && !this.#held.typed.has(key)) {
      this.#doubt = { event, keys: [key] };
      this.#ctrlDownAt = event.timeStamp;
    } else this.#held.press(key, event);
  }

  release(key: string, event: KeyboardEvent): void {
    const held = this.#held;
    if (SHIFTS.includes(key)) {
      // With both down, Windows reports only the release of the last.
      this.#doubt = { event, keys: event.shiftKey ? [key] : SHIFTS };
      return;
    }
    held.release([key], event);
    // Shift comes down again at once, unless it was really let go meanwhile.
    if (held.shiftHidden && isShiftedNumpad(key, event)) this.#doubt = { event, keys: SHIFTS };
  }

  /** Judges the event that waits by the `keydown` that follows it. */
  hearKeyDown(key: string, event: KeyboardEvent): void {
    const doubt = this.#doubt;
    if (key === 'rightAlt' && event.key === 'AltGraph' && event.timeStamp - this.#ctrlDownAt < AT_ONCE) {
      if (doubt?.keys[0] === 'leftCtrl') this.forget();
      // A tick may have fallen between the two.
      this.#held.release(['leftCtrl'], event, true);
    } else if (doubt?.event.type === 'keyup' && event.timeStamp - doubt.event.timeStamp < AT_ONCE) {
      const hides = isShiftedNumpad(key, event);
      if (hides || (this.#held.shiftHidden && SHIFTS.includes(key))) this.forget();
      this.#held.shiftHidden = hides;
    }
    this.settle();
  }

  /** Takes the event that waits for real. */
  settle(): void {
    const doubt = this.#doubt;
    if (!doubt) return;
    this.forget();
    if (doubt.event.type === 'keydown') this.#held.press('leftCtrl', doubt.event);
    else this.#held.release(doubt.keys, doubt.event);
  }

  forget(): void {
    this.#doubt = undefined;
  }
}

/** Under Num Lock a digit of the numpad has a name such as `ArrowLeft` only if Shift is down. */
function isShiftedNumpad(key: string, event: KeyboardEvent): boolean {
  const isDigitKey = /^numpad(\d|Period)$/.test(key);
  return isDigitKey && event.key?.length > 1 && !event.shiftKey && event.getModifierState('NumLock');
}
