import type { Device } from './state/Device';
import type { Change } from './queue/Change';

/** What a device's writers have written since its last commit. */
export interface PendingChange {
  change: Change | undefined;
  /** Makes an empty change for the device. */
  begin(): Change;
}

/** Writes one button or axis, which was looked up once. Nothing is queued until its device's `commit`. */
export class ControlWriter {
  readonly #device: Device;
  readonly #slot: number;
  readonly #pending: PendingChange;
  /** The change that it wrote to last. */
  #serial = 0;

  /** @internal */
  constructor(device: Device, slot: number, pending: PendingChange) {
    this.#device = device;
    this.#slot = slot;
    this.#pending = pending;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get [Symbol.toStringTag](): string {
    return 'ControlWriter';
  }

  /** Whether an enabled action is bound to the control, so that the browser's default should be prevented. */
  get bound(): boolean {
    return this.#device.watches[this.#slot].some((watch) => watch.claims);
  }

  /** Whether anything follows the control: an action, a stream, a recording, or code that polls it. */
  get wanted(): boolean {
    const { watches, polled } = this.#device;
    return watches[this.#slot].length > 0 || polled[this.#slot] || this.#device.owner.isFollowed;
  }

  /** For `delta` and its like the value is a step, which is added to the others of its tick. */
  write(value: number): void {
    if (!Number.isFinite(value)) this.#refuse(value);
    this.#pending.change ??= this.#pending.begin();
    const { change } = this.#pending;
    // Only a second write has to search for the first.
    if (change.serial === this.#serial) change.put(this.#slot, value);
    else change.add(this.#slot, value + 0);
    this.#serial = change.serial;
  }

  /** For a position that is costly to find: `find` is called now if it is wanted, and else when it is first read. */
  writeLazily(find: () => number): void {
    const { wanted } = this;
    if (wanted) this.write(find());
    this.#device.defer(this.#slot, wanted ? undefined : find);
  }

  #refuse(value: number): never {
    const { name, shape } = this.#device;
    throw new RangeError(`/${name}/${shape.slots[this.#slot].name} takes a finite number, not ${value}`);
  }
}
