import { isInRange } from './axisValues';

/** Values that are closer than this are near each other. */
const NEAR = 0.25;
/** Values that are closer than this are those of an axis that is not moving. */
const STILL = 0.05;

/**
 * Reads an axis that may be a trigger, whose rest at -1 must not count as a push. An axis that starts off centre is
 * assumed to rest there. One that starts at 0 counts only in its positive half, until it proves to be centred.
 */
export class UnknownAxis {
  value = 0;
  readonly #isStick: boolean;
  /** The first three readings. */
  readonly #opening: number[] = [];
  #rest = 0;
  #centred = false;
  #last = 0;
  #firstMove = 0;
  #isAnalog = false;
  /** Since its first move. */
  #timesAtZero = 0;

  constructor(isStick: boolean) {
    this.#isStick = isStick;
  }

  add(raw: number): void {
    if (!isInRange(raw)) {
      // It says nothing about the axis. Only a stick does not wait for a better reading: that may be a push.
      if (this.#isStick && !this.#opening.length) this.add(0);
      this.value = 0;
      return;
    }
    if (this.#opening.length < 3) this.#guessRest(raw);
    this.#firstMove ||= raw;
    this.#isAnalog ||= raw !== 0 && !isAtEnd(raw);
    if (raw === 0 && this.#firstMove) this.#timesAtZero++;
    this.#centred ||= this.#provesCentred(raw);
    this.#last = raw;
    this.value = this.#fromRest(raw);
  }

  /** The first reading is the rest, unless it is off centre and the next two agree on a likelier one. */
  #guessRest(raw: number): void {
    this.#opening.push(raw);
    const [first, second] = this.#opening;
    const hasSettled = this.#opening.length === 3 && Math.abs(raw - second) < STILL;
    // From one end to elsewhere off centre is how a trigger is pulled and held.
    const isLikelier = Math.abs(raw - first) > NEAR && (!isAtEnd(first) || Math.abs(raw) < NEAR);
    const replacesFirst = hasSettled && isLikelier && this.#rest !== 0 && !this.#centred;
    if (this.#opening.length > 1 && !replacesFirst) return;
    this.#rest = Math.abs(raw) > NEAR ? raw : 0;
    this.#centred = !this.#rest && (this.#isStick || raw !== 0 || replacesFirst);
  }

  #provesCentred(raw: number): boolean {
    const isNear = Math.abs(raw) < NEAR;
    if (this.#isStick) return isNear;
    // A trigger that reads 0 until it is first moved then jumps to its rest, and is pulled through the values between.
    const looksLikeTrigger = this.#rest !== 0 || (isAtEnd(this.#firstMove) && this.#isAnalog);
    if (raw === 0) return this.#timesAtZero > (looksLikeTrigger ? 1 : 0);
    return isNear && this.#last === 0;
  }

  #fromRest(raw: number): number {
    // Exactly 0 may be the centre after all, and nothing must stay held there.
    if (this.#centred || raw === 0) return raw;
    return this.#rest ? (raw - this.#rest) / (1 + Math.abs(this.#rest)) : Math.max(0, raw);
  }
}

function isAtEnd(value: number): boolean {
  return Math.abs(value) > 0.9;
}
