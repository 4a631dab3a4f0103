import type { Peer } from './Peer';

/** Who must leave the match because our link to a peer has ended. */
export type WhoLeaves = 'peer' | 'us' | 'undecided';

/**
 * A match needs a link between each two machines, so one end of a broken link must leave, and only one. Both ends decide
 * from what the other peers say of their own links, and so come to the same result:
 *
 * - If no peer that we still receive from can reach the lost one, it leaves.
 * - Otherwise it is the end with more broken links, and then the one with the higher index.
 *
 * `others` are the rest of the peers in the match.
 */
export function decideWhoLeaves(self: number, lost: Peer, others: readonly Peer[]): WhoLeaves {
  const connected = others.filter(({ connection }) => !connection.closed);
  if (!connected.length) return 'peer';
  const reachable = connected.filter((peer) => peer.connection.hasReceived && !peer.isSilent);
  // If we receive from nobody, the fault is probably ours, and we must not get a peer dropped.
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
