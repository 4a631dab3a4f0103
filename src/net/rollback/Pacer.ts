import { limit } from '../../math/vector';

/** The share by which each new measurement moves an average. */
const WEIGHT = 0.1;
/** The most steps that one packet can count for. */
const MAX_MEASURE = 256;
/** Less than this is only where in their steps two machines happen to be. */
const TOLERANCE = 1.5;

/** Measures the round trip to one peer, and how far we run ahead of it. All is in steps. */
export class Pacer {
  roundTrip = 0;
  /** By how much our frame is past the last that we know of the peer. */
  lead = 0;
  /** Both leads include the time on the way, so half of their difference is the true one. */
  #ahead = 0;
  #waitedAt = 0;
  #measured = false;

  receive(ourLead: number, theirLead: number, roundTrip: number | undefined): void {
    this.lead = ourLead;
    if (roundTrip === undefined) return;
    const weight = this.#measured ? WEIGHT : 1;
    this.#measured = true;
    this.roundTrip += (limit(roundTrip, 0, MAX_MEASURE) - this.roundTrip) * weight;
    this.#ahead += (limit((ourLead - theirLead) / 2, -MAX_MEASURE, MAX_MEASURE) - this.#ahead) * WEIGHT;
  }

  /** Waits are spread out, so that they are not felt: more often the further ahead, and one step in four at most. */
  takesWait(step: number): boolean {
    if (this.#ahead < TOLERANCE || step - this.#waitedAt < Math.max(4, 16 / this.#ahead)) return false;
    this.#waitedAt = step;
    this.#ahead--;
    return true;
  }
}
