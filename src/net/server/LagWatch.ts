import type { Row } from '../samples';
import { DEFAULT_TIMEOUT } from '../transport/Connection';
import type { StreamSender } from '../transport/StreamSender';

/** No playable round trip has this many samples on the way. */
const TOO_MANY = 120;
/** A server that has been silent for longer is in an outage, which the timeout deals with. */
const OUTAGE = 20;
/** A server that gets this many samples in each of its steps has enough. It is then the receipts that are late. */
const ENOUGH = 0.95;

/** Ends a connection whose server answers, but gets the samples more slowly than they are made. */
export class LagWatch {
  readonly #stream: StreamSender<Row>;
  /** The server's counts when the lag began. */
  #stepsBefore = 0;
  #receivedBefore = 0;
  #laggingFor = 0;
  #worst = 0;

  constructor(stream: StreamSender<Row>) {
    this.#stream = stream;
  }

  /** Call it once a step. */
  step(): void {
    const { connection, track, received, theirSteps } = this.#stream;
    const behind = track.length - received;
    if (behind <= TOO_MANY) return this.#reset();
    const isGrowing = behind > this.#worst;
    this.#worst = Math.max(this.#worst, behind);
    if (!connection.heard || connection.silence > OUTAGE) return;
    this.#laggingFor++;

    const serverSteps = theirSteps - this.#stepsBefore;
    const hasLasted = Math.min(this.#laggingFor, serverSteps) > Math.max(DEFAULT_TIMEOUT, connection.timeout);
    const isStarved = received - this.#receivedBefore < serverSteps * ENOUGH;
    if (!isGrowing || !hasLasted || !isStarved) return;
    connection.drop(
      `the link cannot carry the samples: the server is ${behind} behind, and falling further back. ` +
        'Fewer actions or a coarser precision need less',
    );
  }

  #reset(): void {
    this.#stepsBefore = this.#stream.theirSteps;
    this.#receivedBefore = this.#stream.received;
    this.#laggingFor = 0;
    this.#worst = 0;
  }
}
