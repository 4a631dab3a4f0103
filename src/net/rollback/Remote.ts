import type { ByteReader, ByteWriter } from '../../storage/bytes';
import { Line, ROLLBACK, type Link, type LinkOptions } from '../Line';
import type { Checksums } from './Checksums';
import type { Ledger } from './Ledger';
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
export interface Table {
  readonly self: number;
  readonly fingerprint: number;
  readonly ledger: Ledger;
  readonly checksums: Checksums;
  /** The calls of `advance` so far, and the frame that runs next. */
  position(): { readonly steps: number; readonly frame: number };
  tell(event: RollbackEvent): void;
  dropAlso(player: number, reason: string): void;
}

/** How far a peer's input can be ahead of what it has of ours. It is more than any input delay and prediction. */
const MAX_AHEAD = 256;
const INTERRUPTED_AFTER = 20;
/** A peer that has been dropped is told so for this many steps, as any one packet may be lost. */
const FAREWELLS = 10;
const CHECKSUM_EVERY = 4;

/** The talk with one peer of a rollback session. */
export class Remote {
  readonly player: number;
  readonly line: Line;
  readonly pacer = new Pacer();
  readonly #table: Table;
  #serial = -1;
  #interrupted = false;
  #farewells = FAREWELLS;

  constructor(player: number, link: Link, options: LinkOptions, table: Table) {
    this.player = player;
    this.#table = table;
    this.line = new Line(link, options, {
      fingerprint: table.fingerprint,
      sends: ROLLBACK,
      hears: ROLLBACK,
      read: (bytes) => this.#read(bytes),
      ended: (error) => this.#end(error),
    });
  }

  step(): void {
    const { line, player } = this;
    if (line.closed) return;
    line.step();
    const interrupted = line.heard && line.silence > INTERRUPTED_AFTER;
    if (line.closed || interrupted === this.#interrupted) return;
    this.#interrupted = interrupted;
    this.#table.tell({ type: interrupted ? 'interrupted' : 'resumed', player });
  }

  speak(): void {
    if (!this.line.closed) return this.line.sendForStep((bytes) => this.#write(bytes, 0));
    if (!this.#farewells) return;
    this.#farewells--;
    this.line.send((bytes) => this.#write(bytes, 0));
  }

  leave(): void {
    if (this.line.closed) return;
    this.line.close();
    for (let i = 0; i < 3; i++) this.line.send((bytes) => this.#write(bytes, 1 << this.#table.self));
  }

  #write(bytes: ByteWriter, alsoGone: number): void {
    const { self, ledger, checksums } = this.#table;
    const { steps, frame } = this.#table.position();
    const { have, gone } = ledger.report;
    writeMessage(bytes, {
      from: self,
      to: this.player,
      serial: steps,
      echo: this.#serial < 0 ? -1 : this.#serial + this.line.silence - 1,
      frame,
      lead: this.pacer.lead,
      have,
      gone: gone | alsoGone,
      checksum: steps % CHECKSUM_EVERY ? undefined : checksums.latest,
    });
    ledger.tracks[self].writeFrom(bytes, ledger.acknowledgedBy(this.player));
  }

  #read(bytes: ByteReader): boolean {
    const { self, ledger } = this.#table;
    const { player, line } = this;
    const message = readMessage(bytes);
    const { from, to, serial, frame, have, gone } = message;
    if (from !== player || to !== self)
      throw new Error(`it is from player ${from} to ${to}, on the link from ${player} to ${self}`);
    if (have.length !== ledger.tracks.length)
      throw new Error(`it is for ${have.length} players, not ${ledger.tracks.length}`);
    if (gone & (1 << self)) {
      line.fail('it has dropped us');
      return false;
    }
    const leaves = !!(gone & (1 << player));
    if (serial <= this.#serial && !leaves) return false;

    const horizon = Math.min(have[self], ledger.tracks[self].length) + MAX_AHEAD;
    const run = ledger.tracks[player].read(bytes, horizon);
    if (frame > horizon) throw new Error(`it is at frame ${frame}, which is too far in the future`);
    if (!leaves) ledger.check(player, message);
    ledger.tracks[player].extend(run);
    if (leaves) line.end();
    else this.#heed(message);
    return true;
  }

  #heed(message: Message): void {
    const { ledger, checksums } = this.#table;
    const { steps, frame } = this.#table.position();
    const { serial, echo, lead, checksum } = message;
    this.#serial = serial;
    this.pacer.hear(frame - message.frame, lead, echo < 0 ? undefined : steps - echo);
    for (const gone of ledger.hear(this.player, message))
      this.#table.dropAlso(gone, `player ${this.player} has lost it`);
    if (checksum) checksums.hear(this.player, checksum);
  }

  #end(error: Error | undefined): void {
    this.#table.ledger.drop(this.player);
    this.speak();
    this.#table.tell({ type: 'disconnected', player: this.player, error });
  }
}
