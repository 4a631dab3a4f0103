import type { Change } from './Change';
import type { Device } from '../state/Device';

/** Knows which waiting change writes each slot last, so that looking ahead does not walk the whole queue. */
export class Forecast {
  readonly #writers = new Map<Device, Map<number, Change>>();

  constructor(waiting: readonly Change[]) {
    for (const change of waiting) this.add(change);
  }

  add(change: Change): void {
    const writers = this.#writersOf(change.device);
    for (const slot of change.slots.slice(0, change.count)) {
      if ((writers.get(slot)?.time ?? -Infinity) <= change.time) writers.set(slot, change);
    }
  }

  remove(change: Change): void {
    const writers = this.#writersOf(change.device);
    for (const slot of change.slots) if (writers.get(slot) === change) writers.delete(slot);
  }

  stateOf(device: Device): Float64Array {
    const state = device.state.slice();
    for (const [slot, change] of this.#writersOf(device)) state[slot] = change.get(slot, state);
    return state;
  }

  #writersOf(device: Device): Map<number, Change> {
    const writers = this.#writers.get(device) ?? new Map<number, Change>();
    this.#writers.set(device, writers);
    return writers;
  }
}
