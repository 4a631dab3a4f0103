import type { ByteReader, ByteWriter } from '../../storage/bytes';
import type { Row } from '../samples';
import { Connection, type Ending } from '../transport/Connection';
import type { Link, LinkOptions } from '../transport/link';
import { ROLLBACK } from '../transport/packet';
import { Resender } from '../transport/Resender';
import type { Checksums } from './Checksums';
import type { InputHistory } from './InputHistory';
import { readMessage, writeMessage, type LinkStates, type Message } from './message';
import { Pacer } from './Pacer';
import type { Seating } from './Seating';
import type { RollbackEvent } from './types';

/** The session, as each of its peers sees it. */
export interface PeerHost {
  readonly seating: Seating;
  readonly fingerprint: number;
  readonly history: InputHistory;
  readonly checksums: Checksums;
  /** The calls of `advance` so far, and the frame that runs next. */
  position(): { readonly steps: number; readonly frame: number };
  emit(event: RollbackEvent): void;
}

/** The other peers, as each of them sees them. */
export interface PeerNeighbours {
  linkStates(): LinkStates;
  drop(machine: number, reason: string): void;
}

/** How far a peer's input can be ahead of what it has of ours. It is more than any input delay and prediction. */
const MAX_AHEAD = 256;
const INTERRUPTED_AFTER = 20;
/** The share of the timeout after which the others are told that we do not hear a peer. */
const SILENT_AFTER = 1 / 4;
const CHECKSUM_EVERY = 4;

/** The talk with one other machine of a rollback session. */
export class Peer {
  /** Whether it is out of the match. Its connection may have ended before that. */
  isDropped = false;
  /** What it has last said of its own links. */
  links: LinkStates = { silent: 0, broken: 0 };
  readonly machine: number;
  readonly connection: Connection;
  readonly pacer = new Pacer();
  readonly #host: PeerHost;
  readonly #neighbours: PeerNeighbours;
  readonly #resender: Resender<Row>;
  #serial = -1;
  #interrupted = false;

  constructor(machine: number, link: Link, options: LinkOptions, host: PeerHost, neighbours: PeerNeighbours) {
    this.machine = machine;
    this.#host = host;
    this.#neighbours = neighbours;
    this.connection = new Connection(link, options, {
      fingerprint: host.fingerprint,
      sends: ROLLBACK,
      receives: ROLLBACK,
      read: (bytes, isLast) => this.#read(bytes, isLast),
      ended: (ending, error) => this.#end(ending, error),
    });
    this.#resender = new Resender(this.connection, host.history.tracks[host.seating.self]);
  }

  get isSilent(): boolean {
    const { closed, silence, timeout } = this.connection;
    return closed || silence > timeout * SILENT_AFTER;
  }

  /** Whether either end does not hear the other. */
  get isBroken(): boolean {
    return this.isSilent || !!(this.links.silent & (1 << this.#host.seating.self));
  }

  step(): void {
    const { connection } = this;
    if (connection.closed) return;
    connection.step();
    this.pacer.step(this.#serial);
    const interrupted = connection.heard && connection.silence > INTERRUPTED_AFTER;
    if (connection.closed || interrupted === this.#interrupted) return;
    this.#interrupted = interrupted;
    for (const player of this.#players)
      this.#host.emit({ type: interrupted ? 'interrupted' : 'resumed', player });
  }

  send(): void {
    const { history, seating } = this.#host;
    if (this.isDropped) return this.connection.sendFarewell();
    if (this.connection.closed) return;
    const acknowledged = history.acknowledgedBy(this.machine);
    this.#resender.send(this.#writeHeader, acknowledged, history.tracks[seating.self].length);
  }

  /** Takes it out of the match. The reason counts only if its connection has not ended for another. */
  drop(reason: string): void {
    this.connection.drop(reason);
    this.#remove();
  }

  leave(): void {
    const { history, seating } = this.#host;
    const own = history.tracks[seating.self];
    this.connection.leave((bytes) => {
      this.#writeHeader(bytes);
      own.write(bytes, history.acknowledgedBy(this.machine), own.length);
    });
  }

  get #players(): readonly number[] {
    return this.#host.seating.machines[this.machine].players;
  }

  readonly #writeHeader = (bytes: ByteWriter): void => {
    const { seating, history, checksums } = this.#host;
    const { steps, frame } = this.#host.position();
    const { have, gone } = history.report;
    const { silent, broken } = this.#neighbours.linkStates();
    writeMessage(bytes, seating, {
      from: seating.self,
      to: this.machine,
      serial: steps,
      echo: this.#serial < 0 ? -1 : this.#serial + this.connection.silence - 1,
      frame,
      lead: this.pacer.lead,
      have,
      gone,
      silent,
      broken,
      checksum: steps % CHECKSUM_EVERY ? undefined : checksums.latest,
    });
  };

  #read(bytes: ByteReader, isLast: boolean): boolean {
    const { seating, history } = this.#host;
    const { self } = seating;
    const message = readMessage(bytes, seating);
    this.#checkRoute(message);
    const { serial, frame, have } = message;
    const horizon = Math.min(have[self], history.tracks[self].length) + MAX_AHEAD;
    const run = history.tracks[this.machine].read(bytes, horizon);
    if (frame > horizon) throw new Error(`it is at frame ${frame}, which is too far in the future`);
    // One that leaves has no more say in who else is gone.
    const isNews = serial > this.#serial && !isLast;
    if (isNews) history.check(this.machine, message);
    history.tracks[this.machine].extend(run);
    if (isNews) this.#apply(message);
    return isNews;
  }

  #checkRoute({ from, to, gone }: Message): void {
    const { seating } = this.#host;
    const route = (start: number, end: number): string =>
      `from ${seating.nameOf(start)} to ${seating.nameOf(end)}`;
    if (from !== this.machine || to !== seating.self)
      throw new Error(`it is ${route(from, to)}, on the link ${route(this.machine, seating.self)}`);
    if (gone & (1 << to)) throw new Error('it plays on with us, and counts us as gone');
  }

  #apply(message: Message): void {
    const { seating, history, checksums } = this.#host;
    const { steps, frame } = this.#host.position();
    const { serial, echo, lead, checksum } = message;
    this.#serial = serial;
    this.links = message;
    this.pacer.receive(frame - message.frame, lead, echo < 0 ? undefined : steps - echo);
    for (const gone of history.receive(this.machine, message))
      this.#neighbours.drop(gone, `${seating.nameOf(this.machine)} has lost it`);
    if (checksum) checksums.receive(this.machine, checksum);
  }

  #end(ending: Ending, error: Error | undefined): void {
    // Otherwise the link is at fault, and which of its two ends must go is decided with the other peers.
    if (ending === 'left' || ending === 'dropped') this.#remove();
    if (ending === 'dropped') this.connection.sendFarewell();
    for (const player of this.#players) this.#host.emit({ type: 'disconnected', player, error });
  }

  #remove(): void {
    if (this.isDropped) return;
    this.isDropped = true;
    this.#host.history.drop(this.machine);
  }
}
