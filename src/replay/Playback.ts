import { Subscription } from 'rxjs';
import type { Input } from '../devices/Input';
import { addFeed } from '../time/feeds';
import type { Feed } from '../time/FrameScheduler';
import { Decoder } from './Decoder';
import type { Entry } from './format';
import { Puppets } from './Puppets';

/** Decodes one entry ahead and hands each to the scheduler at its time, so the length of a tick does not matter. */
export class Playback implements Feed {
  readonly life = new Subscription();
  readonly #input: Input;
  readonly #puppets: Puppets;
  readonly #entries: Generator<Entry, undefined>;
  readonly #shift: number;
  readonly #onEnd: () => void;
  #next: Entry | undefined;
  /** When the next entry is due, or else the end. */
  #time: number;
  /** The recorded tick that delivered it. */
  #tick = -Infinity;
  #timersRunAt = -Infinity;
  #waiting: Subscription | undefined;

  constructor(input: Input, bytes: Uint8Array, onEnd: () => void) {
    const decoder = new Decoder();
    decoder.bytes.open(bytes);
    this.#input = input;
    this.#onEnd = onEnd;
    this.#puppets = new Puppets(input, true);
    this.#time = input.scheduler.now();
    this.#shift = this.#time - decoder.header();
    this.#entries = decoder.entries();
    this.life.add(addFeed(input.scheduler, this));
    this.life.add(() => {
      this.#waiting?.unsubscribe();
      this.#puppets.disconnect();
    });
    this.#advance();
    // The devices that were there at the start are there at once.
    while (this.#next && this.#next.kind !== 'change' && !this.#next.late && this.#tick === -Infinity)
      this.deliver();
  }

  get due(): number {
    const { time, epoch } = this.#input.scheduler;
    // What was queued between two ticks bears the time of the first, and belongs to the second.
    const later = this.#tick > time || (this.#next?.afterFrame && epoch % 2 === 1);
    return this.#waiting || (this.#time === time && later) ? Infinity : this.#time;
  }

  poll(): void {}

  deliver(): void {
    const { scheduler } = this.#input;
    const entry = this.#next;
    const time = this.#time;
    if ((!entry || entry.late) && this.#timersRunAt < time) {
      // Going to the back of the line twice gets behind every timer of this instant.
      const resume = (): void => void ([this.#waiting, this.#timersRunAt] = [undefined, time]);
      this.#waiting = scheduler.at(time, () => (this.#waiting = scheduler.at(time, resume)));
    } else if (entry) {
      this.#advance();
      this.#puppets.apply(entry);
    } else {
      this.#time = Infinity;
      for (const device of this.#puppets.all) device.cancel();
      this.#waiting = scheduler.at(time, this.#onEnd);
    }
  }

  #advance(): void {
    let end = this.#time;
    for (
      this.#next = this.#entries.next().value;
      this.#next && this.#next.device < 0;
      this.#next = this.#entries.next().value
    ) {
      end = this.#tick = this.#next.time + this.#shift;
    }
    this.#time = this.#next ? this.#next.time + this.#shift : Math.max(end, this.#time);
    if (!this.#next) this.#tick = Infinity;
  }
}
