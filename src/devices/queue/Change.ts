import type { Device } from '../state/Device';

/** New values for some slots of one device at one time, or a connect or disconnect. The queue reuses these objects. */
export class Change {
  kind: 'set' | 'connect' | 'disconnect' = 'set';
  device: Device;
  time = 0;
  /** `true` if focus or the device was lost, rather than the player letting go. */
  canceled = false;
  /** Whether the relative slots already hold a whole tick's sum, rather than one step. */
  summed = false;
  /** In a replay: a key has gone down that the recording does not name. Such a change has no values. */
  isUnnamedPress = false;
  /** The change's sequence number in its queue, in order of arrival. */
  serial = 0;
  /** The length of the chain of deliveries at this instant that caused this change. */
  depth = 0;
  count = 0;
  readonly slots: number[] = [];
  readonly values: number[] = [];

  constructor(device: Device) {
    this.device = device;
  }

  /** Appends a value. The slot must not be in the change yet. */
  add(slot: number, value: number): void {
    this.slots[this.count] = slot;
    this.values[this.count] = value;
    this.count++;
  }

  /** Sets a slot's value. Adding 0 turns -0 into 0. */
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

  /** Whether writing the value at `index` counts as a change. Repeating a movement does; repeating a position does not. */
  alters(index: number): boolean {
    const { state, shape } = this.device;
    const slot = this.slots[index];
    const value = this.values[index];
    return state[slot] !== value || (value !== 0 && shape.slots[slot].owner.relative);
  }

  /** Orders the slots by their rank. Those of one rank keep their order. */
  sort(rankOf: (slot: number) => number): void {
    const { slots, values } = this;
    // An insertion sort, since there are few.
    for (let i = 1; i < this.count; i++) {
      const slot = slots[i];
      const value = values[i];
      let to = i;
      for (; to > 0 && rankOf(slots[to - 1]) > rankOf(slot); to--) {
        slots[to] = slots[to - 1];
        values[to] = values[to - 1];
      }
      slots[to] = slot;
      values[to] = value;
    }
  }

  writeTo(state: Float64Array): Float64Array {
    for (let i = 0; i < this.count; i++) state[this.slots[i]] = this.values[i];
    return state;
  }

  /** Merges an earlier change of the same device into this one, which then leads to the same state as both. */
  absorb(earlier: Change): void {
    const { slots, values, count } = earlier;
    if (earlier.canceled) this.canceled = true;
    for (let i = 0; i < count; i++) {
      const index = this.indexOf(slots[i]);
      if (index < 0) this.add(slots[i], values[i]);
      else if (this.device.shape.slots[slots[i]].owner.relative) this.values[index] += values[i];
    }
  }

  /** Turns this into a cancel of every control. Positions are kept unless the device is disconnecting. */
  releaseAll(): void {
    this.canceled = true;
    this.summed = true;
    this.device.shape.slots.forEach(({ owner }, slot) => {
      if (!owner.absolute || this.kind !== 'set') this.add(slot, 0);
    });
  }
}
