import { widthOf, type Field } from '../fields';
import { squaredLength } from '../quantize';
import type { Row } from '../samples';
import type { ActionQueue } from './ActionQueue';

/** A value that came and went between two steps. */
interface Missed {
  readonly row: Row;
  readonly directions: number;
}

/** With more missed values than this, those whose directions occur again later are discarded. */
const MAX_MISSED = 8;
/** A component of at least this size counts as a full push. */
const FULL_PUSH = 0.5;

/**
 * The value of a stick, a trigger or some direction keys. A step takes the latest, unless that would hide a tap.
 *
 * Each component is seen as four switches: negative, positive, and a full push of each. A value in which a switch differs
 * both from the value before and from the one after gets a step of its own. So a tap on D is kept, while pressing W and
 * then D gives the diagonal at once.
 */
export class DirectionQueue implements ActionQueue {
  readonly #offset: number;
  readonly #width: number;
  readonly #fullPush: number;
  readonly #missed: Missed[] = [];
  #latest: Row;
  /** The switches of the latest value, and the longest value that has had them since the last step. */
  #directions = 0;
  #peak: Row;
  /** The switches of the value that was taken last. */
  #shown = 0;

  constructor(field: Field, offset: number) {
    this.#offset = offset;
    this.#width = widthOf(field);
    this.#fullPush = FULL_PUSH / field.precision;
    this.#latest = Array<number>(offset + this.#width).fill(0);
    this.#peak = this.#latest;
  }

  add(row: Row): void {
    const directions = this.#directionsOf(row);
    this.#latest = row;
    if (directions === this.#directions) {
      if (this.#sizeOf(row) > this.#sizeOf(this.#peak)) this.#peak = row;
      return;
    }
    const present = this.#directions;
    const before = this.#missed.at(-1)?.directions ?? this.#shown;
    if ((present ^ before) & (present ^ directions))
      this.#missed.push({ row: this.#peak, directions: present });
    this.#directions = directions;
    this.#peak = row;
    this.#keepMissed(MAX_MISSED);
  }

  takeInto(row: number[]): void {
    const missed = this.#missed.shift();
    const source = missed?.row ?? this.#latest;
    this.#shown = missed?.directions ?? this.#directions;
    if (!missed) this.#peak = this.#latest;
    for (let i = 0; i < this.#width; i++) row.push(source[this.#offset + i]);
  }

  dropRepeats(): void {
    this.#keepMissed(0);
  }

  clear(): void {
    this.#missed.length = 0;
    this.#shown = this.#directions;
    this.#peak = this.#latest;
  }

  /** Discards missed values down to `max`, but never the last one with a given direction. */
  #keepMissed(max: number): void {
    const missed = this.#missed;
    for (let i = 0; i < missed.length && missed.length > max;) {
      const later = missed.slice(i + 1).reduce((bits, { directions }) => bits | directions, this.#directions);
      if (missed[i].directions & ~later) i++;
      else missed.splice(i, 1);
    }
  }

  #directionsOf(row: Row): number {
    let bits = 0;
    for (let i = 0; i < this.#width; i++) {
      const value = row[this.#offset + i];
      if (!value) continue;
      const switches = Math.abs(value) >= this.#fullPush ? 0b11 : 0b01;
      bits |= switches << (i * 4 + (value < 0 ? 2 : 0));
    }
    return bits;
  }

  #sizeOf(row: Row): number {
    return squaredLength(row, this.#offset, this.#width);
  }
}
