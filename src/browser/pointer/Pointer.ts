import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { isIgnored } from '../elements';
import type { Page } from '../Page';
import { VectorWriter, finite, lazyVector, radiusOf, type Locator } from './pointers';

/** By bit of `buttons`. */
const BUTTONS = {
  Mouse: ['leftButton', 'rightButton', 'middleButton', 'backButton', 'forwardButton'],
  Pen: ['tip', 'barrel1', 'barrel2', 'barrel3', 'barrel4', 'eraser'],
};
/** The bit of `buttons` by `button`, which has middle and right the other way round. */
export const BITS = [1, 4, 2, 8, 16, 32];

/** The mouse or the pen. Buttons are read from `buttons`, since a second button gives no `pointerdown`. */
export class Pointer {
  readonly device: VirtualDevice;
  /** The bits of the buttons that are down. */
  held = 0;
  /** The bits of those that have been down since the last `pointerdown`, if that was heard. */
  used = 0;
  readonly #page: Page;
  readonly #buttons: ControlWriter[];
  readonly #delta: VectorWriter;
  readonly #pressure: ControlWriter;
  readonly #writePosition: (event: PointerEvent) => void;
  readonly #writeRadius: (event: PointerEvent) => void;
  readonly #pen: { readonly tilt: VectorWriter; readonly twist: ControlWriter } | undefined;

  constructor(page: Page, layout: 'Mouse' | 'Pen', locate: Locator) {
    const device = page.own(page.host.addDevice(layout));
    this.device = device;
    this.#page = page;
    this.#buttons = BUTTONS[layout].map((name) => device.writer(name));
    this.#delta = new VectorWriter(device, 'delta');
    this.#pressure = device.writer('pressure');
    this.#writePosition = lazyVector(device, 'position', locate);
    this.#writeRadius = lazyVector(device, 'radius', radiusOf);
    if (layout === 'Pen')
      this.#pen = { tilt: new VectorWriter(device, 'tilt'), twist: device.writer('twist') };
  }

  /** Prevents an event's default if one of these buttons is bound. */
  claim(event: Event, bits: number): void {
    this.#buttons.forEach((button, place) => bits & (1 << place) && this.#page.claim(event, button));
  }

  cancel(event: Event, bits = this.held): void {
    if (!(this.held & bits)) return;
    this.#hold(this.held & ~bits);
    if (!this.held) this.#pressure.write(0);
    this.device.commit(this.#page.timeOf(event), true);
  }

  hear(type: string, event: PointerEvent, inside: boolean): void {
    const page = this.#page;
    if (type === 'pointercancel') return this.cancel(event);
    if (type === 'pointerdown') this.used = 0;
    if (!inside && !this.held) return;

    // A drag that began elsewhere presses nothing here.
    const pressing = this.held !== 0 || (type === 'pointerdown' && !isIgnored(event));
    if (pressing) this.#followButtons(type, event, inside);
    if (pressing || this.#pen) this.#pressure.write(finite(event.pressure));
    if (!page.pointerLocked) this.#writePosition(event);
    this.#writeRadius(event);
    if (type === 'pointermove') this.#delta.write(event.movementX, -event.movementY);
    this.#pen?.tilt.write(event.tiltX / 90, -event.tiltY / 90);
    this.#pen?.twist.write(finite(event.twist / 360));
    this.device.commit(page.timeOf(event));
  }

  #followButtons(type: string, event: PointerEvent, inside: boolean): void {
    const own = BITS[event.button] ?? 0;
    let reported = event.buttons;
    if (type === 'pointerdown') reported |= own;
    if (type === 'pointerup') reported &= ~own;
    // A button that is gone though this event is not about it came up where we could not see it.
    this.cancel(event, type === 'pointerdown' ? ~reported : ~reported & ~own);
    if (this.held || (type === 'pointerdown' && inside && !isIgnored(event))) this.#hold(reported);
  }

  #hold(bits: number): void {
    const changed = bits ^ this.held;
    this.held = bits;
    this.used |= bits;
    if (!changed) return;
    this.#buttons.forEach((button, place) => changed & (1 << place) && button.write((bits >> place) & 1));
  }
}
