import type { Connection, WriteBody } from './Connection';
import { skipRanges, type Range } from './ranges';
import type { SequenceBuffer } from './SequenceBuffer';

/** The most packets that one step spends on the sweep. */
const MAX_SWEEP_PACKETS = 3;
/** A step sweeps at least this many items if it can, so that a lost one is sent again soon. */
const MIN_SWEEP_ITEMS = 6;
/** This many unacknowledged items mean an outage or a large transfer. */
const BULK_ITEMS = 64;
const NEWEST_ITEMS = 2;

/**
 * Sends items until they are acknowledged. Usually they all fit one packet in each step. If not, each step sends the
 * newest, and then the next part of a sweep over the rest. So the rate does not depend on the round trip.
 */
export class Resender<Item> {
  /** Items that have arrived beyond a gap, and need not be sent again. */
  acknowledgedRanges: readonly Range[] = [];
  readonly #connection: Connection;
  readonly #buffer: SequenceBuffer<Item>;
  /** Where the sweep goes on in the next step. */
  #cursor = 0;
  /** Whether the last step left out some unacknowledged items. */
  #isSplit = false;

  constructor(connection: Connection, buffer: SequenceBuffer<Item>) {
    this.#connection = connection;
    this.#buffer = buffer;
  }

  /** Call it once a step. */
  send(writeHeader: WriteBody, acknowledged: number, end: number): void {
    if (!this.#connection.maySend) return;
    // The newest go first, because a congested link drops the last packets of a step.
    if (this.#isSplit && this.#connection.maySendMore)
      this.#sendPacket(writeHeader, Math.max(acknowledged, end - NEWEST_ITEMS), end);

    // When far behind, sweep only what is known to be missing. Copies of items in flight would crowd it out.
    const lastRange = this.acknowledgedRanges.at(-1);
    const sweepEnd = lastRange && end - acknowledged >= BULK_ITEMS ? lastRange.start : end;
    const sent = this.#sweep(writeHeader, acknowledged, sweepEnd);
    this.#isSplit = sent < end - acknowledged;
  }

  /** Returns the number of items sent. */
  #sweep(writeHeader: WriteBody, start: number, end: number): number {
    const ranges = this.acknowledgedRanges;
    let next = skipRanges(ranges, Math.max(start, this.#cursor));
    if (next >= end) next = start;
    let sent = 0;
    for (let packets = 0; packets < MAX_SWEEP_PACKETS; packets++) {
      const gapEnd = ranges.find((range) => range.start > next)?.start ?? end;
      const runEnd = this.#sendPacket(writeHeader, next, gapEnd);
      sent += runEnd - next;
      next = skipRanges(ranges, runEnd);
      const isEnough = sent >= MIN_SWEEP_ITEMS && end - next < BULK_ITEMS;
      if (next >= end || isEnough || !this.#connection.maySendMore) break;
    }
    this.#cursor = next < end ? next : 0;
    return sent;
  }

  #sendPacket(writeHeader: WriteBody, start: number, end: number): number {
    let next = start;
    this.#connection.send((bytes) => {
      writeHeader(bytes);
      next = this.#buffer.write(bytes, start, end);
    });
    return next;
  }
}
