import type { ByteReader, ByteWriter } from '../../formats/bytes';
import type { Row } from '../samples';
import { Connection, type EndKind } from '../transport/Connection';
import type { Link, LinkOptions } from '../transport/link';
import { ROLLBACK } from '../transport/packet';
import { Resender } from '../transport/Resender';
import type { Checksums } from './Checksums';
import type { InputHistory } from './InputHistory';
import { readMessage, writeMessage, type LinkStates, type Message } from './message';
import { Pacer } from './Pacer';
import type { PlayerMap } from './PlayerMap';
import type { RollbackEvent } from './types';

/** What a `Peer` needs from its session. */
export interface PeerHost {
  readonly playerMap: PlayerMap;
  readonly fingerprint: number;
  readonly history: InputHistory;
  readonly checksums: Checksums;
  /** The calls of `advance` so far, and the frame that runs next. */
  position(): { readonly steps: number; readonly frame: number };
  emit(event: RollbackEvent): void;
}

/** What a `Peer` needs from its `PeerGroup`. */
export interface PeerGroupView {
  linkStates(): LinkStates;
  drop(machine: number, reason: string): void;
}

/** The most frames that a peer's input may be ahead of its ack of ours. It exceeds any input delay plus prediction. */
const MAX_AHEAD = 256;
const INTERRUPTED_AFTER = 20;
/** After this share of the timeout, we report a peer as silent to the others. */
const SILENT_AFTER = 1 / 4;
const CHECKSUM_EVERY = 4;

/** Exchanges input with one other machine of a rollback session. */
export class Peer {
  /** Whether it is out of the match. Its connection may have ended before that. */
  isDropped = false;
  /** Its latest report of its own links. */
  links: LinkStates = { silent: 0, broken: 0 };
  readonly machine: number;
  readonly connection: Connection;
  readonly pacer = new Pacer();
  readonly #host: PeerHost;
  readonly #group: PeerGroupView;
  readonly #resender: Resender<Row>;
  #sequence = -1;
  #interrupted = false;

  constructor(machine: number, link: Link, options: LinkOptions, host: PeerHost, group: PeerGroupView) {
    this.machine = machine;
    this.#host = host;
    this.#group = group;
    this.connection = new Connection(link, options, {
      fingerprint: host.fingerprint,
      sends: ROLLBACK,
      receives: ROLLBACK,
      read: (bytes, isLast) => this.#read(bytes, isLast),
      checkOpening: (bytes) => this.#checkRoute(readMessage(bytes, host.playerMap)),
      ended: (endKind, error) => this.#end(endKind, error),
    });
    this.#resender = new Resender(this.connection, host.history.buffers[host.playerMap.self]);
  }

  get isSilent(): boolean {
    const { closed, silentSteps, timeout } = this.connection;
    return closed || silentSteps > timeout * SILENT_AFTER;
  }

