import type { Subscription } from 'rxjs';
import type { InputSettings } from '../../../math/settings';
import { magnitudeOf, type ControlValue } from '../../../math/vector';
import { nextTick } from '../../../time/Timeline';
import { Distance } from '../../../processors/support/Distance';
import { applyProcessors, isRate } from '../../../processors/processor';
import { Reader, type ReaderHost } from './Reader';
import { sameItems } from './sameItems';

/** One term of the sum: a reader with `perSecond` or a relative control, and its movement in this tick. */
class Term {
  readonly reader: Reader;
  /** The greatest magnitude in this tick. */
  peak = 0;
  /** The index of `perSecond` among the reader's processors, or -1. */
  readonly #rateIndex: number;
  readonly #distance = new Distance();

  constructor(reader: Reader) {
    this.reader = reader;
    this.#rateIndex = indexOfRate(reader);
  }

  get isHeld(): boolean {
    return this.#rateIndex >= 0 && this.reader.magnitude > 0;
  }

  /** Adds the movement of holding the current value until `now`. */
  catchUp(now: number, settings: InputSettings): void {
    if (this.#rateIndex < 0 || now === this.#distance.countedUpTo) return;
    const { value, processors, magnitude } = this.reader;
    const { ratePerSecond: rate = 0 } = processors[this.#rateIndex];
    const held = magnitude ? applyProcessors(value, processors.slice(0, this.#rateIndex), settings) : 0;
    this.#distance.addHeld(held, rate, now);
    this.peak = Math.max(this.peak, magnitude);
  }

  refresh(settings: InputSettings): void {
    const { reader } = this;
    if (!reader.refresh(settings) || this.#rateIndex >= 0 || !reader.magnitude) return;
    this.#distance.add(reader.value);
    this.peak = Math.max(this.peak, reader.magnitude);
  }

  take(settings: InputSettings): ControlValue {
    const step = this.#distance.take();
    this.peak = 0;
    return (
      magnitudeOf(step) && applyProcessors(step, this.reader.processors.slice(this.#rateIndex + 1), settings)
    );
  }
}

/** Sums mouse deltas and `perSecond` bindings into one value per tick, so that none hides another. */
export class SumReader extends Reader {
  readonly members: readonly Reader[];
  readonly #host: ReaderHost;
  readonly #terms: readonly Term[];
  #timer: Subscription | undefined;
  #due = false;
  #summedAt = -1;

  private constructor(members: readonly Reader[], host: ReaderHost) {
    const [{ binding, stack }] = members;
    const watches = members.flatMap((member) => member.watches);
    super(binding, watches, [], stack);
    this.members = members;
    this.#host = host;
    this.#terms = members.map((member) => new Term(member));
  }

  static merge(readers: readonly Reader[], host: ReaderHost): Reader[] {
    const members = readers.filter((reader) => reader.relative || indexOfRate(reader) >= 0);
    const kept = host.readers.find(
      (reader) => reader instanceof SumReader && sameItems(reader.members, members),
    );
    if (kept) kept.watches = members.flatMap((member) => member.watches);
    return [kept ?? new SumReader(members, host), ...readers.filter((reader) => !members.includes(reader))];
  }

  override get relative(): boolean {
    return true;
  }

  override prepare(): void {
    for (const { reader } of this.#terms) reader.prepare();
  }

  override restart(settings: InputSettings, ignoreHeld: boolean): void {
    this.#catchUp(settings);
    for (const term of this.#terms) {
      term.take(settings);
      term.reader.restart(settings, ignoreHeld);
    }
    this.changed = false;
    this.value = 0;
    this.magnitude = 0;
    this.#schedule();
  }

  override reread(settings: InputSettings): boolean {
    this.#catchUp(settings);
    for (const { reader } of this.#terms) reader.reread(settings);
    this.#schedule();
    return false;
  }

  override refresh(settings: InputSettings): boolean {
    this.#catchUp(settings);
    for (const term of this.#terms) term.refresh(settings);
    this.changed = this.#due && this.#sumUp(settings);
    this.#due = false;
    this.#schedule();
    return this.changed;
  }

  #catchUp(settings: InputSettings): void {
    const now = this.#host.now();
    for (const term of this.#terms) term.catchUp(now, settings);
  }

  /** Returns whether there is a value to emit. The control that moved furthest counts as the driver. */
  #sumUp(settings: InputSettings): boolean {
    const movedBefore = this.magnitude > 0;
    const sum = new Distance();
    let furthest = 0;
    for (const term of this.#terms) {
      const { peak, reader } = term;
      const step = term.take(settings);
      sum.add(step);
      if (magnitudeOf(step) <= furthest) continue;
      furthest = magnitudeOf(step);
      this.magnitude = peak;
      this.binding = reader.binding;
      this.control = reader.control;
    }
    this.value = sum.take();
    if (!magnitudeOf(this.value)) this.magnitude = 0;
    return movedBefore || this.magnitude > 0;
  }

  /** Schedules the sum on real time, so that a paused clock does not delay the mouse. */
  #schedule(): void {
    const isMoving = this.magnitude > 0 || this.#terms.some(({ isHeld, peak }) => isHeld || peak > 0);
    if (this.#timer || !isMoving) return;
    const { ticker } = this.#host.scheduler;
    const emitSum = (): void => {
      this.#timer = undefined;
      this.#summedAt = ticker.frame;
      if (!this.#host.enabled || !this.#host.readers.includes(this)) return;
      this.#due = true;
      this.#host.onChange(false);
    };
    const isInTime = this.#summedAt < ticker.frame && ticker.isBeforeFrames;
    this.#timer = isInTime ? ticker.endOfTick(emitSum) : nextTick(ticker, emitSum);
  }
}

function indexOfRate({ processors }: Reader): number {
  return processors.findIndex(isRate);
}
