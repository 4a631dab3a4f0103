import { isBinding, type Claim } from './state/Claim';
import type { Device } from './state/Device';
import type { PendingChange } from './queue/PendingChange';

/** Writes one button or axis without looking it up each time. Nothing is queued until the device's `commit`. */
export class ControlWriter {
  readonly #device: Device;
  readonly #slot: number;
  readonly #isButton: boolean;
  readonly #pending: PendingChange;
  /** The `serial` of the change that was last written to. */
  #serial = 0;

  /** @internal */
  constructor(device: Device, slot: number, pending: PendingChange) {
    this.#device = device;
    this.#slot = slot;
    this.#isButton = device.shape.slots[slot].owner.spec.type === 'button';
    this.#pending = pending;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** Whether an enabled action is bound to the control, so that the browser's default should be prevented. */
  get bound(): boolean {
    return this.claims.some(isBinding);
  }

  /** Every reason why the game listens to the control. A binding to `anyKey` is no claim on any one key. */
  get claims(): readonly Claim[] {
    const claims: Claim[] = [];
    for (const { claim, control, listener } of this.#device.watches[this.#slot])
      if (claim && listener.enabled !== false && control.name !== 'anyKey') claims.push(claim);
    return claims;
  }

  /** @internal Whether anything uses the control: an action, a stream, a recording, or code that polls it. */
  get wanted(): boolean {
    const { watches, polled } = this.#device;
    return watches[this.#slot].length > 0 || polled[this.#slot] || this.#device.owner.follows(this.#device);
  }

  /** Writes a value. For a relative control such as `delta`, all the values of one tick are summed. */
  write(value: number): void {
    if (!Number.isFinite(value)) this.#throwNotFinite(value);
    const change = this.#pending.change ?? this.#pending.begin();
    // Only a second write to the same change has to search for the slot.
    if (change.serial === this.#serial) change.put(this.#slot, value);
    else change.add(this.#slot, value + 0);
    this.#serial = change.serial;
    if (this.#isButton) this.#pending.hasButton = true;
  }

  #throwNotFinite(value: number): never {
    const { name, shape } = this.#device;
    throw new RangeError(`/${name}/${shape.slots[this.#slot].name} takes a finite number, not ${value}`);
  }
}
