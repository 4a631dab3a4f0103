import { findLayout } from '../../devices/layouts/layouts';
import { SENSOR_CONTROLS, motionLayouts, type SensorName } from '../../devices/layouts/motionLayouts';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { ZERO3, type Vec2, type Vec3 } from '../../math/vector';
import type { Page } from '../Page';
import { readingsOf } from './readings';
import type { Tilt } from './Tilt';

/** These sensors measure movement rather than a pose, so their last reading must be reset when readings stop. */
const RATES: readonly SensorName[] = ['Gyroscope', 'LinearAccelerationSensor'];

/** The devices of one motion source. Each is added with its first reading. */
export class Sensors {
  readonly #page: Page;
  readonly #wanted: readonly SensorName[];
  readonly #tilt: Tilt;
  readonly #devices = new Map<SensorName, VirtualDevice>();

  constructor(page: Page, wanted: readonly SensorName[], tilt: Tilt) {
    this.#page = page;
    this.#wanted = wanted;
    this.#tilt = tilt;
  }

  /** The sensors that have given no reading so far. */
  get missing(): SensorName[] {
    return this.#wanted.filter((name) => !this.#devices.has(name));
  }

  onMotion(event: DeviceMotionEvent): void {
    const readings = readingsOf(event, this.#page.window);
    // Without a gyroscope, a browser cannot tell gravity from a shake.
    const gravity = readings.GravitySensor ?? readings.Accelerometer;
    const time = this.#page.timeOf(event);
    for (const name of this.#wanted) {
      const value = name === 'Tilt' ? gravity && this.#tilt.stickOf(gravity) : readings[name];
      if (value && !this.#page.subscriptions.closed) this.#write(name, value, time);
    }
  }

  stopRates(): void {
    for (const name of RATES) if (this.#devices.has(name)) this.#write(name, ZERO3, undefined, true);
  }

  #write(name: SensorName, value: Vec2 | Vec3, time: number | undefined, canceled = false): void {
    const device = this.#devices.get(name) ?? this.#add(name);
    const control = SENSOR_CONTROLS[name];
    device.writer(`${control}/x`).write(value.x);
    device.writer(`${control}/y`).write(value.y);
    if ('z' in value) device.writer(`${control}/z`).write(value.z);
    device.commit(time, canceled);
  }

  #add(name: SensorName): VirtualDevice {
    const page = this.#page;
    // The origin lets a player whose sensor was removed with its source get the next source's.
    const options = { product: name, origin: page.window };
    const device = page.own(page.host.addDevice(findLayout(name, motionLayouts), options));
    this.#devices.set(name, device);
    return device;
  }
}
