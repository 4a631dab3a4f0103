import type { Connection, WriteBody } from './Connection';
import { countInRanges, skipRanges, type Range } from './ranges';
import type { SequenceBuffer } from './SequenceBuffer';

/** The most packets that one step spends on the sweep. */
const MAX_SWEEP_PACKETS = 3;
/** The sweep sends at least this many items a step if it can, so that a lost one is sent again soon. */
const MIN_SWEEP_RATE = 6;
/**
 * The steps that a sweep over many items takes. A faster one overfills a narrow link, which can then drop the same
 * packets in every round.
 */
const SWEEP_STEPS = 16;
/** The longest pause after a packet that held the items of several steps. */
const MAX_PAUSE_STEPS = 3;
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
  /** Where the sweep goes on, and after how many steps of pause. */
  #cursor = 0;
  #pauseSteps = 0;
  /** Whether the last sweep left out some unacknowledged items. */
  #isSplit = false;

  constructor(connection: Connection, buffer: SequenceBuffer<Item>) {
    this.#connection = connection;
    this.#buffer = buffer;
  }

  /** Call it once a step. */
  send(writeHeader: WriteBody, acknowledged: number, end: number): void {
    if (!this.#connection.maySend) return;
    // The newest go first, because a congested link drops the last packets of a step.
    if (this.#isSplit && this.#connection.maySendMore) {
      this.#sendPacket(writeHeader, Math.max(acknowledged, end - NEWEST_ITEMS), end);
      this.#pauseSteps--;
      if (this.#pauseSteps >= 0) return;
    }

    const missing = end - acknowledged - countInRanges(this.acknowledgedRanges);
    const rate = Math.max(MIN_SWEEP_RATE, missing / SWEEP_STEPS);
    const sent = this.#sweep(writeHeader, acknowledged, end, rate);
    this.#pauseSteps = Math.min(MAX_PAUSE_STEPS, Math.ceil(sent / rate) - 1);
    this.#isSplit = sent < end - acknowledged;
  }

  /** Sends whole packets until they hold `rate` items, and returns the number of items sent. */
  #sweep(writeHeader: WriteBody, start: number, end: number, rate: number): number {
    const ranges = this.acknowledgedRanges;
    let next = skipRanges(ranges, Math.max(start, this.#cursor));
    if (next >= end) next = start;
    let sent = 0;
    for (let packets = 0; packets < MAX_SWEEP_PACKETS; packets++) {
      const gapEnd = ranges.find((range) => range.start > next)?.start ?? end;
      const runEnd = this.#sendPacket(writeHeader, next, gapEnd);
      sent += runEnd - next;
      next = skipRanges(ranges, runEnd);
      if (next >= end || sent >= rate || !this.#connection.maySendMore) break;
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
