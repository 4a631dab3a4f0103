import { MAX_DEPTH, justAfter } from '../time/FrameScheduler';
import { Change } from './Change';
import type { Device } from './Device';
import type { Input } from './Input';

const MAX_QUEUED = 16384;

/** The changes of one input that wait for a tick, in time order. */
export class ChangeQueue {
  /** Counts the changes begun so far. */
  serial = 0;
  readonly #input: Input;
  readonly #spare: Change[] = [];
  /** The waiting ones are those from `#head` up to `#tail`. Emptying the array would free its storage on each tick. */
  #changes: Change[] = [];
  #head = 0;
  #tail = 0;
  /** Once a runaway change has been put off to the next tick, no later one may overtake it. */
  #notBefore = -Infinity;

  constructor(input: Input) {
    this.#input = input;
  }

  get first(): Change | undefined {
    return this.#head < this.#tail ? this.#changes[this.#head] : undefined;
  }

  /** An empty change to fill and push. */
  begin(device: Device, time: number): Change {
    const change = this.#spare.pop() ?? new Change(device);
    change.kind = 'set';
    change.device = device;
    change.time = Math.max(time, this.#input.scheduler.current);
    change.canceled = change.summed = false;
    change.serial = ++this.serial;
    change.count = 0;
    return change;
  }

  push(change: Change): void {
    const { scheduler } = this.#input;
    change.depth = scheduler.depthAt(change.time);
    if (change.depth > MAX_DEPTH) this.#notBefore = justAfter(scheduler.time);
    if (change.time < this.#notBefore) change.time = this.#notBefore;
    if (this.#head > MAX_QUEUED) this.#replace(this.#waiting());
    const changes = this.#changes;
    let index = this.#tail++;
    for (; index > this.#head && changes[index - 1].time > change.time; index--)
      changes[index] = changes[index - 1];
    changes[index] = change;
    if (index === this.#head) this.#input.dispatcher.updateDue();
    if (this.#tail - this.#head > MAX_QUEUED) this.#thin();
    scheduler.drive();
  }

  shift(): void {
    if (++this.#head === this.#tail) this.#head = this.#tail = 0;
    this.#input.dispatcher.updateDue();
  }

  recycle(change: Change): void {
    if (this.#spare.length < 1024) this.#spare.push(change);
  }

  has(device: Device): boolean {
    return this.#waiting().some((change) => change.device === device);
  }

  /** A device's state once its queued changes have been delivered. */
  preview(device: Device): Float64Array {
    const state = device.state.slice();
    for (const change of this.#waiting()) if (change.device === device) change.writeTo(state);
    return state;
  }

  /** Forgets a device's queued input. */
  drop(device: Device): void {
    this.#replace(this.#waiting().filter((change) => change.device !== device || change.kind !== 'set'));
  }

  #waiting(): Change[] {
    return this.#changes.slice(this.#head, this.#tail);
  }

  #replace(changes: Change[]): void {
    this.#changes = changes;
    this.#head = 0;
    this.#tail = changes.length;
    this.#input.dispatcher.updateDue();
  }

  /** Folds the older half into its outcome. Presses in it may be lost, but every control ends up where it should. */
  #thin(): void {
    const older = this.#waiting();
    const newer = older.splice(MAX_QUEUED / 2);
    const following = new Map<Device, Change>();
    const kept = older.reverse().filter((change) => {
      const { device, kind, slots, values } = change;
      const next = following.get(device);
      if (next?.kind === 'set' && kind === 'set') {
        next.canceled ||= change.canceled;
        for (let i = 0; i < change.count; i++) {
          const index = next.indexOf(slots[i]);
          if (index < 0) next.add(slots[i], values[i]);
          else if (device.shape.slots[slots[i]].owner.relative) next.values[index] += values[i];
        }
      }
      return next?.kind !== kind && next?.kind !== 'disconnect' && following.set(device, change);
    });
    this.#replace([...kept.reverse(), ...newer]);
    this.#input.report(
      new Error(`Over ${MAX_QUEUED} changes were waiting for a tick; the older ones were merged`),
    );
  }
}
