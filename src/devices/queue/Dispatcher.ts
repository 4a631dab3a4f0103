import { delivery, reportError } from '../../time/delivery';
import type { FrameScheduler } from '../../time/FrameScheduler';
import type { Queue, QueueHandle, Ticker } from '../../time/Ticker';
import { EmissionQueue } from '../../time/EmissionQueue';
import { beginChange, endAxes, endChange } from '../../time/wholeChange';
import { currentZone } from '../../time/zones';
import type { Change } from './Change';
import { ChangeQueue, type QueueReader } from './ChangeQueue';
import type { Device } from '../state/Device';
import { areOneGesture } from './fingers';
import { Hooks } from './Hooks';
import { InitialChecks } from './InitialChecks';
import type { Listener } from '../state/Listener';
import { Movement } from './Movement';
import { RawEvents } from './RawEvents';

/** Keeps the list of connected devices. */
export interface DeviceList {
  plug(device: Device, present: boolean): void;
  report(error: Error): void;
}

/** Takes changes from the queue, writes them to their devices, and notifies the listeners. */
export class Dispatcher implements Queue, QueueReader {
  /** Hooks that read hardware at the start of each tick. */
  readonly pollers = new Hooks<(time: number) => void>();
  /** Hooks that get a change before it is written, and may remove slots from it. */
  readonly filters = new Hooks<(change: Change) => void>();
  /** Hooks that get a change after the filters and before it is written. */
  readonly observers = new Hooks<(change: Change) => void>();
  /** Holds emissions back until the actions have processed a change. */
  readonly emissions: EmissionQueue;
  readonly rawEvents: RawEvents;
  readonly initialChecks: InitialChecks;
  readonly queue: ChangeQueue;
  readonly handle: QueueHandle;
  readonly #ticker: Ticker;
  readonly #devices: DeviceList;
  readonly #zone = currentZone();
  readonly #movement = new Movement();
  /** The listeners to notify. Used as a stack, since a subscriber can unplug a device in the middle of a delivery. */
  readonly #listeners: (Listener | undefined)[] = [];
  #listenerCount = 0;
  #movementDue = false;
  /** The last frame in which summed movement was delivered. Later movement in that frame waits for the next. */
  #movedAt = -1;

