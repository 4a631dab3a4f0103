import { DEFAULT_TIMEOUT, type Connection } from '../transport/Connection';

/** No playable round trip has this many samples on the way. */
const TOO_MANY = 120;
/** A server that has been silent for longer is in an outage, which the timeout deals with. */
const OUTAGE = 20;

/** Ends a connection whose server answers, but gets the samples more slowly than they are made. */
export class LagWatch {
  readonly #connection: Connection;
  #laggingFor = 0;
  #worst = 0;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Call it once a step, with the number of samples that the server does not have. */
  step(behind: number): void {
    const connection = this.#connection;
    if (behind <= TOO_MANY) {
      this.#laggingFor = 0;
      this.#worst = 0;
      return;
    }
    const isGrowing = behind > this.#worst;
    this.#worst = Math.max(this.#worst, behind);
    if (!connection.heard || connection.silence > OUTAGE) return;
    this.#laggingFor++;
    if (!isGrowing || this.#laggingFor <= Math.max(DEFAULT_TIMEOUT, connection.timeout)) return;
    connection.drop(
      `the link cannot carry the samples: the server is ${behind} behind, and falling further back. ` +
        'Fewer actions or a coarser precision need less',
    );
  }
}
