import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';

export function isModifier(key: string): boolean {
  return /^(left|right)(Shift|Ctrl|Alt|Meta)$/.test(key);
}

/** The keys that we hold. It writes them to the device; `keyEvidence.ts` decides which they are. */
export class HeldKeys {
  /** By key, its latest `keydown`. A modifier that only a flag has told of has none. */
  readonly down = new Map<string, KeyboardEvent | undefined>();
  /** Whether a key may be down that we do not hold, since we have canceled it or lacked the focus. */
  unsure = false;
  readonly #page: Page;
  readonly #device: VirtualDevice;

  constructor(page: Page, device: VirtualDevice) {
    this.#page = page;
    this.#device = device;
  }

  press(key: string, event: Event, keydown?: KeyboardEvent): void {
    this.down.set(key, keydown);
    this.#device.writer(key).write(1);
    this.#device.commit(this.#page.timeOf(event));
  }

  release(keys: Iterable<string>, event: Event, canceled = false): void {
    for (const key of keys) {
      if (!this.down.delete(key)) continue;
      this.#device.writer(key).write(0);
      this.unsure ||= canceled;
    }
    this.#device.commit(this.#page.timeOf(event), canceled);
  }

  /** No tap or release performs. */
  cancel(keys: Iterable<string>, event: Event): void {
    this.release(keys, event, true);
  }
}
