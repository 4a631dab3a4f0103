import type { Connection, WriteBody } from './Connection';
import { countInRanges, gapsBetween, type Range } from './ranges';
import { SendLog } from './SendLog';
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
 *
 * Once the receiver reports a gap, the sweep takes the items with the fewest copies in flight first. In plain order it
 * would spend most packets on recent items that are about to arrive, while a lost one holds up all the others.
 */
export class Resender<Item> {
  /** Items that have arrived beyond a gap, and need not be sent again. */
  acknowledgedRanges: readonly Range[] = [];
  readonly #connection: Connection;
  readonly #buffer: SequenceBuffer<Item>;
  readonly #log = new SendLog();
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
    this.#log.step();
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
    let run: Range | undefined = this.#nextRun(start, end) ?? { start, end };
    let sent = 0;
    for (let packets = 1; run; packets++) {
      this.#cursor = this.#sendPacket(writeHeader, run.start, run.end);
      sent += this.#cursor - run.start;
      if (packets === MAX_SWEEP_PACKETS || sent >= rate || !this.#connection.maySendMore) break;
      run = this.#nextRun(start, end);
    }
    if (this.#cursor >= end) this.#cursor = 0;
    return sent;
  }

  /** The items for the sweep's next packet, or `undefined` if it has reached the end. */
  #nextRun(start: number, end: number): Range | undefined {
    const ranges = this.acknowledgedRanges;
    const newest = ranges.at(-1);
    // An item is added in each step, so those after the newest acknowledged one measure the round trip.
    if (newest) return this.#log.leastSent(gapsBetween(ranges, start, end), end - newest.end);
    const next = Math.max(start, this.#cursor);
    return next < end ? { start: next, end } : undefined;
  }

  #sendPacket(writeHeader: WriteBody, start: number, end: number): number {
    let next = start;
    this.#connection.send((bytes) => {
      writeHeader(bytes);
      next = this.#buffer.write(bytes, start, end);
    });
    this.#log.add({ start, end: next });
    return next;
  }
}
