import { shapeOf, valueTypeOf, type ControlNode, type Shape } from '../../devices/layouts/shape';
import type { Description } from '../description';
import type { Entry } from '../format';
import { CANCEL } from './notation';

/** One value for `play`: of a control, or else of the whole device. */
export interface Cue {
  readonly track: Track;
  readonly control?: ControlNode;
  readonly value: unknown;
}

/** One device of a recording. It keeps the device's state, and turns its changes into values for `play`. */
export class Track {
  description: Description;
  readonly shape: Shape;
  readonly #state: Float64Array;

  constructor(description: Description) {
    this.description = description;
    this.shape = shapeOf(description.layout);
    this.#state = new Float64Array(this.shape.slots.length);
  }

  plug(isConnected: boolean): Cue {
    this.#state.fill(0);
    return { track: this, value: Number(isConnected) };
  }

  change({ controls, values, canceled }: Entry): Cue[] {
    const { nodes, slots } = this.shape;
    const changed = new Set<ControlNode>();
    for (const [i, name] of controls.entries()) {
      const [slot] = (nodes.get(name) as ControlNode).slots;
      this.#state[slot] = values[i];
      changed.add(slots[slot].owner);
    }
    if (canceled) return this.#cancel([...changed]);
    // Movement stops by itself.
    return this.#cuesOf([...changed].filter((control) => !control.relative || this.#isActive(control)));
  }

  /** The values that bring a new device to this state. */
  present(): Cue[] {
    return this.#cuesOf(this.#active.filter(({ relative }) => !relative));
  }

  get #active(): ControlNode[] {
    return [...new Set(this.shape.slots.filter((_, slot) => this.#state[slot]).map(({ owner }) => owner))];
  }

  /** A device's cancel releases all but its positions. */
  #cancel(controls: readonly ControlNode[]): Cue[] {
    const isWhole =
      this.#active.every(({ absolute }) => absolute) && !controls.some(({ absolute }) => absolute);
    if (isWhole && (controls.length > 1 || controls.at(0)?.relative)) return [{ track: this, value: CANCEL }];
    return controls.map((control) => ({
      track: this,
      control,
      value: this.#isActive(control) ? this.#valueOf(control) : CANCEL,
    }));
  }

  /** Each control has a line of its own, but buttons that change together stay one change, since chords depend on it. */
  #cuesOf(controls: readonly ControlNode[]): Cue[] {
    const cueOf = (control: ControlNode): Cue => ({ track: this, control, value: this.#valueOf(control) });
    const buttons = controls.filter(({ spec }) => spec.type === 'button');
    const others = controls.filter((control) => !buttons.includes(control)).map(cueOf);
    if (buttons.length < 2) return [...others, ...buttons.map(cueOf)];
    const value = Object.fromEntries(buttons.map((button) => [button.name, this.#valueOf(button)]));
    return [...others, { track: this, value }];
  }

  #isActive({ slots }: ControlNode): boolean {
    return slots.some((slot) => this.#state[slot]);
  }

  /** Before any dead zone. */
  #valueOf(control: ControlNode): unknown {
    const [x, y, z] = control.slots.map((slot) => this.#state[slot]);
    return valueTypeOf(control) === 'axis' ? x : { x, y, z };
  }
}
