import type { Subscription } from 'rxjs';
import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';

/** By key, the field of an event that says whether it is down. */
const FLAGS = /* @__PURE__ */ new Map<string, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>([
  ['leftShift', 'shiftKey'],
  ['rightShift', 'shiftKey'],
  ['leftCtrl', 'ctrlKey'],
  ['rightCtrl', 'ctrlKey'],
  ['leftAlt', 'altKey'],
  ['rightAlt', 'altKey'],
  ['leftMeta', 'metaKey'],
  ['rightMeta', 'metaKey'],
]);

export function isModifier(key: string): boolean {
  return FLAGS.has(key);
}

/** The keys that are down. It writes them to the device, and lets go of those whose `keyup` went missing. */
export class HeldKeys {
  /** With what each typed, by which a `keyup` without a code is known. */
  readonly typed = new Map<string, string>();
  /** Set while Windows says that a held Shift is up. See `InventedKeys`. */
  shiftHidden = false;
  readonly #page: Page;
  readonly #device: VirtualDevice;
  readonly #writers = new Map<string, ControlWriter>();
  /** There only while a modifier is held, so that a moving mouse otherwise costs the keyboard nothing. */
  #healingByPointer: Subscription | undefined;

  constructor(page: Page, device: VirtualDevice) {
    this.#page = page;
    this.#device = device;
  }

  writer(key: string): ControlWriter {
    const writer = this.#writers.get(key) ?? this.#device.writer(key);
    this.#writers.set(key, writer);
    return writer;
  }

  press(key: string, event: KeyboardEvent): void {
    this.typed.set(key, event.key);
    this.writer(key).write(1);
    this.#device.commit(this.#page.timeOf(event));
    if (isModifier(key)) this.#healingByPointer ??= this.#healByPointer();
  }

  /** A whole press, for a key of which only one event comes. */
  tap(key: string, event: KeyboardEvent): void {
    this.press(key, event);
    this.release([key], event);
  }

  release(keys: Iterable<string>, event: Event, canceled = false): void {
    for (const key of keys) if (this.typed.delete(key)) this.writer(key).write(0);
    this.#device.commit(this.#page.timeOf(event), canceled);
    this.#stopHealingIfDone();
  }

  cancelAll(event: Event): void {
    this.release(this.typed.keys(), event, true);
  }

  /** On macOS, whatever is let go under Cmd says nothing. */
  cancelOrdinary(event: Event): void {
    const ordinary = [...this.typed.keys()].filter((key) => !isModifier(key));
    this.release(ordinary, event, true);
  }

  /** The device has been canceled as a whole. */
  forget(): void {
    this.typed.clear();
    this.#stopHealingIfDone();
  }

  /** Events carry the true state of the modifiers, also when a `keyup` went missing. */
  heal(event: KeyboardEvent | MouseEvent, own?: string): void {
    if (!this.#healingByPointer) return;
    const lost = [...this.typed.keys()].filter((key) => key !== own && this.#showsUp(event, key));
    if (lost.some((key) => key.endsWith('Meta'))) this.cancelOrdinary(event);
    this.release(lost, event, true);
  }

  #showsUp(event: KeyboardEvent | MouseEvent, key: string): boolean {
    const flag = FLAGS.get(key);
    if (!flag || event[flag] !== false) return false;
    if (flag === 'shiftKey') return !this.shiftHidden;
    // The Ctrl that Windows invents for AltGr says nothing of that key.
    if (this.typed.get(key) === 'AltGraph' && (event as KeyboardEvent).code === 'ControlLeft') return false;
    return flag === 'metaKey' || !event.getModifierState('AltGraph');
  }

  #healByPointer(): Subscription {
    const page = this.#page;
    const heal = (event: PointerEvent): void => {
      if (event.pointerType !== 'touch') this.heal(event);
    };
    const listening = page.on(page.window, 'pointermove', heal);
    listening.add(page.on(page.window, 'pointerdown', heal));
    listening.add(page.on(page.window, 'pointerup', heal));
    return listening;
  }

  #stopHealingIfDone(): void {
    if (!this.#healingByPointer || [...this.typed.keys()].some(isModifier)) return;
    this.#healingByPointer.unsubscribe();
    this.#healingByPointer = undefined;
    this.shiftHidden = false;
  }
}
