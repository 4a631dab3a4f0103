import type { Connection, WriteBody } from './Connection';
import { skipRanges, type Range } from './ranges';
import type { Track } from './Track';

/** The packets that one step may spend on going through what has not been acknowledged. */
const MAX_SWEEP_PACKETS = 3;
/** A step goes through at least this many items if it can, so that a lost one is sent again soon. */
const SWEEP_ITEMS = 6;
/** With this many still to go, as after an outage, it uses all its packets. */
const BULK = 64;
const NEWEST_ITEMS = 2;

/**
 * Sends the items of a track until they are acknowledged. Most often they all fit one packet in each step. If not, each
 * step sends the newest and a part of the rest, in turn, so the rate does not depend on the round trip.
 */
export class Resender<Item> {
  /** Items that have arrived beyond a gap, and need not be sent again. */
  acknowledgedRanges: readonly Range[] = [];
  readonly #connection: Connection;
  readonly #track: Track<Item>;
  /** Where the next step goes on. */
  #cursor = 0;

  constructor(connection: Connection, track: Track<Item>) {
    this.#connection = connection;
    this.#track = track;
  }

  /** Call it once a step. */
  send(writeHeader: WriteBody, acknowledged: number, end: number): void {
    const connection = this.#connection;
    if (!connection.maySend) return;
    let next = skipRanges(this.acknowledgedRanges, Math.max(acknowledged, this.#cursor));
    let sent = 0;
    for (let packets = 0; packets < MAX_SWEEP_PACKETS; packets++) {
      const gapEnd = this.acknowledgedRanges.find(({ start }) => start > next)?.start ?? end;
      const runEnd = this.#sendPacket(writeHeader, next, gapEnd);
      sent += runEnd - next;
      next = skipRanges(this.acknowledgedRanges, runEnd);
      const isEnough = sent >= SWEEP_ITEMS && end - next < BULK;
      if (next >= end || isEnough || !connection.maySendMore) break;
    }
    this.#cursor = next < end ? next : 0;
    if (next < end && connection.maySendMore)
      this.#sendPacket(writeHeader, Math.max(next, end - NEWEST_ITEMS), end);
  }

  #sendPacket(writeHeader: WriteBody, start: number, end: number): number {
    let next = start;
    this.#connection.send((bytes) => {
      writeHeader(bytes);
      next = this.#track.write(bytes, start, end);
    });
    return next;
  }
}
