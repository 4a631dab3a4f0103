import { ReplaySubject, Subject, type Observable } from 'rxjs';
import { checkWhole } from '../../checks/check';
import type { Codec } from '../Codec';
import type { Link, LinkOptions } from '../transport/Connection';
import type { MatchFrame } from '../frames';
import { Backlog } from '../queues/Backlog';
import { beginMatch, codecOf, type Wire } from '../wire';
import { Checksums } from './Checksums';
import { checkGame, type RollbackGame } from './game';
import { InputHistory } from './InputHistory';
import { Peer, type RollbackEvent, type PeerHost } from './Peer';
import { Simulation } from './Simulation';

/** Options of {@link createRollback}. */
export interface RollbackOptions<Sample = unknown, State = unknown> extends LinkOptions {
  /** This machine's index. With the peers', the indices run from 0 without a gap, for up to four players. */
  readonly player: number;
  /** A link to each other player, by index. */
  readonly peers: Readonly<Record<number, Link>>;
  readonly game: RollbackGame<Sample, State>;
  /** The frames by which this machine's input is put off, which hides that much lag. Default 2, at most 60. */
  readonly inputDelay?: number;
  /** The most frames that it runs past the confirmed one. Default 8, or 14 for over two players; at most 120. */
  readonly maxPrediction?: number;
}

/** One machine's part in a match. */
export interface RollbackSession<Sample = unknown> {
  /** The frame that runs next, which is also the number of frames so far. */
  readonly frame: number;
  /** The last frame that will never be run again; -1 at first. */
  readonly confirmedFrame: number;
  /** The frames that the last `advance` ran again. */
  readonly rollbackDepth: number;
  /** By player, the steps that a packet takes there and back. */
  readonly roundTrips: readonly number[];
  /** A late subscriber gets the last 16. */
  readonly events$: Observable<RollbackEvent>;
  /** Each frame as it is confirmed. All peers get the same. */
  readonly confirmed$: Observable<MatchFrame<Sample>>;
  /**
   * Call it once a fixed step. It corrects wrong predictions and runs one new frame, or gives `false` if it has to
   * wait. The sample's presses and movement then go into a later frame.
   */
  advance(sample: Sample): boolean;
  /** Tells the peers that this player has left, and completes the streams. */
  dispose(): void;
}

const MAX_PLAYERS = 4;
/** In timeouts. It is longer than a peer that never speaks is waited for. */
const LONGEST_STALL = 8;
/** After a wait of this many steps, the player is taken to be mashing buttons at a frozen screen. */
const FROZEN_AFTER = 90;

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
): RollbackSession<Sample> {
  const session = new Session(codecOf(wire), options);
  beginMatch(wire);
  return session;
}

