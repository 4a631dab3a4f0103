import { AsyncSubject, type Observable } from 'rxjs';
import type { ByteReader, ByteWriter } from '../../formats/bytes';
import { shielded } from '../../devices/faults';
import { Connection } from './Connection';
import type { Link, LinkOptions } from './link';
import { readRanges } from './ranges';
import { Resender } from './Resender';
import { MAX_WAITING, type Stream } from './Stream';
import { SequenceBuffer } from './SequenceBuffer';

/** Applied items are kept this long, because the server's state can arrive later than its ack. */
const KEPT_ITEMS = 128;
const MAX_UNAPPLIED = 4096;

/** The sending end of a stream. */
export class StreamSender<Item> {
  /** How many items the receiver has, and how many of those it has taken. */
  received = 0;
  applied = 0;
  /** The receiver's step count, as of its latest ack. */
  remoteSteps = -1;
  readonly buffer: SequenceBuffer<Item>;
  readonly connection: Connection;
  readonly ended$: Observable<Error | undefined>;
  readonly #ended = new AsyncSubject<Error | undefined>();
  readonly #resender: Resender<Item>;
  #steps = 0;

  constructor(stream: Stream<Item>, link: Link, options: LinkOptions) {
    this.ended$ = shielded(this.#ended);
    this.buffer = new SequenceBuffer(stream.codec);
    this.connection = new Connection(link, options, {
      fingerprint: stream.fingerprint,
      sends: stream.itemsKind,
      receives: stream.ackKind,
      read: (bytes) => this.#readAck(bytes),
      ended: (_, error) => this.#end(error),
    });
    this.#resender = new Resender(this.connection, this.buffer);
    this.connection.listen();
  }

  get #sendableEnd(): number {
    return Math.min(this.buffer.length, this.applied + MAX_WAITING);
  }

  push(item: Item): void {
    if (this.buffer.length - this.applied > MAX_UNAPPLIED)
      this.connection.drop(`it has not applied the last ${MAX_UNAPPLIED} samples`);
    if (!this.connection.closed) this.buffer.push(item);
  }

  /** Call it once a step, after pushing that step's items. */
  step(): void {
    const { connection } = this;
    if (connection.closed) return connection.sendDropNotice();
    this.#steps++;
    connection.step();
    if (!connection.closed) this.#resender.send(this.#writeHeader, this.received, this.#sendableEnd);
  }

  leave(): void {
    const writeLast = (bytes: ByteWriter): void => {
      this.#writeHeader(bytes);
      this.buffer.write(bytes, this.received, this.#sendableEnd);
    };
    this.connection.leave(this.#steps ? writeLast : undefined);
    this.#end(undefined);
  }

  readonly #writeHeader = (bytes: ByteWriter): void => bytes.count(this.#steps);

  #readAck(bytes: ByteReader): boolean {
    const steps = bytes.count();
    const applied = bytes.count();
    const received = applied + bytes.count();
    const ranges = readRanges(bytes, received);
    if ((ranges.at(-1)?.end ?? received) > this.#sendableEnd)
      throw new Error('it acknowledges samples in the future');
    if (steps <= this.remoteSteps) return false;
    if (applied < this.applied) throw new Error('it takes an acknowledgement back');
    this.remoteSteps = steps;
    this.applied = applied;
    this.received = received;
    this.#resender.acknowledgedRanges = ranges;
    this.buffer.forgetBefore(applied - KEPT_ITEMS);
    return true;
  }

  #end(error: Error | undefined): void {
    if (error) this.connection.sendDropNotice();
    this.#ended.next(error);
    this.#ended.complete();
  }
}
