import type { Change } from './Change';
import type { Device } from '../state/Device';

/** Adds up the steps of relative controls, so that each changes once a tick and returns to zero when it stops. */
export class Movement {
  /** The devices that moved in this tick or the last. Replaced rather than mutated, so it is safe to iterate. */
  devices: readonly Device[] = [];

  get active(): boolean {
    return this.devices.length > 0;
  }

  /** Takes the relative slots out of a change. */
  absorb(change: Change): void {
    const { device, slots, values, count } = change;
    change.count = 0;
    for (let i = 0; i < count; i++) {
      if (device.shape.slots[slots[i]].owner.relative) device.sums[slots[i]] += values[i];
      else change.add(slots[i], values[i]);
    }
    if (change.count < count && !this.devices.includes(device)) this.devices = [...this.devices, device];
  }

  /** Fills a change with this tick's sums. The device stays listed until its return to zero has been delivered. */
  release(change: Change): void {
    const { device } = change;
    const { sums, state } = device;
    let moved = false;
    change.summed = true;
    for (const slot of device.shape.relativeSlots) {
      if (sums[slot] || state[slot]) change.add(slot, sums[slot]);
      if (sums[slot]) moved = true;
      sums[slot] = 0;
    }
    if (!moved) this.forget(device);
  }

  forget(device: Device): void {
    device.sums.fill(0);
    this.devices = this.devices.filter((other) => other !== device);
  }
}
