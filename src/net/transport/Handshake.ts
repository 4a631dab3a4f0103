import type { Link } from './link';
import { DROPPED, LAST, MAX_ID, NOBODY, type Envelope } from './packet';

/** What a `Handshake` needs from its connection. */
export interface HandshakeHost {
  /** Throws if the sender cannot play with us. */
  checkPurpose(envelope: Envelope): void;
  /** The same for the body of a packet that is not read, since it comes before the handshake. */
  checkOpening(): void;
  /** Forgets all that was read. With it, a sender's packets are read without waiting for the handshake. */
  readonly restart: (() => void) | undefined;
  /** Somebody who is not the peer has addressed us. */
  onRival(): void;
}

/** The links that have carried a connection, and their streams, which a game may put in a new object. */
const used = /* @__PURE__ */ new WeakSet<object>();

/**
 * Finds the peer of one connection, on a link that may still deliver the packets of earlier ones.
 *
 * Each end has a random id, and addresses its packets to the last id that it has heard. A packet that is addressed to
 * us must have been sent since we began, so its sender is our peer. That needs no memory, and so outlasts a reload.
 */
export class Handshake {
  readonly id = 1 + (crypto.getRandomValues(new Uint32Array(1))[0] % MAX_ID);
  isDone = false;
  readonly #host: HandshakeHost;
  /** The peer or, until there is one, whoever was heard last. */
  #heard = NOBODY;
  /** Whose packets have been read before the handshake. */
  #earlySender: number | undefined;
  /** Whether the link shows any sign of an earlier match. If so, a packet to nobody is not trusted. */
  #hasHistory: boolean;

  constructor(link: Link, host: HandshakeHost) {
    this.#host = host;
    this.#hasHistory = used.has(link) || used.has(link.packets$);
    used.add(link).add(link.packets$);
  }

  /** An ack must go to the sender whose items it counts. */
  get addressee(): number {
    return this.#earlySender ?? this.#heard;
  }

  /** Whether to read a packet. Throws if its sender cannot play with us. */
  admits(envelope: Envelope): boolean {
    const { from, to } = envelope;
    if (this.isDone) return this.#admitsLater(envelope);
    this.#heard = from;
    if (to === NOBODY) return !this.#hasHistory && this.#admitsOpening(envelope);
    if (to !== this.id) {
      this.#hasHistory = true;
      if (from === this.#earlySender) this.#forgetEarlySender();
      return false;
    }
    this.#host.checkPurpose(envelope);
    if (from !== this.#earlySender) this.#forgetEarlySender();
    this.#earlySender = undefined;
    this.isDone = true;
    return true;
  }

  #admitsLater(envelope: Envelope): boolean {
    const { from, to } = envelope;
    if (from !== this.#heard && to === this.id) this.#host.onRival();
    if (from !== this.#heard || (to !== this.id && to !== NOBODY)) return false;
    this.#host.checkPurpose(envelope);
    return true;
  }

  #admitsOpening(envelope: Envelope): boolean {
    const { kind, from } = envelope;
    this.#host.checkPurpose(envelope);
    if (this.#host.restart) {
      this.#earlySender ??= from;
      return from === this.#earlySender;
    }
    if (kind === DROPPED || kind & LAST) return true;
    this.#host.checkOpening();
    return false;
  }

  /** Its packets were those of an earlier match. */
  #forgetEarlySender(): void {
    if (this.#earlySender !== undefined) this.#host.restart?.();
    this.#earlySender = undefined;
  }
}
