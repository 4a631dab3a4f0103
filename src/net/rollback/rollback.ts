import { checkOptions } from '../../checks/options';
import { beginMatch, codecOf, type Wire } from '../wire';
import { Session } from './Session';
import type { RollbackOptions, RollbackSession } from './types';

/**
 * Starts a match with several players on this machine. `advance` takes their samples, in the order of `player`.
 *
 * ```ts
 * const session = createRollback(wire, { player: [0, 1], peers: { 2: link, 3: link }, game });
 * session.advance([wire.sample(set), wire.sample(player)]); // once a fixed step
 * ```
 */
export function createRollback<Sample, State>(
  wire: Wire<Sample>,
  options: RollbackOptions<Sample, State, readonly number[]>,
): RollbackSession<Sample, readonly Sample[]>;
/**
 * Starts a match of two to four peers that plays at once on predicted input, and rewinds when the real one differs.
 *
 * ```ts
 * const session = createRollback(wire, { player: 0, peers: { 1: link }, game });
 * session.advance(wire.sample(set)); // once a fixed step
 * ```
 */
export function createRollback<Sample, State>(
  wire: Wire<Sample>,
  options: RollbackOptions<Sample, State>,
): RollbackSession<Sample>;
export function createRollback<Sample, State>(
  wire: Wire<Sample>,
  options: RollbackOptions<Sample, State, number | readonly number[]>,
): RollbackSession<Sample, Sample | readonly Sample[]> {
  checkOptions('createRollback', options, [
    'player',
    'peers',
    'game',
    'inputDelay',
    'maxPrediction',
    'timeout',
    'match',
  ]);
  const session = new Session(codecOf(wire), options);
  beginMatch(wire);
  return session;
}
