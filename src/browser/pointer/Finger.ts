import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { LazyVector } from './LazyVector';
import { VectorWriter, finite, radiusOf, type Locator } from './pointers';

/** Writes one finger of the touchscreen: `touch3`, or `primaryTouch`. */
export class Finger {
  readonly press: ControlWriter;
  readonly tap: ControlWriter;
  readonly delta: VectorWriter;
  readonly #pressure: ControlWriter;
  readonly #touchId: ControlWriter;
  readonly #start: LazyVector;
  readonly #position: LazyVector;
  readonly #radius: LazyVector;

  constructor(device: VirtualDevice, name: string, locate: Locator) {
    this.press = device.writer(`${name}/press`);
    this.tap = device.writer(`${name}/tap`);
    this.delta = new VectorWriter(device, `${name}/delta`);
    this.#pressure = device.writer(`${name}/pressure`);
    this.#touchId = device.writer(`${name}/touchId`);
    this.#start = new LazyVector(device, `${name}/startPosition`, locate);
    this.#position = new LazyVector(device, `${name}/position`, locate);
    this.#radius = new LazyVector(device, `${name}/radius`, radiusOf);
  }

  land(event: PointerEvent, touchId: number): void {
    this.#touchId.write(touchId);
    this.#start.write(event);
    this.move(event);
    this.press.write(1);
  }

  move(event: PointerEvent): void {
    this.#position.write(event);
    this.#radius.write(event);
    this.#pressure.write(finite(event.pressure));
  }

  /** Writes the position alone, for the event of a lift, which has no radius or pressure. */
  place(event: PointerEvent): void {
    this.#position.write(event);
  }

  lift(): void {
    this.press.write(0);
    this.#pressure.write(0);
  }
}