  constructor(scheduler: FrameScheduler, devices: DeviceList) {
    this.#ticker = scheduler.ticker;
    this.#devices = devices;
    this.emissions = new EmissionQueue(scheduler);
    this.rawEvents = new RawEvents(scheduler);
    this.initialChecks = new InitialChecks(this.#ticker);
    this.queue = new ChangeQueue(this.#ticker, this);
    this.handle = this.#ticker.addQueue(this);
  }

  report(error: Error): void {
    this.#devices.report(error);
  }

  /** Called whenever the first queued change or the pending movement may have changed. */
  updateDue(): void {
    const { first } = this.queue;
    const movementTime = this.#movementDue ? this.#ticker.tickTime : Infinity;
    if (first && first.time <= movementTime) this.handle.setDue(first.time, first.depth);
    else this.handle.setDue(movementTime, 0);
  }

  needsTick(): boolean {
    return this.#movement.active || this.pollers.all.length > 0;
  }

  poll(): void {
    if (this.#movement.active) this.#setMovementDue(true);
    const pollers = this.pollers.all;
    for (let i = 0; i < pollers.length; i++) {
      try {
        pollers[i](this.#ticker.tickTime);
      } catch (error) {
        reportError(error);
      }
    }
  }

  deliver(): void {
    const { queue } = this;
    const change = queue.first;
    if (change && change.time <= this.#ticker.tickTime) {
      queue.shift();
      const next = queue.first;
      if (next && areOneGesture(change, next)) next.absorb(change);
      else this.apply(change);
      queue.recycle(change);
    } else this.#releaseMovement();
  }

  apply(change: Change): void {
    if (this.#zone && affectsGame(change)) this.#zone.run(() => this.#apply(change));
    else this.#apply(change);
  }

  #apply(change: Change): void {
    const { device, kind } = change;
    if (device.present === (kind === 'connect')) return;
    if (kind === 'disconnect') {
      device.forgetDeferred();
      change.releaseAll();
      device.present = false;
    }
    if (change.canceled) this.#movement.forget(device);
    if (!change.summed && device.shape.relativeSlots.length > 0) {
      this.#movement.absorb(change);
      if (this.#movement.active && this.#movedAt !== this.#ticker.frame) this.#setMovementDue(true);
    }
    if (change.count || change.isUnnamedPress) this.#deliverValues(change);
    if (kind !== 'set') this.#devices.plug(device, kind === 'connect');
  }

  #setMovementDue(due: boolean): void {
    this.#movementDue = due;
    this.updateDue();
  }

  #releaseMovement(): void {
    const { queue } = this;
    this.#setMovementDue(false);
    this.#movedAt = this.#ticker.frame;
    for (const device of this.#movement.devices) {
      const change = queue.begin(device, this.#ticker.tickTime);
      this.#movement.release(change);
      this.apply(change);
      queue.recycle(change);
    }
  }

  #deliverValues(change: Change): void {
    const outer = delivery.canceled;
    callHooks(change, this.filters.all);
    callHooks(change, this.observers.all);
    const start = this.#listenerCount;
    beginChange();
    if (this.rawEvents.follows(change.device)) this.rawEvents.post(change);
    this.#write(change);
    delivery.canceled = change.canceled;
    try {
      if (change.device.hasChords) this.#prepareListeners(start);
      this.#notifyListeners(start, change.canceled);
      this.emissions.flush();
    } finally {
      endChange();
      delivery.canceled = outer;
    }
  }

  /** Writes the values that have changed, and queues their listeners. */
  #write(change: Change): void {
    const { slots, values, count } = change;
    const { state, watches } = change.device;
    const listeners = this.#listeners;
    let end = this.#listenerCount;
    for (let i = 0; i < count; i++) {
      const slot = slots[i];
      if (state[slot] === values[i] && !change.alters(i)) continue;
      state[slot] = values[i];
      const here = watches[slot];
      for (let w = 0; w < here.length; w++) {
        const { listener } = here[w];
        here[w].touched = true;
        if (listener.queued) continue;
        listener.queued = true;
        listeners[end] = listener;
        end++;
      }
    }
    this.#listenerCount = end;
  }

  #prepareListeners(start: number): void {
    for (let i = start; i < this.#listenerCount; i++) this.#listeners[i]?.prepare?.();
  }

  /** Rule 7 of time: whoever hears a press has already heard the directions, axes and positions. */
  #notifyListeners(start: number, canceled: boolean): void {
    const listeners = this.#listeners;
    let hasButtons = false;
    for (let i = start; i < this.#listenerCount; i++) {
      if (listeners[i]?.isButton) hasButtons = true;
      else this.#notify(i, canceled);
    }
    if (hasButtons && !canceled) this.initialChecks.beforePress();
    endAxes();
    if (hasButtons)
      for (let i = start; i < this.#listenerCount; i++) if (listeners[i]) this.#notify(i, canceled);
    this.#listenerCount = start;
  }

  #notify(index: number, canceled: boolean): void {
    const listener = this.#listeners[index] as Listener;
    this.#listeners[index] = undefined;
    listener.queued = false;
    try {
      listener.onChange(canceled);
    } catch (error) {
      reportError(error);
    }
  }
}

function callHooks(change: Change, hooks: readonly ((change: Change) => void)[]): void {
  for (let i = 0; i < hooks.length; i++) hooks[i](change);
}

/** Whether a change can affect the game. The movement of a pointer that nothing watches cannot. */
function affectsGame({ kind, slots, count, device }: Change): boolean {
  const matters = (slot: number): boolean =>
    device.watches[slot].length > 0 || !device.shape.slots[slot].owner.noisy;
  return kind !== 'set' || slots.slice(0, count).some(matters);
}
