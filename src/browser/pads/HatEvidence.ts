import { limit } from '../../math/vector';
import { isHatValue, isInRange } from './axisValues';

/** The weight of a reading that speaks clearly for or against a hat. From this score on, the axis is one. */
const STRONG = 2;
const WEAK = 1;
/** The score stays within these, so that one reading cannot overturn a settled guess, and a few can. */
const LOWEST = -3;
const HIGHEST = 4;

/** What an axis is expected to be, by its index. */
export type Expected = 'stick' | 'hat' | 'anything';

/** Weighs the readings of one axis of an unknown gamepad for and against its being a hat. The guess is never final. */
export class HatEvidence {
  readonly #expected: Expected;
  #score: number;
  #last: number | undefined;
  /** It has read exactly 0 all along, as a hat may until it is first moved. */
  #untouched = true;

  constructor(expected: Expected) {
    this.#expected = expected;
    this.#score = expected === 'stick' ? -STRONG : 0;
  }

  get isHat(): boolean {
    return this.#score >= STRONG;
  }

  add(value: number): void {
    if (!Number.isFinite(value)) return;
    this.#score = limit(this.#score + this.#weightOf(value), LOWEST, HIGHEST);
    this.#last = value;
    this.#untouched &&= value === 0;
  }

  #weightOf(value: number): number {
    const last = this.#last;
    if (!isInRange(value)) {
      if (isHatValue(value)) return STRONG;
      // A stick may overshoot for many readings.
      return this.#score < 0 ? 0 : WEAK;
    }
    // Sticks and triggers often read -1 and 1, but hardly ever the six directions between them.
    const isDirection = isHatValue(value) && Math.abs(value) < 0.9;
    const expectsHat = this.#expected === 'hat';
    const wasAtRest = (last !== undefined && !isInRange(last)) || (expectsHat && this.#untouched);
    if (isDirection && wasAtRest) return STRONG;
    if (last === undefined) return expectsHat ? 0 : -WEAK;
    if (value === 0 && this.#untouched) return 0;
    if (!isHatValue(value)) return -STRONG;
    // A trigger stays at an end, and so does a hat that is held.
    const isSettled = expectsHat ? this.isHat : this.#score > STRONG;
    return value === last && !isSettled ? -WEAK : 0;
  }
}