class Session<Sample, State> implements RollbackSession<Sample> {
  rollbackDepth = 0;
  readonly events$: Observable<RollbackEvent>;
  readonly confirmed$: Observable<MatchFrame<Sample>>;
  readonly #events = new ReplaySubject<RollbackEvent>(16);
  readonly #confirmed = new Subject<MatchFrame<Sample>>();
  readonly #codec: Codec<Sample>;
  readonly #game: RollbackGame<Sample, State>;
  readonly #self: number;
  readonly #inputDelay: number;
  readonly #maxPrediction: number;
  readonly #backlog: Backlog;
  readonly #history: InputHistory;
  readonly #simulation: Simulation<Sample, State>;
  readonly #checksums = new Checksums((player, frame) =>
    this.#events.next({ type: 'outOfSync', player, frame }),
  );
  readonly #peers: readonly Peer[];
  #steps = 0;
  #stalledFor = 0;
  #state: 'ready' | 'advancing' | 'disposed' = 'ready';

  constructor(codec: Codec<Sample>, options: RollbackOptions<Sample, State>) {
    const { player, peers, game, inputDelay = 2 } = options;
    const players = countPlayers(player, peers);
    checkGame(game);
    this.events$ = this.#events.asObservable();
    this.confirmed$ = this.#confirmed.asObservable();
    this.#codec = codec;
    this.#game = game;
    this.#self = player;
    this.#inputDelay = checkWhole('inputDelay', inputDelay, 0, 60);
    // Among more than two, confirming a frame takes a round trip and not just the way here.
    this.#maxPrediction = checkWhole(
      'maxPrediction',
      options.maxPrediction ?? (players > 2 ? 14 : 8),
      0,
      120,
    );
    this.#backlog = new Backlog(codec);
    this.#history = new InputHistory(codec, player, players);
    this.#simulation = new Simulation(game, codec);
    for (let frame = 0; frame < inputDelay; frame++) this.#history.tracks[player].push(codec.rest);

    const host: PeerHost = {
      self: player,
      fingerprint: codec.fingerprint,
      history: this.#history,
      checksums: this.#checksums,
      position: () => ({ steps: this.#steps, frame: this.frame }),
      emit: (event) => this.#events.next(event),
      dropAlso: (peer, reason) => this.#drop(peer, reason),
    };
    this.#peers = Object.entries(peers).map(([index, link]) => new Peer(Number(index), link, options, host));
    for (const { connection } of this.#peers) connection.listen();
  }

  get [Symbol.toStringTag](): string {
    return 'RollbackSession';
  }

  get frame(): number {
    return this.#simulation.frame;
  }

  get confirmedFrame(): number {
    return this.#simulation.first - 1;
  }

  get roundTrips(): number[] {
    return this.#history.tracks.map(
      (_, index) => this.#peers.find(({ player }) => player === index)?.pacer.roundTrip ?? 0,
    );
  }

  advance(sample: Sample): boolean {
    if (this.#state === 'advancing')
      throw new Error('advance cannot be called from inside a step or a subscriber');
    if (this.#state === 'disposed') return false;
    this.#backlog.add(this.#codec.toRow(sample));
    this.#state = 'advancing';
    try {
      return this.#advance();
    } catch (error) {
      // The game has thrown in the middle of a frame, so its state is no longer the peers'.
      this.dispose();
      throw error;
    } finally {
      if (this.#state === 'advancing') this.#state = 'ready';
    }
  }

  dispose(): void {
    this.#state = 'disposed';
    for (const peer of this.#peers) peer.leave();
    this.#events.complete();
    this.#confirmed.complete();
  }

  #advance(): boolean {
    const history = this.#history;
    const own = history.tracks[this.#self];
    this.#steps++;
    this.#watchPeers();
    if (this.#stalledFor > FROZEN_AFTER) this.#backlog.dropRepeats();
    if (own.length <= this.frame + this.#inputDelay) own.push(this.#backlog.take());
    history.update();
    this.rollbackDepth = this.#simulation.correct((frame) => history.inputsAt(frame));

    const isStalled = this.frame >= history.safe + this.#maxPrediction;
    const runs = !isStalled && !this.#live().some(({ pacer }) => pacer.wantsWait);
    this.#stalledFor = isStalled ? this.#stalledFor + 1 : 0;
    if (runs) this.#simulation.step(history.inputsAt(this.frame));
    else for (const { pacer } of this.#peers) pacer.waited();
    this.#confirm();
    if (this.#state !== 'disposed') for (const peer of this.#peers) peer.send();
    return runs;
  }

  #live(): Peer[] {
    return this.#peers.filter(({ connection }) => !connection.closed);
  }

  #watchPeers(): void {
    const live = this.#live();
    for (const peer of live) peer.step();
    // If it is we who have gone deaf, the peers time out one by one, and must not be set against each other.
    const timedOut = live.some(({ connection }) => connection.silence > connection.silenceLimit);
    for (const { connection } of live)
      if (timedOut && connection.silence > connection.silenceLimit / 2)
        connection.fail(`it was silent for ${connection.silence} steps`);

    if (!live.length || this.#stalledFor <= live[0].connection.timeout * LONGEST_STALL) return;
    for (const player of this.#history.blockers())
      this.#drop(player, `it has held the match up for ${this.#stalledFor} steps`);
    this.#stalledFor = 0;
  }

  #drop(peer: number, reason: string): void {
    this.#peers.find(({ player }) => player === peer)?.connection.fail(reason);
  }

  #confirm(): void {
    const game = this.#game;
    const end = Math.min(this.#history.safe, this.frame);
    for (let frame = this.#simulation.first; frame < end; frame++) {
      const { state, rows, absent } = this.#simulation.settle();
      if (game.checksum) this.#checksums.confirm(frame, () => game.checksum?.(state) ?? '');
      if (this.#confirmed.observed)
        this.#confirmed.next({ frame, absent, samples: rows.map((row) => this.#codec.toSample(row)) });
    }
    this.#history.forgetBefore(end);
  }
}

function countPlayers(player: number, peers: Readonly<Record<number, Link>>): number {
  const indices = [player, ...Object.keys(peers).map(Number)].sort();
  if (indices.length <= MAX_PLAYERS && indices.every((index, i) => index === i)) return indices.length;
  throw new RangeError(
    `player and peers must be numbered from 0 up to at most ${MAX_PLAYERS - 1}, each once, not ${indices.join(', ')}`,
  );
}
