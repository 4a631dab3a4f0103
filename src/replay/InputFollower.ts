import { Subscription } from 'rxjs';
import type { Change } from '../devices/queue/Change';
import type { Device } from '../devices/state/Device';
import { observeChanges, recordChanges } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import { writeDescription } from './description';
import { AFTER_FRAME, CANCELED, LATE, type Entry } from './format';
import type { ResumeToken } from './resumeTokens';

export type SlotValue = readonly [slot: number, value: number];

/** An entry that is yet to be written. */
export interface LiveEntry {
  readonly kind: Entry['kind'];
  readonly time: number;
  readonly flags?: number;
  readonly device?: Device;
  readonly description?: string;
  readonly values?: readonly SlotValue[];
}

/** Options for packets. Without them, the entries are those of a recording. */
export interface SenderOptions {
  readonly tokenOf: (device: Device) => ResumeToken;
}

/**
 * Gives an input's present state as entries, and then every change of its devices. A recording has the presses that a
 * rebind takes, since its replay rebinds too. A host does not get them.
 */
export class InputFollower {
  readonly subscriptions = new Subscription();
  /** The time from which the entries count. */
  readonly startTime: number;
  readonly #input: Input;
  readonly #emit: (entry: LiveEntry) => void;
  readonly #sender: SenderOptions | undefined;
  /** The values given so far. A device's own state lacks the presses that a rebind hides from the game. */
  readonly #states = new Map<Device, Float64Array>();
  /** The time up to which the scheduler's timers have run. */
  #timersRunUpTo = -Infinity;
  #time: number;

  constructor(input: Input, emit: (entry: LiveEntry) => void, sender?: SenderOptions) {
    this.#input = input;
    this.#emit = emit;
    this.#sender = sender;
    // A replay starts at `now()`, so a recording does too. Between ticks, that can be later than the last delivery.
    this.startTime = sender ? input.scheduler.timeline.time : input.scheduler.now();
    this.#time = this.startTime;
  }

  start(isIncluded: (device: Device) => boolean = () => true): void {
    const input = this.#input;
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
      this.#timersRunUpTo = input.scheduler.timeline.time;
    };
    this.subscriptions.add(input.onPoll(onPoll));
    const follow = this.#sender ? observeChanges : recordChanges;
    this.subscriptions.add(follow(input, (change) => this.#onChange(change)));
    this.subscriptions.add(
      input.deviceChanges$.subscribe(({ type, device }) => {
        if (!isIncluded(device)) return;
        if (type !== 'changed')
          this.#plug(type === 'disconnected' ? 'disconnect' : 'connect', device, this.#timingFlags);
        else if (this.#states.has(device)) this.#describe(device, this.#timingFlags);
      }),
    );
  }

  /** The entry for the start of a tick, or the end. A tick's time may be later than that of the changes after it. */
  markAt(kind: 'tick' | 'end', time: number): LiveEntry {
    return { kind, time: Math.max(time, this.#time) };
  }

  /** For a recording: also gives the start of each tick. */
  markTicks(): void {
    const onTick = (time: number): void => {
      this.#emit(this.markAt('tick', time));
      this.#stopHiddenMovement();
    };
    this.subscriptions.add(this.#input.onPoll(onTick));
  }

  /** Gives a zero for movement that a rebind hid from the game, since no change will reset it. */
  #stopHiddenMovement(): void {
    for (const [device, state] of this.#states) {
      const hidden = device.shape.relativeSlots.filter((slot) => state[slot] && !device.state[slot]);
      this.#change(
        device,
        hidden.map((slot) => [slot, 0]),
        this.#timingFlags,
      );
    }
  }

  /** Whether the timers, and `frames$`, of the current time have already run, as an entry's flags. */
  get #timingFlags(): number {
    if (!this.#input.scheduler.ticker.isBeforeFrames) return LATE | AFTER_FRAME;
    return this.#input.scheduler.timeline.time <= this.#timersRunUpTo ? LATE : 0;
  }

  #emitNow(entry: Omit<LiveEntry, 'time'>): void {
    this.#time = Math.max(this.#time, this.#input.scheduler.timeline.time);
    this.#emit({ time: this.#time, ...entry });
  }

  #describe(device: Device, flags: number): void {
    const description = writeDescription(device, this.#sender?.tokenOf(device));
    if (!this.#states.has(device)) this.#states.set(device, new Float64Array(device.state.length));
    this.#emitNow({ kind: 'describe', flags, device, description });
  }

  #plug(kind: 'connect' | 'disconnect', device: Device, flags: number): void {
    if (!this.#states.has(device)) this.#describe(device, flags);
    if (kind === 'disconnect') this.#states.get(device)?.fill(0);
    this.#emitNow({ kind, flags, device });
  }

  #onChange(change: Change): void {
    const { device, slots, values, count, canceled } = change;
    const state = this.#states.get(device);
    if (change.kind !== 'set' || !state) return;
    if (change.isUnnamedPress && !this.#sender)
      return this.#emitNow({ kind: 'unnamedPress', flags: this.#timingFlags, device });
    const changed = slots
      .slice(0, count)
      .map((slot, i): SlotValue => [slot, values[i]])
      .filter(([slot, value], i) => change.alters(i) || value !== state[slot]);
    this.#change(device, changed, (canceled ? CANCELED : 0) | this.#timingFlags);
  }

  #change(device: Device, values: readonly SlotValue[], flags: number): void {
    const state = this.#states.get(device);
    if (!state || !values.length) return;
    for (const [slot, value] of values) state[slot] = value;
    this.#emitNow({ kind: 'change', flags, device, values });
  }
}
