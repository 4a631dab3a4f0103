import { hash } from '../../formats/hash';
import type { Checksum } from './message';

/** The state before every 16th frame is compared. */
const INTERVAL = 16;
const KEPT_CHECKSUMS = 32;

/** Hashes the game's checksum into the 32 bits that are sent. */
export function hashChecksum(checksum: number | string): number {
  return hash(new TextEncoder().encode(String(checksum)));
}

/** Compares our confirmed states with those of the peers. */
export class Checksums {
  latest: Checksum | undefined;
  readonly #ours = new Map<number, number>();
  /** By peer: its checksum for a frame that we have not confirmed yet. */
  readonly #theirs = new Map<number, Checksum>();
  readonly #differing = new Set<number>();
  readonly #onDifference: (peer: number, frame: number) => void;

  /** `onDifference` is called at most once for each peer. */
  constructor(onDifference: (peer: number, frame: number) => void) {
    this.#onDifference = onDifference;
  }

  confirm(frame: number, getChecksum: () => number | string): void {
    if (frame % INTERVAL) return;
    this.latest = { frame, stateHash: hashChecksum(getChecksum()) };
    this.#ours.set(frame, this.latest.stateHash);
    this.#ours.delete(frame - INTERVAL * KEPT_CHECKSUMS);
    for (const [peer, checksum] of [...this.#theirs]) this.receive(peer, checksum);
  }

  receive(peer: number, checksum: Checksum): void {
    const { frame, stateHash } = checksum;
    if (frame > (this.latest?.frame ?? -1)) {
      if (!this.#theirs.has(peer)) this.#theirs.set(peer, checksum);
      return;
    }
    this.#theirs.delete(peer);
    if ((this.#ours.get(frame) ?? stateHash) === stateHash || this.#differing.has(peer)) return;
    this.#differing.add(peer);
    this.#onDifference(peer, frame);
  }
}
