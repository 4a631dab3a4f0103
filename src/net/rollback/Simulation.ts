import type { Codec } from '../Codec';
import type { FrameInputs } from '../frames';
import type { Row } from '../samples';
import type { RollbackGame } from './game';

export interface PastFrame<State> extends FrameInputs {
  /** The state before the frame ran. */
  readonly state: State;
}

/** Runs a game's frames, and keeps those that may have to be run again. */
export class Simulation<Sample, State> {
  /** The frame that runs next. */
  frame = 0;
  /** `undefined` once it has been stopped, which can happen inside any call of the game. */
  #game: RollbackGame<Sample, State> | undefined;
  readonly #codec: Codec<Sample>;
  readonly #past: PastFrame<State>[] = [];

  constructor(game: RollbackGame<Sample, State>, codec: Codec<Sample>) {
    this.#game = game;
    this.#codec = codec;
  }

  /** The earliest frame that can still be run again. */
  get first(): number {
    return this.frame - this.#past.length;
  }

  get past(): readonly PastFrame<State>[] {
    return this.#past;
  }

  /** From now on the game is not called, not even for the rest of a rollback. */
  stop(): void {
    this.#game = undefined;
  }

  /** Returns whether the frame has run. */
  step(inputs: FrameInputs): boolean {
    const past = this.#run(this.frame, inputs, false);
    if (!past) return false;
    this.#past.push(past);
    this.frame++;
    return true;
  }

  /** Rolls back to the first mispredicted frame. Returns the number of frames that ran again. */
  correct(inputsAt: (frame: number) => FrameInputs): number {
    const { first } = this;
    const wrong = this.#past.findIndex((past, i) => !isSame(past, inputsAt(first + i)));
    if (wrong < 0) return 0;
    this.rerun(first + wrong, inputsAt);
    return this.#past.length - wrong;
  }

  rerun(from: number, inputsAt: (frame: number) => FrameInputs): void {
    const { first } = this;
    this.#game?.load(this.#past[from - first].state);
    for (let frame = from; frame < this.frame; frame++) {
      const past = this.#run(frame, inputsAt(frame), true);
      if (!past) return;
      this.#past[frame - first] = past;
    }
  }

  /** Removes and returns the earliest frame, which can then no longer be run again. */
  confirmOldest(): PastFrame<State> {
    const [past] = this.#past.splice(0, 1);
    return past;
  }

  #run(frame: number, { rows, absent }: FrameInputs, repeat: boolean): PastFrame<State> | undefined {
    const state = this.#game?.save() as State;
    if (!this.#game) return undefined;
    const samples = rows.map((row) => this.#codec.toSample(row));
    this.#game.step(samples, frame, { repeat, absent });
    return { state, rows, absent };
  }
}

function isSame(a: FrameInputs, b: FrameInputs): boolean {
  const isSameRow = (row: Row, player: number): boolean =>
    row.every((value, i) => value === b.rows[player][i]);
  return a.absent.length === b.absent.length && a.rows.every(isSameRow);
}
