import { checkNumber } from '../checks/check';
import { isDev } from '../checks/dev';
import type { ControlValue } from '../math/vector';
import type { Change } from './queue/Change';
import type { ChangeQueue } from './queue/ChangeQueue';
import { PendingChange } from './queue/PendingChange';
import { ControlWriter } from './ControlWriter';
import { Device, type DeviceOptions, type DeviceOwner } from './state/Device';
import type { Dispatcher } from './queue/Dispatcher';
import { putValue } from './queue/putValue';
import type { ControlNode, Shape } from './layouts/shape';
import { warnIfDate } from './warnings';

/** A value that a control can be set to. Buttons also take booleans. */
export type SettableValue = boolean | ControlValue;

/** A device that your code feeds. Changes are queued like real input; `time` defaults to the scheduler's `now()`. */
export class VirtualDevice extends Device {
  readonly #dispatcher: Dispatcher;
  readonly #queue: ChangeQueue;
  readonly #pending: PendingChange;
  readonly #sumsMovement: boolean;
  /** By slot. */
  readonly #writers: ControlWriter[] = [];
  readonly #groupOf = (slot: number): number => this.shape.groups[slot];
  /** Whether it was added unplugged, and has not been plugged in since. */
  #isNew: boolean;

  /** @internal */
  constructor(
    owner: DeviceOwner,
    dispatcher: Dispatcher,
    shape: Shape,
    name: string,
    options: DeviceOptions,
  ) {
    super(owner, shape, name, options);
    this.#dispatcher = dispatcher;
    this.#queue = dispatcher.queue;
    this.#pending = new PendingChange(this, dispatcher.queue);
    this.#sumsMovement = !!options.sumsMovement;
    this.#isNew = options.connected === false;
  }

  /** Sets one control: `gamepad.set('leftStick', { x: 0, y: 1 })`. */
  set(control: string, value: SettableValue, time?: number): void;
  /** Sets several controls as one change: `keyboard.set({ w: 1, a: 0 })`. */
  set(values: Readonly<Record<string, SettableValue>>, time?: number): void;
  set(first: string | Readonly<Record<string, SettableValue>>, second?: SettableValue, time?: number): void {
    if (typeof first === 'string') this.#setAll({ [first]: second as SettableValue }, time);
    else this.#setAll(first, second as number | undefined);
  }

  press(button: string, time?: number): void {
    this.set(button, 1, time);
  }

  release(button: string, time?: number): void {
    this.set(button, 0, time);
  }

  /** Presses a released button, or releases a pressed one. Takes queued changes into account. */
  toggle(button: string, time?: number): void {
    const { read, slots } = this.control(button).node;
    const state = this.state.slice();
    for (const slot of slots) state[slot] = this.#queue.pendingValue(this, slot);
    this.set(button, !read(state, this.settings), time);
  }

  /** Looks up a button or one axis, such as `'leftStick/x'`, for a source that writes it often. */
  writer(control: string): ControlWriter {
    const { node } = this.control(control);
    checkWritable(this, node);
    const { slots } = node;
    this.#writers[slots[0]] ??= new ControlWriter(this, slots[0], this.#pending);
    return this.#writers[slots[0]];
  }

  /**
   * Queues everything written since the last commit as one change. `canceled` marks it as a cancel, not a player's
   * release.
   */
  commit(time: number = this.owner.scheduler.now(), canceled = false): void {
    const { change } = this.#pending;
    if (!change) return;
    this.#pending.change = undefined;
    if (!Number.isFinite(time)) checkNumber(`${this.name}: time`, time, -Infinity);
    change.time = Math.max(time, this.owner.scheduler.timeline.time);
    change.canceled = canceled;
    change.summed = this.#sumsMovement;
    if (this.#pending.hasButton) change.sort(this.#groupOf);
    this.#queue.push(change);
  }

  /** Sets the key labels, by control name. Prompts and `#(q)` paths use them. */
  setLabels(labels: ReadonlyMap<string, string>): void {
    this.labels = new Map(labels);
    this.owner.announce('changed', this);
  }

  /**
   * Releases every control as a loss of focus does: actions are canceled, and none performs. `dropQueued` also discards
   * the device's input that is still waiting for a tick.
   */
  cancel(time?: number, { dropQueued = false }: { readonly dropQueued?: boolean } = {}): void {
    const change = this.#begin(time);
    if (dropQueued) this.#queue.drop(this);
    change.releaseAll();
    this.#queue.push(change);
  }

  /** @internal Like `cancel`, for one control. */
  cancelControl(node: ControlNode, time: number): void {
    const change = this.#begin(time);
    change.canceled = true;
    // Of an axis, only the given half.
    if (node.half) putValue(change, node, 0, this.#queue);
    else for (const slot of node.slots) change.put(slot, 0);
    this.#queue.push(change);
  }

  /** @internal Returns a function that discards the input that is queued from now on, and cancels what is held. */
  checkpoint(): () => void {
    const { serial } = this.#queue;
    return () => {
      this.#queue.drop(this, serial);
      this.cancel();
    };
  }

  /** @internal Delivers what is queued without waiting for a tick, so that actions made later find it as the state. */
  deliverNow(): void {
    for (const change of this.#queue.take(this)) this.#dispatcher.apply(change);
  }

  /** Unplugs the device and cancels its held controls: at once, or after its input that is still queued. */
  disconnect(time?: number): void {
    this.#plug('disconnect', time);
  }

  /** Plugs the device back in, with every control at rest. */
  reconnect(time?: number): void {
    this.#plug('connect', time);
  }

  /** Checks every value before anything is queued. */
  #setAll(values: Readonly<Record<string, SettableValue>>, time?: number): void {
    const change = this.#begin(time);
    for (const [name, value] of Object.entries(values))
      putValue(change, this.control(name).node, value, this.#queue);
    // The order of an object's keys means nothing, unlike that in which a source writes.
    change.sort((slot) => slot);
    change.sort(this.#groupOf);
    this.#queue.push(change);
  }

  #begin(time = this.owner.scheduler.now()): Change {
    if (isDev() && process.env.NODE_ENV !== 'production') warnIfDate(this.owner, time);
    return this.#queue.begin(this, checkNumber(`${this.name}: time`, time, -Infinity));
  }

  #plug(kind: 'connect' | 'disconnect', time?: number): void {
    const change = this.#begin(time);
    change.kind = kind;
    // A new device appears at once also during a tick, as one from `addDevice` does.
    const waitsForTick = this.owner.scheduler.ticker.isTicking && !this.#isNew;
    const canBeNow = time === undefined && !waitsForTick && !this.#queue.has(this);
    this.#isNew = false;
    if (canBeNow) this.#dispatcher.apply(change);
    else this.#queue.push(change);
  }
}

function checkWritable(device: Device, { slots, name }: ControlNode): void {
  const first = device.shape.slots[slots[0]].name;
  if (slots.length === 1 && first === name) return;
  throw new TypeError(`/${device.name}/${name} has no value of its own: write a part, such as "${first}"`);
}
