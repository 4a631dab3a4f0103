import type { Change } from './Change';
import type { ChangeQueue } from './ChangeQueue';
import type { Device } from '../state/Device';

/** What a device's writers have written since its last commit. */
export class Draft {
  change: Change | undefined;
  readonly #device: Device;
  readonly #queue: ChangeQueue;

  constructor(device: Device, queue: ChangeQueue) {
    this.#device = device;
    this.#queue = queue;
  }

  /** Begins the change that the next commit will queue. */
  begin(): Change {
    this.change = this.#queue.begin(this.#device, 0);
    return this.change;
  }
}
