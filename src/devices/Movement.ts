import type { Change } from './Change';
import type { Device } from './Device';

/** Adds up the steps of relative controls, so that each changes once a tick and returns to zero when it stops. */
export class Movement {
  readonly #sums = new Map<Device, Float64Array>();

  get active(): boolean {
    return this.#sums.size > 0;
  }

  get devices(): Device[] {
    return [...this.#sums.keys()];
  }

  /** Takes the relative slots out of a change. */
  absorb(change: Change): void {
    const { device } = change;
    change.keep((slot, value) => {
      if (!device.shape.slots[slot].owner.relative) return true;
      if (!this.#sums.has(device)) this.#sums.set(device, new Float64Array(device.state.length));
      this.#sums.get(device)![slot] += value;
      return false;
    });
  }

  /** Fills a change with this tick's sums. The device stays listed until its zeros are out. */
  release(change: Change): void {
    const { device } = change;
    const sums = this.#sums.get(device);
    change.summed = true;
    if (!sums) return;
    device.shape.slots.forEach(({ owner }, slot) => {
      if (owner.relative && (sums[slot] || device.state[slot])) change.add(slot, sums[slot]);
    });
    if (sums.some(Boolean)) sums.fill(0);
    else this.forget(device);
  }

  forget(device: Device): void {
    this.#sums.delete(device);
  }
}
