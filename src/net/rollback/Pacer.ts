import { limit } from '../../math/vector';

/** The weights of a new measurement in the moving averages. */
const ROUND_TRIP_WEIGHT = 0.15;
const LEAD_WEIGHT = 0.25;
/** Caps one measurement, in steps, so that a bad packet cannot upset the averages. */
const MAX_MEASURE = 256;
/** A smaller lead is ignored: two machines never step at the same instant. */
const TOLERANCE = 0.6;
/** A lead is corrected over about this many steps. Far fewer would overshoot, as each measurement is a round trip old. */
const CORRECTION_STEPS = 14;
/** At most this share of the steps is spent waiting to correct a lead, so that players do not feel it. */
const MAX_CORRECTION = 1 / 4;
/** The steps over which the speeds of two machines are compared. */
const DRIFT_STEPS = 14;
/** A longer gap is an outage or a hitch, and says nothing about a machine's speed. */
const MAX_GAP = 10;

/**
 * Keeps us level with one peer, so that neither has more of the rollbacks, and measures the round trip. Times are in steps.
 * We wait for the share of our steps that a slower peer does not make, and a little more while we are ahead of it.
 */
export class Pacer {
  roundTrip = 0;
  /** Our frame minus the latest frame that the peer has reported. */
  lead = 0;
  /** Our true lead. Both reported leads include the latency, so it is half their difference. */
  #ahead = 0;
  /** The share of our steps that the peer does not make. Negative if it is the faster one. */
  #drift = 0;
  /** The steps that we still have to wait. */
  #waitsOwed = 0;
  #measured = false;
  /** The peer's latest step count, and our steps since it changed. */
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

  /** Call it once a step, with the latest step count that the peer has reported. */
  step(remoteSteps: number): void {
    this.#stepsSince++;
    const theirs = remoteSteps - this.#remoteSteps;
    const ours = this.#stepsSince;
    if (!theirs) return;
    if (Math.max(ours, theirs) <= MAX_GAP) this.#drift += (ours - theirs - this.#drift * ours) / DRIFT_STEPS;
    this.#remoteSteps = remoteSteps;
    this.#stepsSince = 0;
  }

  /**
   * Call it in each step that could run a frame. A wait for late input must not count, because the peer usually waits
   * then too, and our lead stays as it was.
   */
  addWaitsOwed(): void {
    // The measurements of a silent peer are out of date, and the limit of prediction holds us back anyway.
    if (this.#stepsSince > MAX_GAP) return;
    const excess = this.#ahead - limit(this.#ahead, -TOLERANCE, TOLERANCE);
    const correction = Math.min(MAX_CORRECTION, excess / CORRECTION_STEPS);
    this.#waitsOwed = limit(this.#waitsOwed + this.#drift + correction, -1, 2);
  }

  /** Call it when such a step waits instead, for this peer or another. */
  waited(): void {
    this.#waitsOwed = Math.max(-1, this.#waitsOwed - 1);
  }
}
