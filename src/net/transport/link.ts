import type { Observable } from 'rxjs';

/** A connection to one other machine. It may lose, repeat and reorder packets, but must know who is at the other end. */
export interface Link {
  send(packet: Uint8Array<ArrayBuffer>): void;
  /** Its error or completion ends the peer. */
  readonly packets$: Observable<Uint8Array | ArrayBuffer>;
}

/** Options of everything that uses a link. Times are in steps, so that no clock is needed. */
export interface LinkOptions {
  /** The steps of silence after which a peer is dropped. Before its first packet it gets six times as many. Default 300. */
  readonly timeout?: number;
  /** Only ends with the same number, modulo 256, play together. A rematch does not need one. Default 0. */
  readonly match?: number;
}
