import { delivery, reportError } from '../time/delivery';
import type { Feed } from '../time/FrameScheduler';
import { currentZone } from '../time/zones';
import type { Change } from './Change';
import { Hooks } from './Hooks';
import type { Input } from './Input';
import { Movement } from './Movement';
import type { Listener } from './Watch';

/** Takes changes from the queue, writes them to their devices, and tells those who listen. */
export class Dispatcher implements Feed {
  /** A field, since the scheduler reads it several times for each change. */
  due = Infinity;
  /** Read hardware at the start of each tick. */
  readonly pollers = new Hooks<(time: number) => void>();
  /** See a change before it is written, and may take slots out of it. */
  readonly filters = new Hooks<(change: Change) => void>();
  /** See a change after the filters and before it is written. */
  readonly observers = new Hooks<(change: Change) => void>();
  readonly #input: Input;
  readonly #zone = currentZone();
  readonly #movement = new Movement();
  /** Used as a stack, since a subscriber can unplug a device in the middle of a delivery. */
  readonly #line: (Listener | undefined)[] = [];
  #lineEnd = 0;
  #movementDue = false;
  /** The last frame in which movement was released; what comes later in that frame waits for the next. */
  #movedAt = -1;

  constructor(input: Input) {
    this.#input = input;
  }

  /** Called whenever the front of the queue, or the movement that waits, may have changed. */
  updateDue(): void {
    const { queue, scheduler } = this.#input;
    const { first } = queue;
    this.due = Infinity;
    if (first) this.due = first.time;
    if (this.#movementDue && scheduler.time < this.due) this.due = scheduler.time;
  }

  poll(): void {
    if (this.#movement.active) this.#setMovementDue(true);
    const pollers = this.pollers.all;
    for (let i = 0; i < pollers.length; i++) {
      try {
        pollers[i](this.#input.scheduler.time);
      } catch (error) {
        reportError(error);
      }
    }
  }

  deliver(): void {
    const { queue, scheduler } = this.#input;
    const change = queue.first;
    if (change && change.time <= scheduler.time) {
      queue.shift();
      scheduler.depth = change.depth;
      this.apply(change);
      queue.recycle(change);
    } else this.#releaseMovement();
  }

  apply(change: Change): void {
    if (this.#zone && isNoticed(change)) this.#zone.run(() => this.#apply(change));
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
      if (this.#movement.active && this.#movedAt !== this.#input.scheduler.frame) this.#setMovementDue(true);
    }
    if (change.count) this.#write(change);
    if (kind !== 'set') this.#input.plug(device, kind === 'connect');
  }

  #setMovementDue(due: boolean): void {
    this.#movementDue = due;
    this.updateDue();
  }

  #releaseMovement(): void {
    const { queue, scheduler } = this.#input;
    this.#setMovementDue(false);
    this.#movedAt = scheduler.frame;
    for (const device of this.#movement.devices) {
      const change = queue.begin(device, scheduler.time);
      this.#movement.release(change);
      this.apply(change);
      queue.recycle(change);
    }
  }

  #write(change: Change): void {
    const { filters, observers } = this;
    for (let i = 0, { all } = filters; i < all.length; i++) all[i](change);
    for (let i = 0, { all } = observers; i < all.length; i++) all[i](change);

    const { device, slots, values, canceled } = change;
    const { state, watches } = device;
    const line = this.#line;
    const start = this.#lineEnd;
    let end = start;
    for (let i = 0; i < change.count; i++) {
      if (!change.alters(i)) continue;
      const slot = slots[i];
      state[slot] = values[i];
      for (let w = 0, here = watches[slot]; w < here.length; w++) {
        const watch = here[w];
        watch.touched = true;
        if (!watch.listener.queued) (line[end++] = watch.listener).queued = true;
      }
    }

    const outer = delivery.canceled;
    delivery.canceled = canceled;
    this.#lineEnd = end;
    if (device.settings.shortcuts) for (let i = start; i < end; i++) line[i]!.prepare?.();
    for (let i = start; i < end; i++) {
      const listener = line[i]!;
      line[i] = undefined;
      listener.queued = false;
      try {
        listener.hear(canceled);
      } catch (error) {
        reportError(error);
      }
    }
    this.#lineEnd = start;
    this.#input.outbox.flush();
    delivery.canceled = outer;
  }
}

/** Whether a change can make a difference to the program, as a moving pointer that nothing follows cannot. */
function isNoticed({ kind, slots, count, device }: Change): boolean {
  const matters = (slot: number): boolean =>
    device.watches[slot].length > 0 || !device.shape.slots[slot].owner.noisy;
  return kind !== 'set' || slots.slice(0, count).some(matters);
}
