import { checkWhole } from '../../checks/check';
import { beginMatch, codecOf, type Wire } from '../wire';
import { checkGame, type RollbackGame } from './game';
import { Simulation } from './Simulation';

/** A match on one machine that tests the game. */
export interface RollbackCheck<Sample = unknown> {
  /** The frame that runs next. */
  readonly frame: number;
  /** Runs one frame, with a sample for each player, and then the last few again. Throws if any turns out otherwise. */
  advance(samples: readonly Sample[]): void;
}

/**
 * Rolls back by `depth` frames (default 7) on every step, to find what would put a game out of sync: a random number,
 * the date, or something that `save` leaves out.
 *
 * ```ts
 * const check = createRollbackCheck(wire, { game });
 * check.advance([wire.sample(set), wire.rest]);
 * ```
 */
export function createRollbackCheck<Sample, State>(
  wire: Wire<Sample>,
  { game, depth = 7 }: { readonly game: RollbackGame<Sample, State>; readonly depth?: number },
): RollbackCheck<Sample> {
  checkGame(game);
  checkWhole('depth', depth, 1, 120);
  if (!game.checksum)
    throw new TypeError("A check compares states by the game's checksum(state), which is missing");
  const codec = codecOf(wire);
  const simulation = new Simulation(game, codec);
  beginMatch(wire);

  /** The checksum of the state after each frame that is kept. */
  const checksums = (): unknown[] => {
    const states = [...simulation.past.slice(1).map(({ state }) => state), game.save()];
    return states.map((state) => game.checksum?.(state));
  };
  return {
    get frame() {
      return simulation.frame;
    },
    advance(samples) {
      simulation.step({ rows: samples.map((sample) => codec.toRow(sample)), absent: [] });
      if (simulation.past.length > depth) simulation.confirmOldest();
      const { first, past } = simulation;
      const before = checksums();
      simulation.rerun(first, (frame) => past[frame - first]);
      const wrong = checksums().findIndex((sum, i) => !Object.is(sum, before[i]));
      if (wrong >= 0)
        throw new Error(
          `The game is not deterministic: frame ${first + wrong} gave another state when it was run again`,
        );
    },
  };
}
