import { MAX_DEPTH, justAfter, type Ticker } from '../../time/Ticker';
import { Change } from './Change';
import type { Device } from '../state/Device';

const MAX_QUEUED = 16384;
const MAX_POOLED = 1024;

/** The consumer of a queue. */
export interface QueueReader {
  /** Called when the first change is a different one, or the queue has become empty. */
  updateDue(): void;
  report(error: Error): void;
}

/** The changes of one input that wait for a tick, in time order. */
export class ChangeQueue {
  /** Counts the changes begun so far. */
  serial = 0;
  /** See `observeQueued`. */
  onPush: ((change: Change) => void) | undefined;
  readonly #ticker: Ticker;
  readonly #reader: QueueReader;
  readonly #pool: Change[] = [];
  /** The waiting changes are from `#head` up to `#tail`. Emptying the array would free its storage on each tick. */
  #changes: Change[] = [];
  #head = 0;
  #tail = 0;
  /** Once a feedback loop's change has been postponed to the next tick, no later change may overtake it. */
  #notBefore = -Infinity;

  constructor(ticker: Ticker, reader: QueueReader) {
    this.#ticker = ticker;
    this.#reader = reader;
  }

  get first(): Change | undefined {
    return this.#head < this.#tail ? this.#changes[this.#head] : undefined;
  }

  /** An empty change to fill and push. */
  begin(device: Device, time: number): Change {
    const change = this.#pool.pop() ?? new Change(device);
    change.kind = 'set';
    change.device = device;
    change.time = Math.max(time, this.#ticker.time);
    change.canceled = false;
    change.summed = false;
    change.isUnnamedPress = false;
    this.serial++;
    change.serial = this.serial;
    change.depth = 0;
    change.count = 0;
    return change;
  }

  push(change: Change): void {
    const ticker = this.#ticker;
    change.depth = ticker.depthAt(change.time);
    if (change.depth > MAX_DEPTH) this.#notBefore = justAfter(ticker.tickTime);
    if (change.time < this.#notBefore) change.time = this.#notBefore;
    if (this.#head > MAX_QUEUED) this.#replace(this.#waiting());
    this.onPush?.(change);
    this.#insert(change);
    if (this.#tail - this.#head > MAX_QUEUED) this.#compact();
    ticker.wake();
  }

  /** Takes the first change out. */
  shift(): void {
    this.#head++;
    if (this.#head === this.#tail) {
      this.#head = 0;
      this.#tail = 0;
    }
    this.#reader.updateDue();
  }

  recycle(change: Change): void {
    if (this.#pool.length < MAX_POOLED) this.#pool.push(change);
  }

  has(device: Device): boolean {
    return this.#waiting().some((change) => change.device === device);
  }

  /** A slot's value once the changes that are queued up to `time` have been delivered. */
  pendingValue(device: Device, slot: number, time = Infinity): number {
    for (let i = this.#tail - 1; i >= this.#head; i--) {
      const change = this.#changes[i];
      const value = change.device === device && change.time <= time ? change.get(slot) : undefined;
      if (value !== undefined) return value;
    }
    return device.state[slot];
  }

  /** Discards a device's queued input, or only what was begun after the change with this `serial`. */
  drop(device: Device, serial = 0): void {
    const stays = (change: Change): boolean =>
      change.device !== device || change.kind !== 'set' || change.serial <= serial;
    this.#replace(this.#waiting().filter(stays));
  }

  /** Takes all the changes of a device out. */
  take(device: Device): Change[] {
    const waiting = this.#waiting();
    this.#replace(waiting.filter((change) => change.device !== device));
    return waiting.filter((change) => change.device === device);
  }

  #waiting(): Change[] {
    return this.#changes.slice(this.#head, this.#tail);
  }

  #replace(changes: Change[]): void {
    this.#changes = changes;
    this.#head = 0;
    this.#tail = changes.length;
    this.#reader.updateDue();
  }

  /** Inserts in time order, after changes of the same time. That is nearly always at the end. */
  #insert(change: Change): void {
    const changes = this.#changes;
    let index = this.#tail;
    while (index > this.#head && changes[index - 1].time > change.time) {
      changes[index] = changes[index - 1];
      index--;
    }
    changes[index] = change;
    this.#tail++;
    if (index === this.#head) this.#reader.updateDue();
  }

  /** Merges the older half of the queue. Presses in it may be lost, but every control ends with the right value. */
  #compact(): void {
    const older = this.#waiting();
    const newer = older.splice(MAX_QUEUED / 2);
    this.#replace([...mergeChanges(older), ...newer]);
    this.#reader.report(
      new Error(`Over ${MAX_QUEUED} changes were waiting for a tick; the older ones were merged`),
    );
  }
}

/** The fewest changes that leave each device in the same state as `changes` would. */
function mergeChanges(changes: readonly Change[]): Change[] {
  const following = new Map<Device, Change>();
  const kept: Change[] = [];
  for (const change of [...changes].reverse()) {
    const next = following.get(change.device);
    if (next?.kind === 'set' && change.kind === 'set') next.absorb(change);
    if (next?.kind === change.kind || next?.kind === 'disconnect') continue;
    following.set(change.device, change);
    kept.push(change);
  }
  return kept.reverse();
}
