import type { ByteReader, ByteWriter } from '../../storage/bytes';
import { Connection, ROLLBACK, type Link, type LinkOptions } from '../transport/Connection';
import type { Checksums } from './Checksums';
import type { InputHistory } from './InputHistory';
import { readMessage, writeMessage, type Message } from './message';
import { Pacer } from './Pacer';

/** What has happened to a peer. */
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

/** The session, as each of its peers sees it. */
export interface PeerHost {
  readonly self: number;
  readonly fingerprint: number;
  readonly history: InputHistory;
  readonly checksums: Checksums;
  /** The calls of `advance` so far, and the frame that runs next. */
  position(): { readonly steps: number; readonly frame: number };
  emit(event: RollbackEvent): void;
  dropAlso(player: number, reason: string): void;
}

/** How far a peer's input can be ahead of what it has of ours. It is more than any input delay and prediction. */
const MAX_AHEAD = 256;
const INTERRUPTED_AFTER = 20;
/** A peer that has been dropped is told so for this many steps, as any one packet may be lost. */
const FAREWELLS = 10;
const CHECKSUM_EVERY = 4;

/** The talk with one peer of a rollback session. */
export class Peer {
  readonly player: number;
  readonly connection: Connection;
  readonly pacer = new Pacer();
  readonly #host: PeerHost;
  #serial = -1;
  #interrupted = false;
  #farewells = FAREWELLS;

  constructor(player: number, link: Link, options: LinkOptions, host: PeerHost) {
    this.player = player;
    this.#host = host;
    this.connection = new Connection(link, options, {
      fingerprint: host.fingerprint,
      sends: ROLLBACK,
      receives: ROLLBACK,
      read: (bytes) => this.#read(bytes),
      ended: (error) => this.#end(error),
    });
  }

  step(): void {
    const { connection, player } = this;
    if (connection.closed) return;
    connection.step();
    this.pacer.step(this.#serial);
    const interrupted = connection.heard && connection.silence > INTERRUPTED_AFTER;
    if (connection.closed || interrupted === this.#interrupted) return;
    this.#interrupted = interrupted;
    this.#host.emit({ type: interrupted ? 'interrupted' : 'resumed', player });
  }

  send(): void {
    if (!this.connection.closed) return this.connection.sendForStep((bytes) => this.#write(bytes, 0));
    if (!this.#farewells) return;
    this.#farewells--;
    this.connection.send((bytes) => this.#write(bytes, 0));
  }

  leave(): void {
    if (this.connection.closed) return;
    this.connection.close();
    for (let i = 0; i < 3; i++) this.connection.send((bytes) => this.#write(bytes, 1 << this.#host.self));
  }

  #write(bytes: ByteWriter, alsoGone: number): void {
    const { self, history, checksums } = this.#host;
    const { steps, frame } = this.#host.position();
    const { have, gone } = history.report;
    writeMessage(bytes, {
      from: self,
      to: this.player,
      serial: steps,
      echo: this.#serial < 0 ? -1 : this.#serial + this.connection.silence - 1,
      frame,
      lead: this.pacer.lead,
      have,
      gone: gone | alsoGone,
      checksum: steps % CHECKSUM_EVERY ? undefined : checksums.latest,
    });
    history.tracks[self].writeFrom(bytes, history.acknowledgedBy(this.player));
  }

  #read(bytes: ByteReader): boolean {
    const { self, history } = this.#host;
    const { player, connection } = this;
    const message = readMessage(bytes);
    const { from, to, serial, frame, have, gone } = message;
    if (from !== player || to !== self)
      throw new Error(`it is from player ${from} to ${to}, on the link from ${player} to ${self}`);
    if (have.length !== history.tracks.length)
      throw new Error(`it is for ${have.length} players, not ${history.tracks.length}`);
    if (gone & (1 << self)) {
      connection.fail('it has dropped us');
      return false;
    }
    const leaves = !!(gone & (1 << player));
    if (serial <= this.#serial && !leaves) return false;

    const horizon = Math.min(have[self], history.tracks[self].length) + MAX_AHEAD;
    const run = history.tracks[player].read(bytes, horizon);
    if (frame > horizon) throw new Error(`it is at frame ${frame}, which is too far in the future`);
    if (!leaves) history.check(player, message);
    history.tracks[player].extend(run);
    if (leaves) connection.end();
    else this.#apply(message);
    return true;
  }

  #apply(message: Message): void {
    const { history, checksums } = this.#host;
    const { steps, frame } = this.#host.position();
    const { serial, echo, lead, checksum } = message;
    this.#serial = serial;
    this.pacer.receive(frame - message.frame, lead, echo < 0 ? undefined : steps - echo);
    for (const gone of history.receive(this.player, message))
      this.#host.dropAlso(gone, `player ${this.player} has lost it`);
    if (checksum) checksums.receive(this.player, checksum);
  }

  #end(error: Error | undefined): void {
    this.#host.history.drop(this.player);
    this.send();
    this.#host.emit({ type: 'disconnected', player: this.player, error });
  }
}
