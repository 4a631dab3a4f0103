import { AsyncSubject, type Observable } from 'rxjs';
import type { ByteReader, ByteWriter } from '../../storage/bytes';
import { Connection } from './Connection';
import type { Link, LinkOptions } from './link';
import { readRanges } from './ranges';
import { Resender } from './Resender';
import { MAX_WAITING, type Stream } from './Stream';
import { Track } from './Track';

/** A server's state can arrive this many steps after the receipt of the same step. */
const KEPT = 128;
const MAX_UNAPPLIED = 4096;

/** The end of a stream that items are pushed into. */
export class StreamSender<Item> {
  /** The items that the receiver has, and those of them that it has taken. */
  received = 0;
  applied = 0;
  /** The receiver's steps, as of its latest receipt. */
  theirSteps = -1;
  readonly track: Track<Item>;
  readonly connection: Connection;
  readonly ended$: Observable<Error | undefined>;
  readonly #ended = new AsyncSubject<Error | undefined>();
  readonly #resender: Resender<Item>;
  #steps = 0;

  constructor(stream: Stream<Item>, link: Link, options: LinkOptions) {
    this.ended$ = this.#ended.asObservable();
    this.track = new Track(stream.codec);
    this.connection = new Connection(link, options, {
      fingerprint: stream.fingerprint,
      sends: stream.itemsKind,
      receives: stream.receiptKind,
      read: (bytes) => this.#readReceipt(bytes),
      ended: (_, error) => this.#end(error),
    });
    this.#resender = new Resender(this.connection, this.track);
    this.connection.listen();
  }

  get #sendableEnd(): number {
    return Math.min(this.track.length, this.applied + MAX_WAITING);
  }

  push(item: Item): void {
    if (this.track.length - this.applied > MAX_UNAPPLIED)
      this.connection.drop(`it has not applied the last ${MAX_UNAPPLIED} samples`);
    if (!this.connection.closed) this.track.push(item);
  }

  /** Call it once a step, after pushing that step's items. */
  step(): void {
    const { connection } = this;
    if (connection.closed) return connection.sendFarewell();
    this.#steps++;
    connection.step();
    if (!connection.closed) this.#resender.send(this.#writeHeader, this.received, this.#sendableEnd);
  }

  leave(): void {
    const writeLast = (bytes: ByteWriter): void => {
      this.#writeHeader(bytes);
      this.track.write(bytes, this.received, this.#sendableEnd);
    };
    this.connection.leave(this.#steps ? writeLast : undefined);
    this.#end(undefined);
  }

  readonly #writeHeader = (bytes: ByteWriter): void => bytes.count(this.#steps);

  #readReceipt(bytes: ByteReader): boolean {
    const steps = bytes.count();
    const applied = bytes.count();
    const received = applied + bytes.count();
    const ranges = readRanges(bytes, received);
    if ((ranges.at(-1)?.end ?? received) > this.#sendableEnd)
      throw new Error('it acknowledges samples in the future');
    if (steps <= this.theirSteps) return false;
    if (applied < this.applied) throw new Error('it takes an acknowledgement back');
    this.theirSteps = steps;
    this.applied = applied;
    this.received = received;
    this.#resender.acknowledgedRanges = ranges;
    this.track.forgetBefore(applied - KEPT);
    return true;
  }

  #end(error: Error | undefined): void {
    if (error) this.connection.sendFarewell();
    this.#ended.next(error);
    this.#ended.complete();
  }
}
