import type { Link, LinkOptions } from '../transport/link';
import { judgeLostLink } from './arbitration';
import type { LinkStates } from './message';
import { Peer, type PeerHost, type PeerNeighbours } from './Peer';

/** In timeouts. It is longer than a peer that never speaks is waited for. */
const LONGEST_STALL = 8;
/**
 * In timeouts: how long we wait before we give way. A peer that has crashed seems for a quarter of a timeout to be in reach
 * of the others, and one that has not will have had us dropped by then.
 */
const GRACE = 1 / 2;

/** All other machines of a rollback session, and which of them stay in the match. */
export class PeerGroup implements PeerNeighbours {
  readonly all: readonly Peer[];
  readonly #host: PeerHost;
  /** The steps for which a broken link has been ours to leave for. */
  #losingFor = 0;
  /** The steps for which the match has waited for input, since a peer was last blamed for it. */
  #stalledFor = 0;

  constructor(options: LinkOptions, host: PeerHost) {
    const { machines, self } = host.seating;
    this.#host = host;
    this.all = machines.flatMap(({ link }, machine) =>
      machine === self ? [] : [new Peer(machine, link as Link, options, host, this)],
    );
  }

  get wantsWait(): boolean {
    return this.all.some(({ connection, pacer }) => !connection.closed && pacer.wantsWait);
  }

  listen(): void {
    for (const { connection } of this.all) connection.listen();
  }

  /** One of our steps has begun. */
  step(wasStalled: boolean): void {
    for (const peer of this.all) peer.step();
    this.#settleLostLinks();
    this.#stalledFor = wasStalled ? this.#stalledFor + 1 : 0;
    const [first] = this.all;
    if (!first || this.#stalledFor <= first.connection.timeout * LONGEST_STALL) return;
    for (const machine of this.#host.history.blockers())
      this.drop(machine, `it has held the match up for ${this.#stalledFor} steps`);
    this.#stalledFor = 0;
  }

  linkStates(): LinkStates {
    let silent = 0;
    let broken = 0;
    for (const { machine, isSilent, isBroken } of this.all) {
      if (isSilent) silent |= 1 << machine;
      if (isBroken) broken |= 1 << machine;
    }
    return { silent, broken };
  }

  drop(machine: number, reason: string): void {
    this.all.find((peer) => peer.machine === machine)?.drop(reason);
  }

  #settleLostLinks(): void {
    const { seating } = this.#host;
    const present = this.all.filter(({ isDropped }) => !isDropped);
    let winner: Peer | undefined;
    for (const lost of present.filter(({ connection }) => connection.ending)) {
      const others = present.filter((peer) => peer !== lost && !peer.isDropped);
      const verdict = judgeLostLink(seating.self, lost, others);
      if (verdict === 'peer') lost.drop('its link has ended');
      if (verdict === 'us') winner = lost;
    }
    this.#losingFor = winner ? this.#losingFor + 1 : 0;
    if (!winner) return;
    const roundTrip = Math.max(...present.map(({ pacer }) => pacer.roundTrip));
    if (this.#losingFor <= winner.connection.timeout * GRACE + roundTrip) return;
    const reason = `${seating.nameOf(seating.self)} cannot reach ${seating.nameOf(winner.machine)}, and goes on alone`;
    for (const peer of present) peer.drop(reason);
  }
}
