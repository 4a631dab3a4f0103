import { hash } from '../hash';
import type { Checksum } from './message';

/** The state before every 16th frame is compared. */
const INTERVAL = 16;
const KEPT = 32;

/** What the game's checksum travels as. */
export function hashChecksum(checksum: number | string): number {
  return hash(new TextEncoder().encode(String(checksum)));
}

/** Compares our confirmed states with those of the peers. */
export class Checksums {
  latest: Checksum | undefined;
  readonly #ours = new Map<number, number>();
  /** For each peer, the one that waits for us to confirm its frame. */
  readonly #theirs = new Map<number, Checksum>();
  readonly #differing = new Set<number>();
  readonly #onDifference: (peer: number, frame: number) => void;

  /** `onDifference` is called once for a peer. */
  constructor(onDifference: (peer: number, frame: number) => void) {
    this.#onDifference = onDifference;
  }

  confirm(frame: number, sumUp: () => number | string): void {
    if (frame % INTERVAL) return;
    this.latest = { frame, sum: hashChecksum(sumUp()) };
    this.#ours.set(frame, this.latest.sum);
    this.#ours.delete(frame - INTERVAL * KEPT);
    for (const [peer, checksum] of [...this.#theirs]) this.receive(peer, checksum);
  }

  receive(peer: number, checksum: Checksum): void {
    const { frame, sum } = checksum;
    if (frame > (this.latest?.frame ?? -1)) {
      if (!this.#theirs.has(peer)) this.#theirs.set(peer, checksum);
      return;
    }
    this.#theirs.delete(peer);
    if ((this.#ours.get(frame) ?? sum) === sum || this.#differing.has(peer)) return;
    this.#differing.add(peer);
    this.#onDifference(peer, frame);
  }
}
