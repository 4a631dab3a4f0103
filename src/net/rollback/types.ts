import type { Observable } from 'rxjs';
import type { MatchFrame } from '../frames';
import type { Link, LinkOptions } from '../transport/link';
import type { RollbackGame } from './game';

/** Options of {@link createRollback}. */
export interface RollbackOptions<Sample = unknown, State = unknown, Player = number> extends LinkOptions {
  /**
   * The index of this machine's player, or a list for several. With the peers', the indices run from 0 without a gap,
   * for up to eight players on four machines.
   */
  readonly player: Player;
  /** A link to each other player, by index. Players who share a machine get the same link. */
  readonly peers: Readonly<Record<number, Link>>;
  readonly game: RollbackGame<Sample, State>;
  /** The frames by which this machine's input is delayed, which hides that much lag. Default 2, at most 60. */
  readonly inputDelay?: number;
  /** The most frames that it runs past the confirmed one. Default 8, or 14 for over two machines; at most 120. */
  readonly maxPrediction?: number;
}

/** What has happened to a peer. Each player of its machine gets an event. */
export type RollbackEvent =
  | { readonly type: 'interrupted' | 'resumed'; readonly player: number }
  | {
      readonly type: 'disconnected';
      readonly player: number;
      /** The cause, unless it has left of its own accord. */
      readonly error: Error | undefined;
    }
  | {
      readonly type: 'outOfSync';
      readonly player: number;
      /** The states before this frame differ. */
      readonly frame: number;
    };

/** One machine's part in a match. `Local` is what `advance` takes: a sample, or one for each local player. */
export interface RollbackSession<Sample = unknown, Local = Sample> {
  /** The frame that runs next, which is also the number of frames so far. */
  readonly frame: number;
  /** The last frame that will never be run again; -1 at first. */
  readonly confirmedFrame: number;
  /** The frames that the last `advance` ran again. */
  readonly rollbackDepth: number;
  /** By player, the steps that a packet takes there and back. */
  readonly roundTrips: readonly number[];
  /** The players whose late packets made the last `advance` wait. Empty if it ran, or only kept pace. */
  readonly waitingFor: readonly number[];
  /** A late subscriber gets the last 16. */
  readonly events$: Observable<RollbackEvent>;
  /** Each frame as it is confirmed. All peers get the same. */
  readonly confirmed$: Observable<MatchFrame<Sample>>;
  /**
   * Call it once a fixed step. It corrects wrong predictions and runs one new frame, or gives `false` if it has to
   * wait. The sample's presses, directions and movement then go into a later frame.
   */
  advance(sample: Local): boolean;
  /** Tells the peers that this machine has left, and completes the streams. */
  dispose(): void;
}
