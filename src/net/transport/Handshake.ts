import type { Link } from './link';
import { MAX_ID, NOBODY, type Envelope } from './packet';

/**
 * What a packet is to a connection:
 * - `'ours'`: it is from the peer.
 * - `'opening'`: it is from somebody who has heard of nobody, on a link that shows no sign of an earlier match.
 * - `'rival'`: it is from somebody who has heard us, but who came too early or too late to be the peer.
 * - `'other'`: it may be a late one of an earlier match.
 */
export type Standing = 'ours' | 'opening' | 'rival' | 'other';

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
  /** Whom to address. Until `isDone`, that is whoever was heard last. */
  peerId = NOBODY;
  isDone = false;
  #hasHistory: boolean;

  constructor(link: Link) {
    this.#hasHistory = used.has(link) || used.has(link.packets$);
    used.add(link).add(link.packets$);
  }

  /** Notes the sender of a packet, and tells how far to trust it. */
  hear({ from, to }: Envelope): Standing {
    if (this.isDone && from !== this.peerId) return to === this.id ? 'rival' : 'other';
    if (this.isDone) return to === this.id || to === NOBODY ? 'ours' : 'other';
    this.peerId = from;
    if (to === this.id) return 'ours';
    if (to !== NOBODY) this.#hasHistory = true;
    return this.#hasHistory ? 'other' : 'opening';
  }
}
