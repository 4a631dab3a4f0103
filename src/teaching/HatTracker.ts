import { isHatValue, isInRange } from '../browser/pads/axisValues';

/** How long an axis must stay out of range to be a hat at rest rather than a faulty reading, in ms. */
const REST_TIME = 50;

/** Follows one axis through one step, to see whether it is a hat that is pushed and let go. */
export class HatTracker {
  /** Whether the last value was that of a hat at rest. */
  isResting = false;
  #wasPushed = false;
  /** The last value that was out of range, or the 0 of a hat that has not moved yet. */
  #rest: number | undefined;
  #restingSince: number | undefined;

  get isTapped(): boolean {
    return this.#wasPushed && this.isResting;
  }

  update(value: number, time: number): void {
    if (!Number.isFinite(value)) return;
    if (isInRange(value)) {
      if (value === 0) this.#rest ??= 0;
      this.#wasPushed = this.#rest !== undefined && isHatValue(value);
      this.isResting = false;
      this.#restingSince = undefined;
      return;
    }
    const hasReturned = this.#wasPushed && value === this.#rest;
    this.#restingSince ??= time;
    const hasStayed = time - this.#restingSince >= REST_TIME;
    this.isResting = hasReturned || (hasStayed && isHatValue(value));
    if (hasStayed || this.#rest === undefined) this.#rest = value;
    // Any other value proves to be a rest only when the next push returns to it.
    if (hasStayed && !this.isResting) this.#wasPushed = false;
  }
}
