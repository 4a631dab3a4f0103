import { checkNumber } from '../math/check';
import type { ControlValue } from '../math/vector';
import type { Change } from './Change';
import { Device } from './Device';
import { valueTypeOf, type ControlNode } from './shape';

/** What a control can be set to. Buttons also take booleans. */
export type SettableValue = boolean | ControlValue;

/** A device that the program feeds. Its changes are queued like real input; `time` defaults to the scheduler's `now()`. */
export class VirtualDevice extends Device {
  /** Sets one control: `pad.set('leftStick', { x: 0, y: 1 })`. */
  set(control: string, value: SettableValue, time?: number): void;
  /** Sets several controls as one change: `keyboard.set({ w: 1, a: 0 })`. */
  set(values: Readonly<Record<string, SettableValue>>, time?: number): void;
  set(first: string | Readonly<Record<string, SettableValue>>, second?: SettableValue, time?: number): void {
    if (typeof first === 'string') this.put({ [first]: second! }, time);
    else this.put(first, second as number | undefined);
  }

  press(button: string, time?: number): void {
    this.set(button, 1, time);
  }

  release(button: string, time?: number): void {
    this.set(button, 0, time);
  }

  /** Presses or releases, counting changes that are still queued. */
  toggle(button: string, time?: number): void {
    const { read } = this.control(button).node;
    this.set(button, !read(this.input.queue.preview(this), this.settings), time);
  }

  /** Lets go of everything as a loss of focus does: actions are canceled, and none performs. */
  cancel(time?: number): void {
    const change = this.#begin(time);
    change.releaseAll();
    this.input.queue.push(change);
  }

  /** Unplugs it and cancels what it held: at once, or after the input that is still queued. */
  disconnect(time?: number): void {
    this.#plug('disconnect', time);
  }

  /** Plugs it back in, with every control at rest. */
  reconnect(time?: number): void {
    this.#plug('connect', time);
  }

  /** @internal Checks every value before anything is queued. */
  put(values: Readonly<Record<string, SettableValue>>, time?: number, canceled = false): void {
    const change = this.#begin(time);
    change.canceled = canceled;
    for (const [name, value] of Object.entries(values)) this.#write(change, this.control(name).node, value);
    this.input.queue.push(change);
  }

  #begin(time = this.input.scheduler.now()): Change {
    return this.input.queue.begin(this, checkNumber(`${this.name}: time`, time, -Infinity));
  }

  #plug(kind: 'connect' | 'disconnect', time?: number): void {
    const { scheduler, queue, dispatcher } = this.input;
    const change = this.#begin(time);
    change.kind = kind;
    if (time === undefined && !scheduler.ticking && !queue.has(this)) dispatcher.apply(change);
    else queue.push(change);
  }

  #write(change: Change, node: ControlNode, value: unknown): void {
    const { slots, half, parent, leaf, spec } = node;
    const type = valueTypeOf(node);
    const fail = (wanted: string): never => {
      const given = typeof value === 'number' ? value : JSON.stringify(value);
      throw new (typeof value === 'number' ? RangeError : TypeError)(
        `/${this.name}/${node.name} takes ${wanted}, not ${given}`,
      );
    };
    if (spec.type === 'touch') fail('values for its children, such as press and position');
    if (type !== 'axis') {
      if (!value || typeof value !== 'object') fail(type === 'vector2' ? '{ x, y }' : '{ x, y, z }');
      for (const child of node.children) {
        if (child.leaf.length === 1)
          this.#write(change, child, (value as Record<string, unknown>)[child.leaf]);
      }
      return;
    }
    const number = typeof value === 'boolean' && spec.type === 'button' ? +value : (value as number);
    if (!Number.isFinite(number)) fail('a finite number');
    if (parent?.spec.type === 'dpad' && spec.type === 'axis') {
      const [positive, negative] = leaf === 'x' ? [slots[3], slots[2]] : slots;
      change.put(positive, +(number > 0));
      change.put(negative, +(number < 0));
    } else if (number) change.put(slots[0], number * (half || 1));
    else if (!half) for (const slot of slots) change.put(slot, 0);
    // Letting go of one half of an axis leaves the other half alone.
    else if (half * change.get(slots[0], this.input.queue.preview(this)) > 0) change.put(slots[0], 0);
  }
}
