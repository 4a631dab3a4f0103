import { ReplaySubject, Subject, type Observable } from 'rxjs';
import { checkWhole } from '../../checks/check';
import { checkDelaySteps } from '../../checks/units';
import type { Codec } from '../Codec';
import { toMatchFrame, type MatchFrame } from '../frames';
import { Backlog } from '../queues/Backlog';
import { shielded } from '../../devices/faults';
import { Checksums } from './Checksums';
import { checkGame, type RollbackGame } from './game';
import { InputHistory } from './InputHistory';
import { PeerGroup } from './PeerGroup';
import { PlayerMap } from './PlayerMap';
import { Simulation, type PastFrame } from './Simulation';
import type { RollbackEvent, RollbackOptions, RollbackSession } from './types';

/** A confirmed frame, with the state before it. */
export interface ConfirmedFrame<State> extends PastFrame<State> {
  readonly frame: number;
  /** Only for the frames at which peers compare checksums. */
  readonly stateHash: number | undefined;
}

/** After a wait of this many steps the screen counts as frozen, and repeated presses as button mashing. */
const FROZEN_AFTER = 90;

/** What `createRollback` returns. Its extra public members are for `addSpectator`. */
export class Session<Sample, State> implements RollbackSession<Sample, Sample | readonly Sample[]> {
  rollbackDepth = 0;
  waitingFor: readonly number[] = [];
  readonly events$: Observable<RollbackEvent>;
  readonly confirmed$: Observable<MatchFrame<Sample>>;
  readonly codec: Codec<Sample>;
  readonly confirmedStates = new Subject<ConfirmedFrame<State>>();
  /** Emits at the end of each `advance`, and completes with the session. */
  readonly stepped = new Subject<void>();
  readonly #events = new ReplaySubject<RollbackEvent>(16);
  readonly #confirmed = new Subject<MatchFrame<Sample>>();
  readonly #game: RollbackGame<Sample, State>;
  readonly #playerMap: PlayerMap;
  readonly #takesList: boolean;
  readonly #inputDelay: number;
  readonly #maxPrediction: number;
  readonly #backlog: Backlog;
  readonly #history: InputHistory;
  readonly #simulation: Simulation<Sample, State>;
  readonly #checksums = new Checksums((machine, frame) => {
    for (const player of this.#playerMap.playersOf([machine]))
      this.#events.next({ type: 'outOfSync', player, frame });
  });
  readonly #peers: PeerGroup;
  #steps = 0;
  #stalledFor = 0;
  #state: 'ready' | 'advancing' | 'disposed' = 'ready';

  constructor(codec: Codec<Sample>, options: RollbackOptions<Sample, State, number | readonly number[]>) {
    const { player, peers, game, inputDelay = 2 } = options;
    const playerMap = new PlayerMap(codec, [player].flat(), peers);
    checkGame(game);
    this.events$ = shielded(this.#events);
    this.confirmed$ = shielded(this.#confirmed);
    this.codec = codec;
    this.#game = game;
    this.#playerMap = playerMap;
    this.#takesList = Array.isArray(player);
    this.#inputDelay = checkDelaySteps('inputDelay', inputDelay);
    // Among more than two, confirming a frame takes a round trip and not just the way here.
    const { maxPrediction = playerMap.machines.length > 2 ? 14 : 8 } = options;
    this.#maxPrediction = checkWhole('maxPrediction', maxPrediction, 0, 120);

    const ownCodec = playerMap.machines[playerMap.self].codec;
    this.#backlog = new Backlog(ownCodec);
    this.#history = new InputHistory(playerMap);
    this.#simulation = new Simulation(game, codec);
    for (let frame = 0; frame < inputDelay; frame++)
      this.#history.buffers[playerMap.self].push(ownCodec.rest);
    this.#peers = new PeerGroup(options, {
      playerMap,
      fingerprint: codec.fingerprint,
      history: this.#history,
      checksums: this.#checksums,
      position: () => ({ steps: this.#steps, frame: this.frame }),
      emit: (event) => this.#events.next(event),
    });
    this.#peers.listen();
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get frame(): number {
    return this.#simulation.frame;
  }

  get confirmedFrame(): number {
    return this.#simulation.first - 1;
  }

  get roundTrips(): number[] {
    return this.#playerMap.machineOf.map(
      (machine) => this.#peers.all.find((peer) => peer.machine === machine)?.pacer.roundTrip ?? 0,
    );
  }

  advance(local: Sample | readonly Sample[]): boolean {
    if (this.#state === 'advancing')
      throw new Error('advance cannot be called from inside a step or a subscriber');
    if (this.#state === 'disposed') return false;
    this.#backlog.add(this.#playerMap.joinSamples(this.#takesList ? (local as Sample[]) : [local]));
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
    this.#simulation.stop();
    for (const peer of this.#peers.all) peer.leave();
    this.stepped.complete();
    this.#events.complete();
    this.#confirmed.complete();
  }

  #advance(): boolean {
    const history = this.#history;
    const peers = this.#peers;
    this.#steps++;
    peers.step(this.#stalledFor > 0);
    this.#takeOwnInput();
    history.update();
    this.rollbackDepth = this.#simulation.correct((frame) => history.inputsAt(frame));

    const isStalled = this.frame >= history.confirmedCount + this.#maxPrediction;
    this.#stalledFor = isStalled ? this.#stalledFor + 1 : 0;
    this.waitingFor = isStalled ? this.#playerMap.playersOf(history.blockers()) : [];
    const runs = !isStalled && peers.pace() && this.#simulation.step(history.inputsAt(this.frame));
    this.#confirm();
    if (this.#state !== 'disposed') for (const peer of peers.all) peer.send();
    this.stepped.next();
    return runs;
  }

  #takeOwnInput(): void {
    const own = this.#history.buffers[this.#playerMap.self];
    if (this.#stalledFor > FROZEN_AFTER) this.#backlog.dropRepeats();
    if (own.length <= this.frame + this.#inputDelay) own.push(this.#backlog.take());
  }

  #confirm(): void {
    const game = this.#game;
    const checksums = this.#checksums;
    const end = Math.min(this.#history.confirmedCount, this.frame);
    for (let frame = this.#simulation.first; frame < end && this.#state !== 'disposed'; frame++) {
      const past = this.#simulation.confirmOldest();
      if (game.checksum) checksums.confirm(frame, () => game.checksum?.(past.state) ?? '');
      const stateHash = checksums.latest?.frame === frame ? checksums.latest.stateHash : undefined;
      // Spectators come first, as a subscriber may end the match at this frame.
      if (this.confirmedStates.observed) this.confirmedStates.next({ ...past, frame, stateHash });
      if (this.#confirmed.observed) this.#confirmed.next(toMatchFrame(this.codec, frame, past));
    }
    this.#history.forgetBefore(end);
  }
}
