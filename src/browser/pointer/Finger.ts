import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { VectorWriter, finite, lazyVector, radiusOf, type Locator } from './pointers';

/** Writes one finger of the touchscreen: `touch3`, or `primaryTouch`. */
export class Finger {
  readonly press: ControlWriter;
  readonly tap: ControlWriter;
  readonly delta: VectorWriter;
  readonly #pressure: ControlWriter;
  readonly #touchId: ControlWriter;
  readonly #writeStart: (event: PointerEvent) => void;
  readonly #writePosition: (event: PointerEvent) => void;
  readonly #writeRadius: (event: PointerEvent) => void;

  constructor(device: VirtualDevice, name: string, locate: Locator) {
    this.press = device.writer(`${name}/press`);
    this.tap = device.writer(`${name}/tap`);
    this.delta = new VectorWriter(device, `${name}/delta`);
    this.#pressure = device.writer(`${name}/pressure`);
    this.#touchId = device.writer(`${name}/touchId`);
    this.#writeStart = lazyVector(device, `${name}/startPosition`, locate);
    this.#writePosition = lazyVector(device, `${name}/position`, locate);
    this.#writeRadius = lazyVector(device, `${name}/radius`, radiusOf);
  }

  land(event: PointerEvent, touchId: number): void {
    this.#touchId.write(touchId);
    this.#writeStart(event);
    this.move(event);
    // Last, so that a subscriber to the press finds the actions on the position up to date.
    this.press.write(1);
  }

  move(event: PointerEvent): void {
    this.#writePosition(event);
    this.#writeRadius(event);
    this.#pressure.write(finite(event.pressure));
  }

  /** Writes the position alone, for the event of a lift, which has no radius or pressure. */
  place(event: PointerEvent): void {
    this.#writePosition(event);
  }

  lift(): void {
    this.press.write(0);
    this.#pressure.write(0);
  }
}
