import type { Link, LinkOptions } from '../transport/link';
import { decideWhoLeaves } from './arbitration';
import type { LinkStates } from './message';
import { Peer, type PeerHost, type PeerGroupView } from './Peer';

/** In timeouts: how long a peer may stall the match. It is longer than the wait for a first packet. */
const MAX_STALL = 8;
/**
 * In timeouts: how long we wait before we leave over a broken link. The peer may have crashed instead, which the
 * others take a quarter of a timeout to report.
 */
const GRACE = 1 / 2;

/** All other machines of a rollback session, and which of them stay in the match. */
export class PeerGroup implements PeerGroupView {
  readonly all: readonly Peer[];
  readonly #host: PeerHost;
  /** The steps since we found that we must leave because of a broken link. */
  #leavingFor = 0;
  /** The steps for which the match has waited for input, since a peer was last dropped for that. */
  #stalledFor = 0;

  constructor(options: LinkOptions, host: PeerHost) {
    const { machines, self } = host.playerMap;
    this.#host = host;
    this.all = machines.flatMap(({ link }, machine) =>
      machine === self ? [] : [new Peer(machine, link as Link, options, host, this)],
    );
  }

  listen(): void {
    for (const { connection } of this.all) connection.listen();
  }

  /** Call it once a step. */
  step(wasStalled: boolean): void {
    for (const peer of this.all) peer.step();
    this.#resolveLostLinks();
    this.#stalledFor = wasStalled ? this.#stalledFor + 1 : 0;
    const [first] = this.all;
    if (!first || this.#stalledFor <= first.connection.timeout * MAX_STALL) return;
    for (const machine of this.#host.history.blockers())
      this.drop(machine, `it has held the match up for ${this.#stalledFor} steps`);
    this.#stalledFor = 0;
  }

  /** Call it in each step that could run a frame. Returns whether it may, or must wait to stay level with a peer. */
  pace(): boolean {
    const pacers = this.all.filter(({ connection }) => !connection.closed).map(({ pacer }) => pacer);
    for (const pacer of pacers) pacer.addWaitsOwed();
    if (!pacers.some(({ wantsWait }) => wantsWait)) return true;
    for (const pacer of pacers) pacer.waited();
    return false;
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

  #resolveLostLinks(): void {
    const { playerMap } = this.#host;
    const present = this.all.filter(({ isDropped }) => !isDropped);
    let staying: Peer | undefined;
    for (const lost of present.filter(({ connection }) => connection.endKind)) {
      const others = present.filter((peer) => peer !== lost && !peer.isDropped);
      const whoLeaves = decideWhoLeaves(playerMap.self, lost, others);
      if (whoLeaves === 'peer') lost.drop('its link has ended');
      if (whoLeaves === 'us') staying = lost;
    }
    this.#leavingFor = staying ? this.#leavingFor + 1 : 0;
    if (!staying) return;
    const roundTrip = Math.max(...present.map(({ pacer }) => pacer.roundTrip));
    if (this.#leavingFor <= staying.connection.timeout * GRACE + roundTrip) return;
    const reason = `${playerMap.nameOf(playerMap.self)} cannot reach ${playerMap.nameOf(staying.machine)}, and goes on alone`;
    for (const peer of present) peer.drop(reason);
  }
}
