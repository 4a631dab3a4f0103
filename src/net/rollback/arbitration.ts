import type { Peer } from './Peer';

/** Who must go because our link to a peer has ended. */
export type WhoLeaves = 'peer' | 'us' | 'undecided';

/**
 * A match needs a link between each two machines, so one end of a broken link must go, and only one. Both ends decide
 * from what the other peers say of their own links, and so come to the same result:
 *
 * - A peer that none of those we hear can reach is the one to go.
 * - Otherwise it is the end with more broken links, and then the one with the higher index.
 *
 * `others` are the rest of the peers in the match.
 */
export function decideWhoLeaves(self: number, lost: Peer, others: readonly Peer[]): WhoLeaves {
  const connected = others.filter(({ connection }) => !connection.closed);
  if (!connected.length) return 'peer';
  const reachable = connected.filter((peer) => peer.connection.hasReceived && !peer.isSilent);
  // If it is we who have gone deaf, the peers must not be set against each other.
  if (!reachable.length) return 'undecided';

  const reaches = (other: Peer, peer: Peer): boolean => !(other.links.broken & (1 << peer.machine));
  const isReached = (peer: Peer): boolean =>
    reachable.some((other) => other === peer || reaches(other, peer));
  if (!isReached(lost)) return 'peer';
  if (lost.connection.endKind === 'droppedUs') return 'us';

  const ourBroken = others.filter((peer) => peer.isBroken && isReached(peer)).length;
  const theirBroken = reachable.filter((other) => !reaches(other, lost)).length;
  if (ourBroken !== theirBroken) return ourBroken > theirBroken ? 'us' : 'peer';
  return self > lost.machine ? 'us' : 'peer';
}
