import { Subscription } from 'rxjs';
import type { Input } from '../devices/Input';
import { addFeed, type FeedHandle } from '../time/feeds';
import type { Feed } from '../time/FrameScheduler';
import { isBeforeFrames } from '../time/tickPhases';
import { Decoder } from './Decoder';
import type { Entry } from './format';
import { ReplayedDevices } from './ReplayedDevices';

/** Decodes one entry ahead and hands each to the scheduler at its time, so the length of a tick does not matter. */
export class Playback implements Feed {
  readonly subscriptions = new Subscription();
  readonly #input: Input;
  readonly #devices: ReplayedDevices;
  readonly #handle: FeedHandle;
  readonly #entries: Generator<Entry, undefined>;
  readonly #timeOffset: number;
  readonly #onEnd: () => void;
  #next: Entry | undefined;
  /** When the next entry is due, or else the end. */
  #time: number;
  /** The recorded tick that delivered it. */
  #recordedTick = -Infinity;
  #timersRunUpTo = -Infinity;
  #waiting: Subscription | undefined;

  constructor(input: Input, bytes: Uint8Array, onEnd: () => void) {
    const decoder = new Decoder();
    decoder.bytes.open(bytes);
    this.#input = input;
    this.#onEnd = onEnd;
    this.#devices = new ReplayedDevices(input, true);
    this.#time = input.scheduler.now();
    this.#timeOffset = this.#time - decoder.header();
    this.#entries = decoder.entries();
    this.#handle = addFeed(input.scheduler, this);
    this.subscriptions.add(this.#handle);
    this.subscriptions.add(() => {
      this.#waiting?.unsubscribe();
      this.#devices.disconnect();
    });
    this.#advance();
    // The devices that were there at the start are there at once.
    while (this.#next && this.#next.kind !== 'change' && !this.#next.late && this.#recordedTick === -Infinity)
      this.deliver();
  }

  get due(): number {
    const { scheduler } = this.#input;
    const time = scheduler.tickTime;
    // What was queued between two ticks bears the time of the first, and belongs to the second.
    const later = this.#recordedTick > time || (this.#next?.afterFrame && isBeforeFrames(scheduler));
    return this.#waiting || (this.#time === time && later) ? Infinity : this.#time;
  }

  poll(): void {}

  deliver(): void {
    const { scheduler } = this.#input;
    const entry = this.#next;
    const time = this.#time;
    if ((!entry || entry.late) && this.#timersRunUpTo < time) {
      this.#waitForTimers(time);
    } else if (entry) {
      this.#advance();
      this.#devices.apply(entry);
    } else {
      this.#time = Infinity;
      for (const device of this.#devices.all) device.cancel();
      this.#waitFor(scheduler.at(time, this.#onEnd));
    }
  }

  /** Going to the back of the line twice gets behind every timer of this instant. */
  #waitForTimers(time: number): void {
    const { scheduler } = this.#input;
    const resume = (): void => {
      this.#timersRunUpTo = time;
      this.#waitFor(undefined);
    };
    this.#waitFor(scheduler.at(time, () => this.#waitFor(scheduler.at(time, resume))));
  }

  #waitFor(timer: Subscription | undefined): void {
    this.#waiting = timer;
    this.#handle.update();
  }

  /** Reads on to the next entry that is about a device. Those in between mark ticks, or the end. */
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
    this.#handle.update();
  }
}
