import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';
import { ButtonEvidence } from './ButtonEvidence';
import { DeltaWriter, movementOf } from './DeltaWriter';
import { LazyVector } from './LazyVector';
import { VectorWriter, finite, radiusOf, type Locator } from './pointers';
import { SpikeFilter } from './SpikeFilter';

/** By bit of `buttons`. */
const BUTTONS = {
  Mouse: ['leftButton', 'rightButton', 'middleButton', 'backButton', 'forwardButton'],
  Pen: ['tip', 'barrel1', 'barrel2', 'barrel3', 'barrel4', 'eraser'],
};

/** Writes the events of the mouse or of the pen to its device. */
export class Pointer {
  readonly device: VirtualDevice;
  readonly buttons: ButtonEvidence;
  readonly #page: Page;
  readonly #delta: DeltaWriter;
  readonly #spikes: SpikeFilter | undefined;
  readonly #pressure: ControlWriter;
  readonly #position: LazyVector;
  readonly #radius: LazyVector;
  readonly #pen: { readonly tilt: VectorWriter; readonly twist: ControlWriter } | undefined;

  constructor(page: Page, layout: 'Mouse' | 'Pen', locate: Locator, dropsSpikes = false) {
    const device = page.own(page.host.addDevice(layout));
    this.device = device;
    this.buttons = new ButtonEvidence(page, device, BUTTONS[layout]);
    this.#page = page;
    this.#delta = new DeltaWriter(page, device);
    if (dropsSpikes) this.#spikes = new SpikeFilter(page);
    this.#pressure = device.writer('pressure');
    this.#position = new LazyVector(device, 'position', locate);
    this.#radius = new LazyVector(device, 'radius', radiusOf);
    if (layout === 'Pen')
      this.#pen = { tilt: new VectorWriter(device, 'tilt'), twist: device.writer('twist') };
  }

  onEvent(type: string, event: PointerEvent, inside: boolean): void {
    const page = this.#page;
    const { buttons } = this;
    if (type === 'pointercancel') return buttons.cancel(event);
    const wasHeld = buttons.held;
    const held = buttons.read(type, event, inside);
    if (!inside && !wasHeld) return;

    const previousTime = page.latestTime;
    const time = page.timeOf(event);
    if (type === 'pointermove') this.#move(event, previousTime, time);
    buttons.write(held);
    if (wasHeld || held || this.#pen) this.#pressure.write(finite(event.pressure));
    if (!page.pointerLocked) this.#position.write(event);
    this.#radius.write(event);
    this.#pen?.tilt.write(event.tiltX / 90, -event.tiltY / 90);
    this.#pen?.twist.write(finite(event.twist / 360));
    this.device.commit(time);
  }

  #move(event: PointerEvent, start: number, end: number): void {
    const movement = movementOf(event);
    const counted = this.#spikes ? this.#spikes.filter(movement, end) : movement;
    if (counted) this.#delta.write(counted, event, start, end);
  }
}
