import { limit } from '../../math/vector';

/** The weights of a new measurement in the moving averages. */
const ROUND_TRIP_WEIGHT = 0.15;
const LEAD_WEIGHT = 0.25;
/** The most steps that one packet can count for. */
const MAX_MEASURE = 256;
/** A smaller lead is only where in their steps two machines happen to be. */
const TOLERANCE = 0.6;
/** A lead is given back over about this many steps. Much fewer would overshoot, as each measurement is a round trip old. */
const CORRECTION_STEPS = 14;
/** So that it is not felt, at most this share of the steps goes to giving back a lead. */
const MAX_CORRECTION = 1 / 4;
/** The steps over which the speeds of two machines are compared. */
const DRIFT_STEPS = 14;
/** A longer gap is an outage or a hitch, and says nothing about a machine's speed. */
const MAX_GAP = 10;

/**
 * Keeps us level with one peer, so that neither has more of the rollbacks, and measures the round trip. All is in steps.
 * We wait for the share of our steps that a slower peer does not make, and a little more while we are ahead of it.
 */
export class Pacer {
  roundTrip = 0;
  /** By how much our frame is past the last that we know of the peer. */
  lead = 0;
  /** Both leads include the time on the way, so half of their difference is the true one. */
  #ahead = 0;
  /** The share of our steps that the peer does not make. Negative if it is the faster one. */
  #drift = 0;
  /** The waits that we owe. */
  #waitsOwed = 0;
  #measured = false;
  /** The peer's count of steps when it last rose, and our steps since. */
  #remoteSteps = -Infinity;
  #stepsSince = 0;

  get wantsWait(): boolean {
    return this.#waitsOwed >= 1;
  }

  receive(ourLead: number, theirLead: number, roundTrip: number | undefined): void {
    this.lead = ourLead;
    if (roundTrip === undefined) return;
    const weight = this.#measured ? ROUND_TRIP_WEIGHT : 1;
    this.#measured = true;
    this.roundTrip += (limit(roundTrip, 0, MAX_MEASURE) - this.roundTrip) * weight;
    this.#ahead += (limit((ourLead - theirLead) / 2, -MAX_MEASURE, MAX_MEASURE) - this.#ahead) * LEAD_WEIGHT;
  }

  /** One of our steps has begun. `theirSteps` is the latest count that the peer has told. */
  step(remoteSteps: number): void {
    this.#measureDrift(remoteSteps);
    // The measurements of a silent peer are out of date, and the limit of prediction holds us back anyway.
    if (this.#stepsSince > MAX_GAP) return;
    const excess = this.#ahead - limit(this.#ahead, -TOLERANCE, TOLERANCE);
    const correction = Math.min(MAX_CORRECTION, excess / CORRECTION_STEPS);
    this.#waitsOwed = limit(this.#waitsOwed + this.#drift + correction, -1, 2);
  }

  /** This step has run no frame, for whatever reason. */
  waited(): void {
    this.#waitsOwed = Math.max(-1, this.#waitsOwed - 1);
  }

  #measureDrift(remoteSteps: number): void {
    this.#stepsSince++;
    const theirs = remoteSteps - this.#remoteSteps;
    const ours = this.#stepsSince;
    if (!theirs) return;
    if (Math.max(ours, theirs) <= MAX_GAP) this.#drift += (ours - theirs - this.#drift * ours) / DRIFT_STEPS;
    this.#remoteSteps = remoteSteps;
    this.#stepsSince = 0;
  }
}
