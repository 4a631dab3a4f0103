import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { ownerOfButton, type Owner } from '../owners/owner';
import type { Page } from '../Page';

/** Maps an event's `button` to its bit in `buttons`. The two have middle and right in opposite order. */
export const BITS = [1, 4, 2, 8, 16, 32];

/**
 * Decides which buttons of a mouse or a pen are down, and writes them. The newest evidence wins.
 *
 * | Evidence                             | Says                             | Where                              |
 * | ------------------------------------ | -------------------------------- | ---------------------------------- |
 * | `button` of a down or an up          | down, up; it beats `buttons`     | everywhere                         |
 * | `button` of a move                   | a second button is down, or up   | everywhere                         |
 * | A button is missing from `buttons`   | its release was lost             | everywhere but under the lock      |
 * | Lost focus, `pointercancel`          | releases will be hidden          | everywhere                         |
 * | One of the browser's menus           | releases will be hidden          | everywhere; see `browserMenus.ts`  |
 */
export class ButtonEvidence {
  /** The bits of the buttons that we count as down. */
  held = 0;
  /** The bits of the buttons that have been down since the last `pointerdown`. */
  used = 0;
  /** The bits of the buttons whose press the page has kept since the last `pointerdown`. */
  kept = 0;
  readonly #page: Page;
  readonly #device: VirtualDevice;
  /** By bit. */
  readonly #writers: ControlWriter[];
  /** The bits of buttons that are down but are not game input, as in a drag that began elsewhere. */
  #ignored = 0;

  constructor(page: Page, device: VirtualDevice, names: readonly string[]) {
    this.#page = page;
    this.#device = device;
    this.#writers = names.map((name) => device.writer(name));
  }

  /** Cancels the buttons whose release was lost, and returns the bits to `write` for this event. */
  read(type: string, event: PointerEvent, inside: boolean): number {
    let down = event.buttons;
    // Under pointer lock, WebKit's plain moves never have buttons, and some name the left one as their `button`.
    if (type === 'pointermove' && !down && (!this.held || this.#page.pointerLocked)) return this.held;
    const own = BITS[event.button] ?? 0;
    if (type === 'pointerdown') {
      down |= own;
      this.used = 0;
      this.kept = 0;
      this.#ignored = 0;
    } else if (type === 'pointerup') down &= ~own;
    this.cancel(event, type === 'pointerdown' ? ~down : ~down & ~own);
    if (!this.held) this.#ignored = down & ~this.#firstPress(type, event, down, inside);
    this.#ignored &= down;
    return down & ~this.#ignored;
  }

  /** The caller commits the change. */
  write(bits: number): void {
    const changed = bits ^ this.held;
    this.held = bits;
    this.used |= bits;
    if (!changed) return;
    this.#writers.forEach((writer, index) => changed & (1 << index) && writer.write((bits >> index) & 1));
  }

  cancel(event: Event, bits = this.held): void {
    const lost = this.held & bits;
    if (!lost) return;
    this.write(this.held & ~lost);
    this.#ignored |= lost;
    if (!this.held) this.#device.writer('pressure').write(0);
    this.#device.commit(this.#page.timeOf(event), true);
  }

  /** Whose a press of the button with this bit is, where the event happens. */
  ownerOf(event: MouseEvent, bit: number): Owner {
    return ownerOfButton(this.#page, event, this.#writers[Math.log2(bit)]?.claims ?? []);
  }

  /** Prevents an event's default if one of these buttons is bound. */
  claim(event: Event, bits: number): void {
    this.#writers.forEach((writer, index) => bits & (1 << index) && this.#page.claim(event, writer));
  }

  /** The bits that an event presses while no button is held. */
  #firstPress(type: string, event: PointerEvent, down: number, inside: boolean): number {
    const own = BITS[event.button] ?? 0;
    // After its context menu, WebKit reports every press as a second button's. A synthetic move has `button` 0 by
    // default.
    const isSecondButton = (down & own) !== 0 && (down !== own || event.isTrusted);
    if ((type !== 'pointerdown' && !isSecondButton) || !inside) return 0;
    if (this.ownerOf(event, own) === 'page') {
      this.kept |= own;
      return 0;
    }
    return type === 'pointerdown' ? down : own;
  }
}
