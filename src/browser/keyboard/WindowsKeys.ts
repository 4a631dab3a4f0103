import type { HeldKeys } from './HeldKeys';
import type { ModifierFlags } from './ModifierFlags';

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
export class WindowsKeys {
  readonly #held: HeldKeys;
  readonly #flags: ModifierFlags;
  #pending: { readonly event: KeyboardEvent; readonly keys: readonly string[] } | undefined;
  #ctrlDownAt = -Infinity;

  constructor(held: HeldKeys, flags: ModifierFlags) {
    this.#held = held;
    this.#flags = flags;
  }

  press(key: string, event: KeyboardEvent): void {
    if (key === 'leftCtrl') {
      this.#pending = { event, keys: [key] };
      this.#ctrlDownAt = event.timeStamp;
    } else this.#held.press(key, event);
  }

  release(key: string, event: KeyboardEvent): void {
    if (SHIFTS.includes(key)) {
      // With both down, Windows reports only the release of the last.
      this.#pending = { event, keys: event.shiftKey ? [key] : SHIFTS };
      return;
    }
    this.#held.release([key], event);
    // Shift comes down again at once, unless it was really let go meanwhile.
    if (this.#flags.shiftHidden && isShiftedNumpad(key, event)) this.#pending = { event, keys: SHIFTS };
  }

  /** Judges the event that waits by the `keydown` that follows it. Tells whether that one is invented too. */
  onKeyDown(key: string, event: KeyboardEvent): boolean {
    const pending = this.#pending;
    if (key === 'rightAlt' && event.key === 'AltGraph' && event.timeStamp - this.#ctrlDownAt < AT_ONCE) {
      if (pending?.keys[0] === 'leftCtrl') this.#pending = undefined;
      // A tick may have fallen between the two.
      this.#held.cancel(event, ['leftCtrl']);
    } else if (pending?.event.type === 'keyup' && event.timeStamp - pending.event.timeStamp < AT_ONCE) {
      const shiftReturns = this.#flags.shiftHidden && SHIFTS.includes(key);
      this.#flags.shiftHidden = isShiftedNumpad(key, event);
      if (shiftReturns || this.#flags.shiftHidden) this.#pending = undefined;
      return shiftReturns;
    }
    return false;
  }

  /** Takes the event that waits for real. */
  settle(): void {
    const pending = this.#pending;
    if (!pending) return;
    this.#pending = undefined;
    if (pending.event.type === 'keydown') this.#held.press('leftCtrl', pending.event);
    else this.#held.release(pending.keys, pending.event);
  }
}

/** Under Num Lock a digit of the numpad has a name such as `ArrowLeft` only if Shift is down. */
function isShiftedNumpad(key: string, event: KeyboardEvent): boolean {
  const isDigitKey = /^numpad(\d|Period)$/.test(key);
  return isDigitKey && event.key?.length > 1 && !event.shiftKey && event.getModifierState('NumLock');
}
