import type { HeldKeys } from './HeldKeys';

/** The most ms between a fake event from Windows and the real one that it accompanies. */
const FAKE_EVENT_GAP = 50;
const SHIFTS = ['leftShift', 'rightShift'];

/**
 * Windows sends fake modifier events, which can be recognised only by the event that follows:
 *
 * - AltGr comes as a left Ctrl and then the right Alt (noVNC, issue 1035).
 * - With Num Lock on, a held Shift is reported up for as long as a key of the numpad is down.
 *
 * So such an event is held back until the next event or the next tick. It would have waited for that tick anyway.
 */
export class WindowsKeys {
  readonly #held: HeldKeys;
  /** Set while Windows says that a held Shift is up. */
  #shiftHidden = false;
  #pending: { readonly event: KeyboardEvent; readonly keys: readonly string[] } | undefined;
  #ctrlDownAt = -Infinity;

  constructor(held: HeldKeys) {
    this.#held = held;
  }

  /** Whether events' modifier flags are currently wrong about this key. */
  hides(key: string): boolean {
    return this.#shiftHidden && SHIFTS.includes(key);
  }

  pressCtrl(event: KeyboardEvent): void {
    this.#pending = { event, keys: ['leftCtrl'] };
    this.#ctrlDownAt = event.timeStamp;
  }

  release(key: string, event: KeyboardEvent): void {
    if (SHIFTS.includes(key)) {
      // With both down, Windows reports only the release of the last.
      this.#pending = { event, keys: event.shiftKey ? [key] : SHIFTS };
      return;
    }
    this.#held.release([key], event);
    // Shift comes down again at once, unless it was really let go meanwhile.
    if (this.#shiftHidden && isShiftedNumpad(key, event)) this.#pending = { event, keys: SHIFTS };
  }

  /** Uses a `keydown` to decide whether the pending event was fake. Returns whether the `keydown` is fake too. */
  onKeyDown(key: string, event: KeyboardEvent): boolean {
    const pending = this.#pending;
    if (
      key === 'rightAlt' &&
      event.key === 'AltGraph' &&
      event.timeStamp - this.#ctrlDownAt < FAKE_EVENT_GAP
    ) {
      if (pending?.keys[0] === 'leftCtrl') this.#pending = undefined;
      // A tick may have fallen between the two.
      this.#held.cancel(['leftCtrl'], event);
    } else if (
      pending?.event.type === 'keyup' &&
      event.timeStamp - pending.event.timeStamp < FAKE_EVENT_GAP
    ) {
      const shiftReturns = this.hides(key) && this.#held.down.has(key);
      this.#shiftHidden = isShiftedNumpad(key, event);
      if (shiftReturns || this.#shiftHidden) this.#pending = undefined;
      return shiftReturns;
    }
    return false;
  }

  /** Accepts the pending event as real. */
  settle(): void {
    const pending = this.#pending;
    if (!pending) return;
    this.#pending = undefined;
    const { event, keys } = pending;
    if (event.type === 'keydown') return this.#held.press('leftCtrl', event, event);
    this.#shiftHidden = false;
    this.#held.release(keys, event);
  }
}

/** Under Num Lock a digit of the numpad has a name such as `ArrowLeft` only if Shift is down. */
function isShiftedNumpad(key: string, event: KeyboardEvent): boolean {
  const isDigitKey = /^numpad(\d|Period)$/.test(key);
  return isDigitKey && event.key?.length > 1 && !event.shiftKey && event.getModifierState('NumLock');
}
