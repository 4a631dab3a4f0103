import type { Control } from '../../../devices/state/Control';
import { magnitudeOf } from '../../../math/vector';
import type { ReaderHost } from './Reader';
import { watchUntil } from './watchUntil';

/** The controls that the actions of one set have taken from those of lower priority. */
export class Priorities<Engine extends ReaderHost> {
  readonly engines: Engine[] = [];
  readonly #takers = new Map<Control, Engine>();

  /** Hides a control from lower priorities until it is back at rest. */
  take(control: Control, taker: Engine): void {
    const isHeld = (): boolean => magnitudeOf(control.read(taker.settings)) > 0;
    if (!isHeld() || this.hides(control, taker.priority)) return;
    const isOver = (): boolean => !isHeld() || !this.hides(control, 0);
    if (!this.#takers.has(control)) watchUntil(control, isOver, () => this.#takers.delete(control));
    this.#takers.set(control, taker);
  }

  /** A press stays its taker's to the end. A stick or a position, which may never rest, is free once the taker is gone. */
  hides(control: Control, priority: number): boolean {
    const taker = this.#takers.get(control);
    if (!taker || taker.priority <= priority) return false;
    return (
      control.type === 'button' || (taker.enabled && taker.readers.some((reader) => reader.has(control)))
    );
  }
}
