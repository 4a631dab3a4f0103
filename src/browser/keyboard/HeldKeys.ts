import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';

export function isModifier(key: string): boolean {
  return /^(left|right)(Shift|Ctrl|Alt|Meta)$/.test(key);
}

/** The keys that we hold. It writes them to the device; `KeyEvidence` decides which they are. */
export class HeldKeys {
  /** By key, the latest event that showed it down. */
  readonly down = new Map<string, KeyboardEvent | PointerEvent>();
  /** The keys that we let go of without a `keyup`, and that may still be down. */
  readonly canceled = new Set<string>();
  readonly #page: Page;
  readonly #device: VirtualDevice;
  readonly #writers = new Map<string, ControlWriter>();

  constructor(page: Page, device: VirtualDevice) {
    this.#page = page;
    this.#device = device;
  }

  writer(key: string): ControlWriter {
    const writer = this.#writers.get(key) ?? this.#device.writer(key);
    this.#writers.set(key, writer);
    return writer;
  }

  /** How a `keyup` without a code is known. */
  keyThatTyped(typed: string): string | undefined {
    return [...this.down].find(([, event]) => (event as KeyboardEvent).key === typed)?.[0];
  }

  press(key: string, event: KeyboardEvent | PointerEvent): void {
    this.down.set(key, event);
    this.writer(key).write(1);
    this.#device.commit(this.#page.timeOf(event));
  }

  /** A whole press, for a key of which only one event comes. */
  tap(key: string, event: KeyboardEvent): void {
    this.press(key, event);
    this.release([key], event);
  }

  release(keys: Iterable<string>, event: Event): void {
    for (const key of keys) if (this.down.delete(key)) this.writer(key).write(0);
    this.#device.commit(this.#page.timeOf(event));
  }

  /** No tap or release performs. Default: all keys. */
  cancel(event: Event, keys: Iterable<string> = this.down.keys()): void {
    for (const key of keys) {
      if (!this.down.delete(key)) continue;
      this.writer(key).write(0);
      this.canceled.add(key);
    }
    this.#device.commit(this.#page.timeOf(event), true);
  }

  cancelAllButModifiers(event: Event): void {
    const ordinary = [...this.down.keys()].filter((key) => !isModifier(key));
    this.cancel(event, ordinary);
  }
}
