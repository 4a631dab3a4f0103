import { AsyncSubject, type Observable } from 'rxjs';
import { checkWhole } from '../../checks/check';
import type { ByteReader } from '../../storage/bytes';
import type { Codec } from '../Codec';
import { Connection, RECEIPT, SAMPLES, type Link, type LinkOptions } from '../transport/Connection';
import { Backlog } from '../queues/Backlog';
import { Track } from '../transport/Track';
import { codecOf, type Wire } from '../wire';

/** Options of {@link createJitterBuffer}. */
export interface JitterBufferOptions extends LinkOptions {
  /** The samples that it keeps in hand, so that jitter of up to that many steps does not show. Default 2. */
  readonly delay?: number;
}

/** One client's samples, on the server. */
export interface JitterBuffer<Sample = unknown> {
  /** How many of the client's samples have been taken. Send it along with the game's state. */
  readonly applied: number;
  /** Emits once, when the client has gone: the cause, or `undefined` if its link completed. */
  readonly ended$: Observable<Error | undefined>;
  /**
   * Call it once a fixed step. If the next sample is late, what is held is repeated; if too many wait, two are merged.
   * No press is lost or doubled either way. After the end, all comes to rest.
   */
  take(): Sample;
  dispose(): void;
}

/** How many samples a client can be ahead of the server. */
const MAX_WAITING = 1024;
/** Samples that have been to spare for this many steps on end are lag. */
const SPARE_FOR = 20;
/** This many too many are no jitter, and are caught up with at once. */
const BURST = 8;

/**
 * Turns the packets of one `createSampleSender` into one sample for each step of a server, in order.
 *
 * ```ts
 * const buffer = createJitterBuffer(wire, link);
 * const { move, jump } = buffer.take(); // once a fixed step
 * ```
 */
export function createJitterBuffer<Sample>(
  wire: Wire<Sample>,
  link: Link,
  options: JitterBufferOptions = {},
): JitterBuffer<Sample> {
  return new SampleBuffer(codecOf(wire), link, options);
}

class SampleBuffer<Sample> implements JitterBuffer<Sample> {
  applied = 0;
  readonly ended$: Observable<Error | undefined>;
  readonly #ended = new AsyncSubject<Error | undefined>();
  readonly #codec: Codec<Sample>;
  readonly #delay: number;
  readonly #track: Track;
  readonly #backlog: Backlog;
  readonly #connection: Connection;
  /** The steps for which the first sample has waited. */
  #filling = 0;
  #spareFor = 0;
  #steps = 0;

  constructor(codec: Codec<Sample>, link: Link, options: JitterBufferOptions) {
    this.ended$ = this.#ended.asObservable();
    this.#codec = codec;
    this.#delay = checkWhole('delay', options.delay ?? 2, 0, 60);
    this.#track = new Track(codec);
    this.#backlog = new Backlog(codec);
    this.#connection = new Connection(link, options, {
      fingerprint: codec.fingerprint,
      sends: RECEIPT,
      receives: SAMPLES,
      read: (bytes) => this.#read(bytes),
      ended: (error) => this.#end(error),
    });
    this.#connection.listen();
  }

  take(): Sample {
    const connection = this.#connection;
    this.#steps++;
    connection.step();
    for (let due = this.#countDue(); due > 0; due--) {
      this.#backlog.add(this.#track.at(this.applied));
      this.applied++;
    }
    this.#track.forgetBefore(this.applied);
    const sample = this.#codec.toSample(this.#backlog.take());
    if (!connection.closed) this.#sendReceipt();
    else if (this.applied === this.#track.length) this.#backlog.letGo();
    return sample;
  }

  dispose(): void {
    this.#connection.end();
  }

  #countDue(): number {
    const waiting = this.#track.length - this.applied;
    if (!waiting) return 0;
    this.#filling++;
    if (this.#filling <= this.#delay) return 0;
    const spare = waiting - 1 - this.#delay;
    this.#spareFor = spare > 0 ? this.#spareFor + 1 : 0;
    return spare > BURST || this.#spareFor > SPARE_FOR ? 2 : 1;
  }

  #read(bytes: ByteReader): boolean {
    const track = this.#track;
    const before = track.length;
    track.extend(track.read(bytes, this.applied + MAX_WAITING));
    return track.length > before;
  }

  #sendReceipt(): void {
    this.#connection.sendForStep((bytes) => {
      bytes.count(this.#steps);
      bytes.count(this.applied);
      bytes.count(this.#track.length - this.applied);
    });
  }

  /** A client whose wire differs learns of it from our last packet. */
  #end(error: Error | undefined): void {
    if (error) this.#sendReceipt();
    this.#ended.next(error);
    this.#ended.complete();
  }
}
