import type { ByteReader, ByteWriter } from '../../formats/bytes';
import { Connection } from './Connection';
import type { Link, LinkOptions } from './link';
import { writeRanges } from './ranges';
import { MAX_WAITING, type Stream } from './Stream';
import { SequenceBuffer } from './SequenceBuffer';

/** The receiving end of a stream. Items are taken from it in order. */
export class StreamReceiver<Item> {
  /** The number of items that have been taken. */
  applied = 0;
  readonly connection: Connection;
  readonly #onEnd: (error: Error | undefined) => void;
  #buffer: SequenceBuffer<Item>;
  #steps = 0;
  #remoteSteps = -1;

  /** `onEnd` is called once. Items that have come can still be taken after it. */
  constructor(
    stream: Stream<Item>,
    link: Link,
    options: LinkOptions,
    onEnd: (error: Error | undefined) => void,
  ) {
    this.#buffer = new SequenceBuffer(stream.codec);
    this.#onEnd = onEnd;
    const restart = (): void => {
      this.#buffer = new SequenceBuffer(stream.codec);
      this.applied = 0;
      this.#remoteSteps = -1;
    };
    this.connection = new Connection(link, options, {
      fingerprint: stream.fingerprint,
      sends: stream.ackKind,
      receives: stream.itemsKind,
      read: (bytes) => this.#read(bytes),
      restart: stream.canRestart ? restart : undefined,
      ended: (_, error) => {
        if (error) this.connection.sendDropNotice();
        onEnd(error);
      },
    });
    this.connection.listen();
  }

  get waiting(): number {
    return this.#buffer.length - this.applied;
  }

  take(): Item {
    const item = this.#buffer.at(this.applied);
    this.applied++;
    return item;
  }

  /** Call it once a step, after taking that step's items. */
  step(): void {
    const { connection } = this;
    this.#buffer.forgetBefore(this.applied);
    if (connection.closed) return connection.sendDropNotice();
    this.#steps++;
    connection.step();
    if (!connection.closed && connection.maySend) connection.send(this.#writeAck);
  }

  leave(): void {
    if (this.connection.closed) return;
    this.connection.leave(this.#steps ? this.#writeAck : undefined);
    this.#onEnd(undefined);
  }

  readonly #writeAck = (bytes: ByteWriter): void => {
    bytes.count(this.#steps);
    bytes.count(this.applied);
    bytes.count(this.waiting);
    writeRanges(bytes, this.#buffer.earlyRanges, this.#buffer.length);
  };

  #read(bytes: ByteReader): boolean {
    const steps = bytes.count();
    this.#buffer.extend(this.#buffer.read(bytes, this.applied + MAX_WAITING));
    if (steps <= this.#remoteSteps) return false;
    this.#remoteSteps = steps;
    return true;
  }
}
