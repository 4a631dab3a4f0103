import type { ByteReader, ByteWriter } from '../../storage/bytes';
import { Connection } from './Connection';
import type { Link, LinkOptions } from './link';
import { writeRanges } from './ranges';
import { MAX_WAITING, type Stream } from './Stream';
import { Track } from './Track';

/** The end of a stream that items are taken from, in order. */
export class StreamReceiver<Item> {
  /** The items that have been taken. */
  applied = 0;
  readonly connection: Connection;
  readonly #track: Track<Item>;
  readonly #onEnd: (error: Error | undefined) => void;
  #steps = 0;
  #theirSteps = -1;

  /** `onEnd` is called once. Items that have come can still be taken after it. */
  constructor(
    stream: Stream<Item>,
    link: Link,
    options: LinkOptions,
    onEnd: (error: Error | undefined) => void,
  ) {
    this.#track = new Track(stream.codec);
    this.#onEnd = onEnd;
    this.connection = new Connection(link, options, {
      fingerprint: stream.fingerprint,
      sends: stream.receiptKind,
      receives: stream.itemsKind,
      read: (bytes) => this.#read(bytes),
      ended: (_, error) => {
        if (error) this.connection.sendFarewell();
        onEnd(error);
      },
    });
    this.connection.listen();
  }

  get waiting(): number {
    return this.#track.length - this.applied;
  }

  take(): Item {
    const item = this.#track.at(this.applied);
    this.applied++;
    return item;
  }

  /** Call it once a step, after taking that step's items. */
  step(): void {
    const { connection } = this;
    this.#track.forgetBefore(this.applied);
    if (connection.closed) return connection.sendFarewell();
    this.#steps++;
    connection.step();
    if (!connection.closed && connection.maySend) connection.send(this.#writeReceipt);
  }

  leave(): void {
    if (this.connection.closed) return;
    this.connection.leave(this.#steps ? this.#writeReceipt : undefined);
    this.#onEnd(undefined);
  }

  readonly #writeReceipt = (bytes: ByteWriter): void => {
    bytes.count(this.#steps);
    bytes.count(this.applied);
    bytes.count(this.waiting);
    writeRanges(bytes, this.#track.earlyRanges, this.#track.length);
  };

  #read(bytes: ByteReader): boolean {
    const steps = bytes.count();
    this.#track.extend(this.#track.read(bytes, this.applied + MAX_WAITING));
    if (steps <= this.#theirSteps) return false;
    this.#theirSteps = steps;
    return true;
  }
}
