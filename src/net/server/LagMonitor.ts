import type { Row } from '../samples';
import { DEFAULT_TIMEOUT } from '../transport/Connection';
import type { StreamSender } from '../transport/StreamSender';

/** More samples than any playable round trip has in flight. */
const MAX_UNACKNOWLEDGED = 120;
/** A server that is silent for longer is in an outage, which is left to the timeout. */
const OUTAGE_AFTER = 20;
/** If the server receives this many samples a step, the link is wide enough and only the acks are late. */
const MIN_SAMPLES_PER_STEP = 0.95;

/** Ends a connection whose server answers, but gets the samples more slowly than they are made. */
export class LagMonitor {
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
    const { connection, buffer, received, remoteSteps } = this.#stream;
    const behind = buffer.length - received;
    if (behind <= MAX_UNACKNOWLEDGED) return this.#reset();
    const isGrowing = behind > this.#worst;
    this.#worst = Math.max(this.#worst, behind);
    if (!connection.hasReceived || connection.silentSteps > OUTAGE_AFTER) return;
    this.#laggingFor++;

    const serverSteps = remoteSteps - this.#stepsBefore;
    const hasLasted = Math.min(this.#laggingFor, serverSteps) > Math.max(DEFAULT_TIMEOUT, connection.timeout);
    const isStarved = received - this.#receivedBefore < serverSteps * MIN_SAMPLES_PER_STEP;
    if (!isGrowing || !hasLasted || !isStarved) return;
    connection.drop(
      `the link cannot carry the samples: the server is ${behind} behind, and falling further back. ` +
        'Fewer actions or a coarser precision need less',
    );
  }

  #reset(): void {
    this.#stepsBefore = this.#stream.remoteSteps;
    this.#receivedBefore = this.#stream.received;
    this.#laggingFor = 0;
    this.#worst = 0;
  }
}
