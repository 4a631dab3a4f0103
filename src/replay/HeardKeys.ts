import { Subscription } from 'rxjs';
import type { Device, HeardAs } from '../devices/state/Device';
import { CANCELED } from './format';
import type { LiveEntry, SlotValue } from './InputFollower';

/** One key, from going down to coming up. */
interface Press {
  /** The most that the game has learnt of it. */
  heardAs: HeardAs | undefined;
  /** Its latest value, which is 0 once it is up. */
  value: number;
}

/** A value of a change. Only those of keys belong to a press. */
interface WaitingValue {
  readonly slotValue: SlotValue;
  readonly press: Press | undefined;
  readonly beginsPress: boolean;
}

interface WaitingEntry {
  readonly entry: LiveEntry;
  /** Only for a change of a keyboard. */
  readonly values?: readonly WaitingValue[];
}

/**
 * Passes entries on without the presses of keys that nothing in the game has read, so that a recording holds no text.
 *
 * A key may first be read long after it went down, as when a map comes on. So entries wait here until each press in
 * them has been read or has ended, and a press is then kept or left out whole.
 */
export class HeardKeys {
  readonly #emit: (entry: LiveEntry) => void;
  readonly #subscriptions = new Subscription();
  /** By keyboard and slot, the latest press. */
  readonly #presses = new Map<Device, Map<number, Press>>();
  readonly #waiting: WaitingEntry[] = [];

  constructor(emit: (entry: LiveEntry) => void) {
    this.#emit = emit;
  }

  add(entry: LiveEntry): void {
    const { kind, device, values } = entry;
    if (kind === 'tick') this.#passOn();
    if (kind === 'describe' && device?.matches('<Keyboard>')) this.#follow(device);
    const presses = device && this.#presses.get(device);
    if (kind === 'disconnect') for (const press of presses?.values() ?? []) press.value = 0;
    this.#waiting.push({ entry, values: presses && values?.map((each) => track(device, presses, each)) });
  }

  /** Passes on what still waits. A key that is down and has not been read by now is left out. */
  end(): void {
    this.#subscriptions.unsubscribe();
    for (const entry of this.#waiting.splice(0).flatMap(heardOf)) this.#emit(entry);
  }

  /** What `end` would pass on now. */
  get waiting(): LiveEntry[] {
    return this.#waiting.flatMap(heardOf);
  }

  #follow(keyboard: Device): void {
    if (this.#presses.has(keyboard)) return;
    const presses = new Map<number, Press>();
    this.#presses.set(keyboard, presses);
    const onHeard = (slots: readonly number[], heardAs: HeardAs): void => {
      for (const slot of slots) {
        const press = presses.get(slot);
        // A release comes here before it is written, so the key can still be read as down.
        if (!press || press.heardAs === 'control' || !(press.value || keyboard.state[slot])) continue;
        // An unnamed press replays as a full one.
        press.heardAs = press.value === 1 ? heardAs : 'control';
      }
    };
    this.#subscriptions.add(keyboard.hearingHooks.add(onHeard));
  }

  /** Only between ticks, when every change that has come here has been delivered. */
  #passOn(): void {
    const isOpen = ({ press }: WaitingValue): boolean => !!press?.value && press.heardAs !== 'control';
    const firstOpen = this.#waiting.findIndex(({ values }) => values?.some(isOpen));
    const decided = this.#waiting.splice(0, firstOpen < 0 ? Infinity : firstOpen);
    for (const entry of decided.flatMap(heardOf)) this.#emit(entry);
  }
}

function heardOf({ entry, values }: WaitingEntry): LiveEntry[] {
  if (!values) return [entry];
  const { time, flags = 0, device } = entry;
  const unnamed = values
    .filter(({ press, beginsPress }) => beginsPress && press?.heardAs === 'device')
    .map((): LiveEntry => ({ kind: 'unnamedPress', time, flags: flags & ~CANCELED, device }));
  const kept = values.filter(({ press }) => !press || press.heardAs === 'control');
  return kept.length ? [...unnamed, { ...entry, values: kept.map(({ slotValue }) => slotValue) }] : unnamed;
}

function track(keyboard: Device, presses: Map<number, Press>, slotValue: SlotValue): WaitingValue {
  const [slot, value] = slotValue;
  if (keyboard.shape.slots[slot].owner.spec.type !== 'button')
    return { slotValue, press: undefined, beginsPress: false };
  const latest = presses.get(slot);
  if (latest?.value) {
    latest.value = value;
    return { slotValue, press: latest, beginsPress: false };
  }
  // A key that is down already was pressed before the recording began, and whatever watches it has read it then.
  const wasRead = !!keyboard.state[slot] && keyboard.watches[slot].length > 0;
  const press: Press = { heardAs: wasRead ? 'control' : undefined, value };
  presses.set(slot, press);
  return { slotValue, press, beginsPress: true };
}
