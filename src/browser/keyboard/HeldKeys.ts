import { isModifier } from '../../devices/layouts/keyCodes';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';

/** The keys that we count as down, which this class writes to the device. `keyEvidence.ts` decides which they are. */
export class HeldKeys {
  /** By key, its latest `keydown`; `undefined` for a modifier known only from an event's flag. */
  readonly down = new Map<string, KeyboardEvent | undefined>();
  /** Whether a key may be physically down without being listed, because we canceled it or lacked the focus. */
  unsure = false;
  readonly #page: Page;
  readonly #device: VirtualDevice;

  constructor(page: Page, device: VirtualDevice) {
    this.#page = page;
    this.#device = device;
  }

  get hasModifier(): boolean {
    for (const key of this.down.keys()) if (isModifier(key)) return true;
    return false;
  }

  press(key: string, event: Event, keydown?: KeyboardEvent): void {
    this.down.set(key, keydown);
    this.#device.writer(key).write(1);
    this.#device.commit(this.#page.timeOf(event));
  }

  release(keys: Iterable<string>, event: Event, canceled = false): void {
    const { size } = this.down;
    for (const key of keys) if (this.down.delete(key)) this.#device.writer(key).write(0);
    if (this.down.size === size) return;
    this.unsure ||= canceled;
    this.#device.commit(this.#page.timeOf(event), canceled);
  }

  /** Releases keys as a cancel, so that no tap or release interaction performs. */
  cancel(keys: Iterable<string>, event: Event): void {
    this.release(keys, event, true);
  }
}
