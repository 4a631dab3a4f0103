import type { Peer } from './Peer';

/** Who must go because our link to a peer has ended. */
export type Verdict = 'peer' | 'us' | 'undecided';

/**
 * A match needs a link between each two machines, so one end of a broken link must go, and only one. Both ends decide
 * from what the other peers say of their own links, and so come to the same result:
 *
 * - A peer that none of those we hear can reach is the one to go.
 * - Otherwise it is the end with more broken links, and then the one with the higher index.
 *
 * `others` are the rest of the peers in the match.
 */
export function judgeLostLink(self: number, lost: Peer, others: readonly Peer[]): Verdict {
  const connected = others.filter(({ connection }) => !connection.closed);
  if (!connected.length) return 'peer';
  const witnesses = connected.filter((peer) => peer.connection.heard && !peer.isSilent);
  // If it is we who have gone deaf, the peers must not be set against each other.
  if (!witnesses.length) return 'undecided';

  const reaches = (witness: Peer, peer: Peer): boolean => !(witness.links.broken & (1 << peer.machine));
  const isReached = (peer: Peer): boolean =>
    witnesses.some((witness) => witness === peer || reaches(witness, peer));
  if (!isReached(lost)) return 'peer';
  if (lost.connection.ending === 'droppedUs') return 'us';

  const ourBroken = others.filter((peer) => peer.isBroken && isReached(peer)).length;
  const theirBroken = witnesses.filter((witness) => !reaches(witness, lost)).length;
  if (ourBroken !== theirBroken) return ourBroken > theirBroken ? 'us' : 'peer';
  return self > lost.machine ? 'us' : 'peer';
}
