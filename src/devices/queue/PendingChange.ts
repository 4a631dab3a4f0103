import type { Device } from '../state/Device';
import type { Change } from './Change';
import type { ChangeQueue } from './ChangeQueue';

/** The values that a device's writers have written since its last commit. */
export class PendingChange {
  change: Change | undefined;
  /** Without a button, no rule depends on the order of its slots, and it need not be sorted. */
  hasButton = false;
  readonly #device: Device;
  readonly #queue: ChangeQueue;

  constructor(device: Device, queue: ChangeQueue) {
    this.#device = device;
    this.#queue = queue;
  }

  /** Begins the change that the next commit will queue. */
  begin(): Change {
    this.change = this.#queue.begin(this.#device, 0);
    this.hasButton = false;
    return this.change;
  }
}
