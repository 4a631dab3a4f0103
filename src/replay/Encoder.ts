import { Subscription } from 'rxjs';
import type { Change } from '../devices/queue/Change';
import type { Device } from '../devices/state/Device';
import { observeChanges, recordChanges } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import { ByteWriter } from '../formats/bytes';
import { isBeforeFrames } from '../time/tickPhases';
import { writeDescription } from './description';
import { AFTER_FRAME, CANCELED, KINDS, LATE, MAGIC, VERSION, FORMS, formOf, type Entry } from './format';
import type { ResumeToken } from './resumeTokens';

interface DeviceRecord {
  readonly index: number;
  /** By slot, the index of its name, in the order in which the names were written. */
  readonly names: Map<number, number>;
  /** The values written so far. The device's own state lacks the presses that a rebind hides from the game. */
  readonly state: Float64Array;
}

/** Options for encoding packets. Without them, the encoder writes a recording. */
export interface SenderOptions {
  /** Default: all. */
  readonly devices: readonly Device[] | undefined;
  readonly tokenOf: (device: Device) => ResumeToken;
}

/**
 * Writes an input's present state, and then every change of its devices. A recording has the presses that a rebind
 * takes, since its replay rebinds too. A host does not get them.
 */
export class Encoder {
  readonly bytes = new ByteWriter();
  readonly subscriptions = new Subscription();
  /** Called after each entry. */
  onEntry = (): void => {};
  readonly #input: Input;
  readonly #tokenOf: ((device: Device) => ResumeToken) | undefined;
  readonly #records = new Map<Device, DeviceRecord>();
  /** The time up to which the scheduler's timers have run. */
  #timersRunUpTo = -Infinity;
  #time: number;

  constructor(input: Input, sender?: SenderOptions) {
    const { scheduler } = input;
    const devices = sender?.devices;
    const isIncluded = (device: Device): boolean => !devices || devices.includes(device);
    this.#input = input;
    this.#tokenOf = sender?.tokenOf;
    // A replay starts at `now()`, so a recording does too. Between ticks, that can be later than the last delivery.
    this.#time = sender ? scheduler.deliveryTime : scheduler.now();
    for (const letter of MAGIC) this.bytes.byte(letter.charCodeAt(0));
    this.bytes.byte(VERSION);
    this.bytes.time(this.#time);

    const present = input.devices.filter(isIncluded);
    for (const device of present) this.#plug('connect', device, 0);
    for (const device of present) {
      device.catchUp(device.state.keys());
      const held = [...device.state.entries()].filter(
        ([slot, value]) => value && !device.shape.slots[slot].owner.relative,
      );
      this.#change(device, held, 0);
    }

    const onPoll = (): void => {
      this.#timersRunUpTo = scheduler.deliveryTime;
    };
    this.subscriptions.add(input.onPoll(onPoll));
    const follow = sender ? observeChanges : recordChanges;
    this.subscriptions.add(follow(input, (change) => this.#onChange(change)));
    this.subscriptions.add(
      input.deviceChanges$.subscribe(({ type, device }) => {
        if (!isIncluded(device)) return;
        if (type !== 'changed')
          this.#plug(type === 'disconnected' ? 'disconnect' : 'connect', device, this.#timingFlags);
        else if (this.#records.has(device)) this.#describe(device, this.#timingFlags);
      }),
    );
  }

  /** Whether the timers, and `frames$`, of the current time have already run, as an entry's flags. */
  get #timingFlags(): number {
    if (!isBeforeFrames(this.#input.scheduler)) return LATE | AFTER_FRAME;
    return this.#input.scheduler.deliveryTime <= this.#timersRunUpTo ? LATE : 0;
  }

  /** Writes the start of a tick, or the end. A tick's time may be later than that of the changes after it. */
  mark(kind: 'tick' | 'end', time: number): void {
    this.bytes.byte(KINDS.indexOf(kind));
    this.bytes.time(Math.max(time, this.#time));
  }

  /** Writes a zero for movement that a rebind hid from the game, since no change will reset it. */
  stopHiddenMovement(): void {
    for (const [device, { state }] of this.#records) {
      const hidden = device.shape.relativeSlots.filter((slot) => state[slot] && !device.state[slot]);
      this.#change(
        device,
        hidden.map((slot) => [slot, 0]),
        this.#timingFlags,
      );
    }
  }

  #begin(kind: Entry['kind'], { index }: DeviceRecord, flags: number): void {
    this.#time = Math.max(this.#time, this.#input.scheduler.deliveryTime);
    this.bytes.byte(KINDS.indexOf(kind) | flags);
    this.bytes.time(this.#time);
    this.bytes.count(index);
  }

  #describe(device: Device, flags: number): DeviceRecord {
    const text = writeDescription(device, this.#tokenOf?.(device));
    const record = this.#records.get(device) ?? {
      index: this.#records.size,
      names: new Map<number, number>(),
      state: new Float64Array(device.state.length),
    };
    this.#records.set(device, record);
    this.#begin('describe', record, flags);
    this.bytes.text(text);
    this.onEntry();
    return record;
  }

  #plug(kind: 'connect' | 'disconnect', device: Device, flags: number): void {
    const record = this.#records.get(device) ?? this.#describe(device, flags);
    if (kind === 'disconnect') record.state.fill(0);
    this.#begin(kind, record, flags);
    this.onEntry();
  }

  #onChange(change: Change): void {
    const { device, slots, values, count, canceled } = change;
    const state = this.#records.get(device)?.state;
    if (change.kind !== 'set' || !state) return;
    const changed = slots
      .slice(0, count)
      .map((slot, i): [number, number] => [slot, values[i]])
      .filter(([slot, value], i) => change.alters(i) || value !== state[slot]);
    this.#change(device, changed, (canceled ? CANCELED : 0) | this.#timingFlags);
  }

  #change(device: Device, changed: readonly [slot: number, value: number][], flags: number): void {
    const record = this.#records.get(device);
    if (!record || !changed.length) return;
    const { bytes } = this;
    const { names } = record;
    this.#begin('change', record, flags);
    bytes.count(changed.length);
    for (const [slot, value] of changed) {
      // A control is named when it first changes, so the format does not depend on the order of a layout.
      const isNew = !names.has(slot);
      const nameIndex = names.get(slot) ?? names.size;
      const form = formOf(value);
      names.set(slot, nameIndex);
      record.state[slot] = value;
      bytes.count(nameIndex * 4 + form);
      if (isNew) bytes.text(device.shape.slots[slot].name);
      if (form >= FORMS.float32) bytes.float(value, form === FORMS.float32 ? 4 : 8);
    }
    this.onEntry();
  }
}
