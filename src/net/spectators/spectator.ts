import { AsyncSubject, Subject, type Observable } from 'rxjs';
import { checkWhole } from '../../checks/check';
import type { Codec } from '../Codec';
import { toMatchFrame, type MatchFrame } from '../frames';
import { hashChecksum } from '../rollback/Checksums';
import { checkGame, type RollbackGame } from '../rollback/game';
import type { Link, LinkOptions } from '../transport/link';
import { Playout } from '../transport/Playout';
import { StreamReceiver } from '../transport/StreamReceiver';
import { codecOf, type Wire } from '../wire';
import { shielded } from '../../devices/faults';
import { FrameReader, type ReceivedFrame } from './FrameReader';
import { frameStream } from './frameStream';
import { deserializeJson } from './jsonState';

/** Each frame of a backlog is run and shown, so it is worked off gently. */
const CATCH_UP_SHARE = 16;

/** Options of {@link createSpectator}. */
export interface SpectatorOptions<Sample = unknown, State = unknown> extends LinkOptions {
  /** To the peer that calls `addSpectator`. */
  readonly link: Link;
  readonly game: RollbackGame<Sample, State>;
  /** How many frames it buffers, so that jitter of up to that many steps does not show. Default 6. */
  readonly delay?: number;
  /** The most frames that one `advance` runs while it catches up. Default 8. */
  readonly maxCatchUp?: number;
  /** Undoes the `serialize` of `addSpectator`. Default: JSON. */
  deserialize?(this: void, bytes: Uint8Array): State;
}

/** A live view of a match. It runs confirmed frames only, and so never rolls back. */
export interface Spectator<Sample = unknown> {
  /** The frame that runs next; `undefined` until the game has been given the state of the match. */
  readonly frame: number | undefined;
  /** The frames that have come and not yet run. */
  readonly behind: number;
  /** Each frame as it runs. */
  readonly confirmed$: Observable<MatchFrame<Sample>>;
  /** Emits once, after the last frame that has come: the cause, or `undefined` if either end has left. */
  readonly ended$: Observable<Error | undefined>;
  /** Call it once a fixed step. It runs one frame, or several if it is behind, or gives `false` if it has none. */
  advance(): boolean;
  dispose(): void;
}

/** With this many frames waiting, we stop taking more, which makes the peer hold back the rest. */
const MAX_BEHIND = 1024;

/**
 * Watches a rollback match through one of its peers, from whenever that peer calls `addSpectator`.
 *
 * ```ts
 * const spectator = createSpectator(wire, { link, game });
 * spectator.advance(); // once a fixed step
 * ```
 */
export function createSpectator<Sample, State>(
  wire: Wire<Sample>,
  options: SpectatorOptions<Sample, State>,
): Spectator<Sample> {
  return new SpectatorSession(codecOf(wire), options);
}

class SpectatorSession<Sample, State> implements Spectator<Sample> {
  frame: number | undefined;
  readonly confirmed$: Observable<MatchFrame<Sample>>;
  readonly ended$: Observable<Error | undefined>;
  readonly #confirmed = new Subject<MatchFrame<Sample>>();
  readonly #ended = new AsyncSubject<Error | undefined>();
  readonly #codec: Codec<Sample>;
  readonly #game: RollbackGame<Sample, State>;
  readonly #deserialize: (bytes: Uint8Array) => State;
  readonly #maxCatchUp: number;
  readonly #playout: Playout;
  readonly #reader: FrameReader;
  readonly #stream: StreamReceiver<Uint8Array>;
  /** The error that ended the connection, if any. */
  #error: Error | undefined;
  #isOver = false;

  constructor(codec: Codec<Sample>, options: SpectatorOptions<Sample, State>) {
    const { link, game, delay = 6, maxCatchUp = 8, deserialize } = options;
    checkGame(game);
    this.confirmed$ = shielded(this.#confirmed);
    this.ended$ = shielded(this.#ended);
    this.#codec = codec;
    this.#game = game;
    this.#deserialize = deserialize ?? ((bytes) => deserializeJson(bytes) as State);
    this.#maxCatchUp = checkWhole('maxCatchUp', maxCatchUp, 2);
    this.#playout = new Playout(checkWhole('delay', delay, 0, 600), CATCH_UP_SHARE);
    this.#reader = new FrameReader(codec);
    this.#stream = new StreamReceiver(frameStream(codec), link, options, (error) => {
      this.#error = error;
    });
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get behind(): number {
    return this.#reader.frames.length;
  }

  advance(): boolean {
    const stream = this.#stream;
    if (!this.#isOver) this.#receive();
    stream.step();
    const first = this.frame;
    try {
      const due = Math.min(this.#maxCatchUp, this.#playout.countDue(this.behind));
      for (const frame of this.#reader.frames.splice(0, due)) if (!this.#isOver) this.#run(frame);
    } catch (error) {
      // The game has thrown in the middle of a frame, so its state is no longer that of the match.
      this.dispose();
      throw error;
    }
    if (stream.connection.closed && !stream.waiting && !this.behind) this.#finish(this.#error);
    return this.frame !== first;
  }

  dispose(): void {
    this.#stream.leave();
    this.#finish(undefined);
  }

  #receive(): void {
    const reader = this.#reader;
    try {
      while (this.#stream.waiting && this.behind < MAX_BEHIND) reader.add(this.#stream.take());
      if (this.frame !== undefined || !reader.start) return;
      const state = this.#deserialize(reader.start.state);
      if (this.#isOver) return;
      this.#game.load(state);
      this.frame = reader.start.frame;
    } catch (cause) {
      this.#fail(`its match cannot be read: ${(cause as Error).message}`, cause);
    }
  }

  #run(received: ReceivedFrame): void {
    const game = this.#game;
    const played = toMatchFrame(this.#codec, this.frame ?? 0, received);
    const { frame, samples, absent } = played;
    if (!this.#isInSync(received)) return this.#fail(`the spectator is out of sync before frame ${frame}`);
    if (this.#isOver) return;
    game.step(samples, frame, { repeat: false, absent });
    this.frame = frame + 1;
    this.#confirmed.next(played);
  }

  #isInSync({ stateHash }: ReceivedFrame): boolean {
    const game = this.#game;
    if (stateHash === undefined || !game.checksum) return true;
    const state = game.save();
    return this.#isOver || hashChecksum(game.checksum(state)) === stateHash;
  }

  #fail(reason: string, cause?: unknown): void {
    this.#stream.connection.drop(reason, cause);
    this.#finish(new Error(`A peer was dropped: ${reason}`, { cause }));
  }

  #finish(error: Error | undefined): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#reader.frames.length = 0;
    this.#confirmed.complete();
    this.#ended.next(error);
    this.#ended.complete();
  }
}