  /** Whether the link is silent in either direction. */
  get isBroken(): boolean {
    return this.isSilent || !!(this.links.silent & (1 << this.#host.playerMap.self));
  }

  step(): void {
    const { connection } = this;
    if (connection.closed) return;
    connection.step();
    this.pacer.step(this.#sequence);
    const interrupted = connection.hasReceived && connection.silentSteps > INTERRUPTED_AFTER;
    if (connection.closed || interrupted === this.#interrupted) return;
    this.#interrupted = interrupted;
    for (const player of this.#players)
      this.#host.emit({ type: interrupted ? 'interrupted' : 'resumed', player });
  }

  send(): void {
    const { history, playerMap } = this.#host;
    if (this.isDropped) return this.connection.sendDropNotice();
    if (this.connection.closed) return;
    const acknowledged = history.acknowledgedBy(this.machine);
    this.#resender.send(this.#writeHeader, acknowledged, history.buffers[playerMap.self].length);
  }

  /** Removes it from the match. The reason is used only if its connection is still open. */
  drop(reason: string): void {
    this.connection.drop(reason);
    this.#remove();
  }

  leave(): void {
    const { history, playerMap } = this.#host;
    const own = history.buffers[playerMap.self];
    this.connection.leave((bytes) => {
      this.#writeHeader(bytes);
      own.write(bytes, history.acknowledgedBy(this.machine), own.length);
    });
  }

  get #players(): readonly number[] {
    return this.#host.playerMap.machines[this.machine].players;
  }

  readonly #writeHeader = (bytes: ByteWriter): void => {
    const { playerMap, history, checksums } = this.#host;
    const { steps, frame } = this.#host.position();
    const { received, dropped } = history.report;
    const { silent, broken } = this.#group.linkStates();
    writeMessage(bytes, playerMap, {
      from: playerMap.self,
      to: this.machine,
      sequence: steps,
      echo: this.#sequence < 0 ? -1 : this.#sequence + this.connection.silentSteps - 1,
      frame,
      lead: this.pacer.lead,
      received,
      dropped,
      silent,
      broken,
      checksum: steps % CHECKSUM_EVERY ? undefined : checksums.latest,
    });
  };

  #read(bytes: ByteReader, isLast: boolean): boolean {
    const { playerMap, history } = this.#host;
    const { self } = playerMap;
    const message = readMessage(bytes, playerMap);
    this.#checkRoute(message);
    const { sequence, frame, received } = message;
    const maxFrame = Math.min(received[self], history.buffers[self].length) + MAX_AHEAD;
    const run = history.buffers[this.machine].read(bytes, maxFrame);
    const known = history.buffers[this.machine].length - run.start;
    for (let i = Math.max(0, known); i < run.items.length; i++) this.#checkBounds(run.items[i]);
    if (frame > maxFrame) throw new Error(`it is at frame ${frame}, which is too far in the future`);
    // A peer that is leaving does not get to drop others, so its last report is ignored.
    const isNew = sequence > this.#sequence && !isLast;
    if (isNew) history.check(this.machine, message);
    history.buffers[this.machine].extend(run);
    if (isNew) this.#apply(message);
    return isNew;
  }

  /** All peers must step on the same numbers, so a value that is too large cannot be cut here, as a server cuts it. */
  #checkBounds(row: Row): void {
    const excess = this.#host.playerMap.machines[this.machine].codec.findExcess(row);
    if (excess)
      throw new Error(
        `${excess.name} is more than its bindings can give. If the peers' bindings differ, give the wire a maxLength for it`,
      );
  }

  #checkRoute({ from, to, dropped }: Message): void {
    const { playerMap } = this.#host;
    const route = (start: number, end: number): string =>
      `from ${playerMap.nameOf(start)} to ${playerMap.nameOf(end)}`;
    if (from !== this.machine || to !== playerMap.self)
      throw new Error(`it is ${route(from, to)}, on the link ${route(this.machine, playerMap.self)}`);
    if (dropped & (1 << to)) throw new Error('it plays on with us, and counts us as gone');
  }

  #apply(message: Message): void {
    const { playerMap, history, checksums } = this.#host;
    const { steps, frame } = this.#host.position();
    const { sequence, echo, lead, checksum } = message;
    this.#sequence = sequence;
    this.links = message;
    this.pacer.receive(frame - message.frame, lead, echo < 0 ? undefined : steps - echo);
    for (const machine of history.receive(this.machine, message))
      this.#group.drop(machine, `${playerMap.nameOf(this.machine)} has lost it`);
    if (checksum) checksums.receive(this.machine, checksum);
  }

  #end(endKind: EndKind, error: Error | undefined): void {
    // Otherwise the link is at fault, and which of its two ends must go is decided with the other peers.
    if (endKind === 'left' || endKind === 'dropped') this.#remove();
    if (endKind === 'dropped') this.connection.sendDropNotice();
    for (const player of this.#players) this.#host.emit({ type: 'disconnected', player, error });
  }

  #remove(): void {
    if (this.isDropped) return;
    this.isDropped = true;
    this.#host.history.drop(this.machine);
  }
}
