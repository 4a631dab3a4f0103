import { Subject, Subscription, type Observable } from 'rxjs';
import type { Input, Source } from '../devices/Input';
import { addFeed, type Feed } from '../time/feeds';
import { CutOff, toBytes } from './bytes';
import { Decoder } from './Decoder';
import type { Entry } from './format';
import { Puppets } from './Puppets';

/** A recording, ready to feed an input. It plays from the scheduler's `now()` at the moment when it is connected. */
export interface Replay extends Source {
  /** In ms. */
  readonly duration: number;
  /** The recorded ticks, in ms from the start. Tick a new scheduler at these to get the very same frames. */
  readonly tickTimes: readonly number[];
  /** Whether the bytes were cut off. It then plays up to the cut, and says so in `input.errors$`. */
  readonly truncated: boolean;
  /** Emits when a playback has ended, and has let go of what was still held. */
  readonly ended$: Observable<void>;
}

/** Checks a recording and makes a source of it. What is no recording, is damaged or is too new throws with the reason. */
export function replay(recording: Uint8Array | ArrayBuffer): Replay {
  const tickTimes: number[] = [];
  const ended = new Subject<void>();
  const decoder = new Decoder();
  let bytes: Uint8Array;
  let duration = 0;
  let truncated = true;
  try {
    bytes = toBytes(recording).slice();
    decoder.bytes.open(bytes);
    const origin = decoder.header();
    for (const { kind, time } of entries(decoder)) {
      if (kind === 'tick') tickTimes.push(time - origin);
      duration = Math.max(duration, time - origin);
      truncated = kind !== 'end';
    }
    if (!decoder.bytes.done && !truncated) throw new Error('it goes on after its end');
  } catch (cause) {
    const reason = cause instanceof CutOff ? 'it is cut off inside its header' : (cause as Error).message;
    throw new Error(`Cannot replay this (byte ${decoder.bytes.offset}): ${reason}`, { cause });
  }

  const connect = (input: Input): Subscription => {
    if (truncated)
      input.report(
        new Error(`The recording is cut off; it plays up to the cut, at ${Math.round(duration)} ms`),
      );
    return new Playback(input, bytes, () => ended.next()).life;
  };
  return { duration, tickTimes, truncated, ended$: ended.asObservable(), connect };
}

function* entries(decoder: Decoder): Generator<Entry, undefined> {
  try {
    for (let entry; entry?.kind !== 'end';) yield (entry = decoder.next());
  } catch (error) {
    if (!(error instanceof CutOff)) throw error;
  }
}

/** Decodes one entry ahead and hands each to the scheduler at its time, so the length of a tick does not matter. */
class Playback implements Feed {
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
    this.#entries = entries(decoder);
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
