import { Subscription } from 'rxjs';
import type { SourceHost } from '../devices/SourceHost';
import { addSourceQueue, type SourceQueue, type SourceQueueHandle } from '../devices/sourceQueue';
import { Decoder } from './Decoder';
import type { Entry } from './format';
import { ReplayedDevices } from './ReplayedDevices';

/** Decodes one entry ahead and commits each at its time, so the length of a tick does not matter. */
export class Playback implements SourceQueue {
  readonly subscriptions = new Subscription();
  readonly #host: SourceHost;
  readonly #devices: ReplayedDevices;
  readonly #handle: SourceQueueHandle;
  readonly #entries: Generator<Entry, undefined>;
  readonly #onEnd: () => void;
  #timeOffset: number;
  #next: Entry | undefined;
  /** The time of the next entry, or of the recording's end. */
  #time: number;
  /** The time of the recorded tick that delivered the next entry. */
  #recordedTick = -Infinity;
  #timersRunUpTo = -Infinity;
  /** While this timer is set, no entry is due. */
  #timer: Subscription | undefined;

  constructor(host: SourceHost, bytes: Uint8Array, onEnd: () => void) {
    const decoder = new Decoder();
    decoder.bytes.open(bytes);
    this.#host = host;
    this.#onEnd = onEnd;
    this.#devices = new ReplayedDevices(host);
    this.#time = host.scheduler.now();
    this.#timeOffset = this.#time - decoder.startTime();
    this.#entries = decoder.entriesUpToCut();
    this.#advance();
    // Devices that were connected when the recording began appear at once.
    while (this.#next && isPlugging(this.#next) && this.#recordedTick === -Infinity) this.commitNext();
    if (!host.scheduler.frame) this.#waitForStart();
    this.#handle = addSourceQueue(host, this);
    this.subscriptions.add(this.#handle);
    this.subscriptions.add(() => {
      this.#timer?.unsubscribe();
      this.#devices.close();
    });
  }

  nextTime(tickTime: number, isAfterFrames: boolean): number | undefined {
    // Input queued between two ticks has the time of the first, but is delivered in the second.
    const isLater = this.#recordedTick > tickTime || (this.#next?.afterFrame && !isAfterFrames);
    return this.#timer || (this.#time === tickTime && isLater) ? undefined : this.#time;
  }

  commitNext(): void {
    const entry = this.#next;
    if ((!entry || entry.late) && this.#timersRunUpTo < this.#time) {
      this.#waitForTimers();
    } else if (entry) {
      this.#advance();
      this.#devices.apply(entry);
    } else {
      for (const device of this.#devices.connected) device.cancel();
      this.#timer = this.#host.scheduler.schedule(this.#onEnd);
    }
  }

  /** A new scheduler stands at 0 until `fixedSteps` or `update()` moves it, and its timers, to the wall clock. */
  #waitForStart(): void {
    const { scheduler } = this.#host;
    const createdAt = scheduler.now();
    this.#timer = scheduler.schedule(() => {
      const skipped = scheduler.now() - createdAt;
      this.#timeOffset += skipped;
      this.#time += skipped;
      this.#recordedTick += skipped;
      this.#timer = undefined;
      this.#handle.update();
    });
  }

  /** Reschedules twice, so that every other timer due now runs first. */
  #waitForTimers(): void {
    const { scheduler } = this.#host;
    const resume = (): void => {
      this.#timersRunUpTo = this.#time;
      this.#timer = undefined;
      this.#handle.update();
    };
    this.#timer = scheduler.schedule(() => {
      this.#timer = scheduler.schedule(resume);
    });
  }

  /** Reads up to the next entry for a device, skipping the marks of ticks and of the end. */
  #advance(): void {
    let end = this.#time;
    let entry = this.#entries.next().value;
    while (entry && entry.device < 0) {
      end = entry.time + this.#timeOffset;
      this.#recordedTick = end;
      entry = this.#entries.next().value;
    }
    this.#next = entry;
    this.#time = entry ? entry.time + this.#timeOffset : Math.max(end, this.#time);
    if (!entry) this.#recordedTick = Infinity;
  }
}

function isPlugging({ kind, late }: Entry): boolean {
  return kind !== 'change' && kind !== 'unnamedPress' && !late;
}
