import type { Device } from '../state/Device';

/** Values for some slots of one device at one time, or its plugging. The queue reuses these. */
export class Change {
  kind: 'set' | 'connect' | 'disconnect' = 'set';
  device: Device;
  time = 0;
  /** The player did not let go: focus or the device was lost. */
  canceled = false;
  /** Its relative slots hold a tick's sum, not a step to be added up. */
  summed = false;
  /** Counts the changes of a queue, in the order in which they arrived. */
  serial = 0;
  /** How many deliveries of its instant have led to it. */
  depth = 0;
  count = 0;
  readonly slots: number[] = [];
  readonly values: number[] = [];

  constructor(device: Device) {
    this.device = device;
  }

  /** For a slot that it does not have yet. */
  add(slot: number, value: number): void {
    this.slots[this.count] = slot;
    this.values[this.count] = value;
    this.count++;
  }

  /** Adding 0 turns -0 into 0. */
  put(slot: number, value: number): void {
    const index = this.indexOf(slot);
    if (index < 0) this.add(slot, value + 0);
    else this.values[index] = value + 0;
  }

  get(slot: number): number | undefined {
    const index = this.indexOf(slot);
    return index < 0 ? undefined : this.values[index];
  }

  indexOf(slot: number): number {
    for (let index = 0; index < this.count; index++) if (this.slots[index] === slot) return index;
    return -1;
  }

  /** Whether its `index`th value, not yet written, is news. The last tick's movement again is; a position is not. */
  alters(index: number): boolean {
    const { state, shape } = this.device;
    const slot = this.slots[index];
    const value = this.values[index];
    return state[slot] !== value || (value !== 0 && shape.slots[slot].owner.relative);
  }

  writeTo(state: Float64Array): Float64Array {
    for (let i = 0; i < this.count; i++) state[this.slots[i]] = this.values[i];
    return state;
  }

  /** Takes in an earlier change of its device, so that it alone leads to the same state. */
  absorb(earlier: Change): void {
    const { slots, values, count } = earlier;
    if (earlier.canceled) this.canceled = true;
    for (let i = 0; i < count; i++) {
      const index = this.indexOf(slots[i]);
      if (index < 0) this.add(slots[i], values[i]);
      else if (this.device.shape.slots[slots[i]].owner.relative) this.values[index] += values[i];
    }
  }

  /** Makes it a cancel of every control; positions stay unless the device is leaving. */
  releaseAll(): void {
    this.canceled = true;
    this.summed = true;
    this.device.shape.slots.forEach(({ owner }, slot) => {
      if (!owner.absolute || this.kind !== 'set') this.add(slot, 0);
    });
  }
}
