/** More about a call of `step`. */
export interface StepInfo {
  /** Whether this frame has been run before. Play sounds only when it has not. */
  readonly repeat: boolean;
  /** The players who have dropped out. What they held is `released` in the first such frame, and then at rest. */
  readonly absent: readonly number[];
}

/** A game that can be rewound. The same state and samples must give the same next state on every machine. */
export interface RollbackGame<Sample = unknown, State = unknown> {
  /** A copy of the whole state, which later steps do not change. */
  save(): State;
  load(state: State): void;
  /** Runs one frame, with a sample for each player. Frames count from 0. */
  step(samples: readonly Sample[], frame: number, info: StepInfo): void;
  /** A checksum of a saved state, so that peers can find out that they are out of sync. */
  checksum?(state: State): number | string;
}

export function checkGame(game: Partial<Record<keyof RollbackGame, unknown>> | undefined): void {
  if ([game?.save, game?.load, game?.step].some((method) => typeof method !== 'function'))
    throw new TypeError('A game has the methods save(), load(state) and step(samples, frame)');
}
