import { Subscription } from 'rxjs';
import type { Change } from '../devices/queue/Change';
import type { Device } from '../devices/state/Device';
import { observeChanges, recordChanges } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import { ByteWriter } from '../storage/bytes';
import { isBeforeFrames } from '../time/tickPhases';
import { writeDescription } from './description';
import { AFTER_FRAME, CANCELED, KINDS, LATE, MAGIC, VERSION, FORMS, formOf, type Entry } from './format';
import type { ResumeToken } from './resumeTokens';

interface Known {
  readonly index: number;
  /** By slot, its place among the names written so far. */
  readonly names: Map<number, number>;
  /** What has been written so far. The device's own state lacks what a rebind hides from the game. */
  readonly state: Float64Array;
}

/** What an encoder for a host needs. Without it, the encoder is for a recording. */
export interface Sending {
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
  readonly #known = new Map<Device, Known>();
  /** The time up to which timers have run. */
  #settled = -Infinity;
  #time: number;

  constructor(input: Input, sending?: Sending) {
    const { scheduler } = input;
    const devices = sending?.devices;
    const isIncluded = (device: Device): boolean => !devices || devices.includes(device);
    this.#input = input;
    this.#tokenOf = sending?.tokenOf;
    this.#time = scheduler.deliveryTime;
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

    const settle = (): void => {
      this.#settled = scheduler.deliveryTime;
    };
    this.subscriptions.add(input.onPoll(settle));
    const follow = sending ? observeChanges : recordChanges;
    this.subscriptions.add(follow(input, (change) => this.#hear(change)));
    this.subscriptions.add(
      input.deviceChanges$.subscribe(({ type, device }) => {
        if (!isIncluded(device)) return;
        if (type !== 'changed')
          this.#plug(type === 'disconnected' ? 'disconnect' : 'connect', device, this.#timing);
        else if (this.#known.has(device)) this.#describe(device, this.#timing);
      }),
    );
  }

  /** Where in its instant the present entry stands. */
  get #timing(): number {
    if (!isBeforeFrames(this.#input.scheduler)) return LATE | AFTER_FRAME;
    return this.#input.scheduler.deliveryTime <= this.#settled ? LATE : 0;
  }

  /** A tick's time may lie ahead of the changes that follow it. */
  mark(kind: 'tick' | 'end', time: number): void {
    this.bytes.byte(KINDS.indexOf(kind));
    this.bytes.time(time);
  }

  /** Movement that was hidden from the game is followed by no change back to zero, so this writes one. */
  stopHiddenMovement(): void {
    for (const [device, { state }] of this.#known) {
      const hidden = device.shape.relativeSlots.filter((slot) => state[slot] && !device.state[slot]);
      this.#change(
        device,
        hidden.map((slot) => [slot, 0]),
        this.#timing,
      );
    }
  }

  #begin(kind: Entry['kind'], { index }: Known, flags: number): void {
    this.#time = Math.max(this.#time, this.#input.scheduler.deliveryTime);
    this.bytes.byte(KINDS.indexOf(kind) | flags);
    this.bytes.time(this.#time);
    this.bytes.count(index);
  }

  #describe(device: Device, flags: number): Known {
    const text = writeDescription(device, this.#tokenOf?.(device));
    const known = this.#known.get(device) ?? {
      index: this.#known.size,
      names: new Map<number, number>(),
      state: new Float64Array(device.state.length),
    };
    this.#known.set(device, known);
    this.#begin('describe', known, flags);
    this.bytes.text(text);
    this.onEntry();
    return known;
  }

  #plug(kind: 'connect' | 'disconnect', device: Device, flags: number): void {
    const known = this.#known.get(device) ?? this.#describe(device, flags);
    if (kind === 'disconnect') known.state.fill(0);
    this.#begin(kind, known, flags);
    this.onEntry();
  }

  #hear(change: Change): void {
    const { device, slots, values, count, canceled } = change;
    const state = this.#known.get(device)?.state;
    if (change.kind !== 'set' || !state) return;
    const news = slots
      .slice(0, count)
      .map((slot, i): [number, number] => [slot, values[i]])
      .filter(([slot, value], i) => change.alters(i) || value !== state[slot]);
    this.#change(device, news, (canceled ? CANCELED : 0) | this.#timing);
  }

  #change(device: Device, news: readonly [slot: number, value: number][], flags: number): void {
    const known = this.#known.get(device);
    if (!known || !news.length) return;
    const { bytes } = this;
    const { names } = known;
    this.#begin('change', known, flags);
    bytes.count(news.length);
    for (const [slot, value] of news) {
      // A control is named when it first changes, so the format does not depend on the order of a layout.
      const isNew = !names.has(slot);
      const place = names.get(slot) ?? names.size;
      const form = formOf(value);
      names.set(slot, place);
      known.state[slot] = value;
      bytes.count(place * 4 + form);
      if (isNew) bytes.text(device.shape.slots[slot].name);
      if (form >= FORMS.float32) bytes.float(value, form === FORMS.float32 ? 4 : 8);
    }
    this.onEntry();
  }
}
