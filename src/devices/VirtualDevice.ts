import { checkNumber } from '../math/check';
import type { ControlValue } from '../math/vector';
import type { Change } from './Change';
import { ControlWriter } from './ControlWriter';
import { Device } from './Device';
import { Draft } from './Draft';
import { valueTypeOf, type ControlNode } from './shape';

/** What a control can be set to. Buttons also take booleans. */
export type SettableValue = boolean | ControlValue;

/** A device that the program feeds. Its changes are queued like real input; `time` defaults to the scheduler's `now()`. */
export class VirtualDevice extends Device {
  readonly #draft = new Draft(this, this.input.queue);
  /** By slot. */
  readonly #writers: ControlWriter[] = [];

  /** Whether any action, enabled or not, has had a binding on it. */
  get bound(): boolean {
    return this.hasBeenBound;
  }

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

  /** Looks up a button or one axis, such as `'leftStick/x'`, for a source that writes it often. */
  writer(control: string): ControlWriter {
    const { slots, name } = this.control(control).node;
    if (slots.length !== 1 || this.shape.slots[slots[0]].name !== name) {
      const example = this.shape.slots[slots[0]].name;
      throw new TypeError(
        `/${this.name}/${name} has no value of its own: write a part, such as "${example}"`,
      );
    }
    this.#writers[slots[0]] ??= new ControlWriter(this, slots[0], this.#draft);
    return this.#writers[slots[0]];
  }

  /** Queues all that its writers have written as one change. With `canceled`, the player did not let go. */
  commit(time: number = this.input.scheduler.now(), canceled = false): void {
    const { change } = this.#draft;
    if (!change) return;
    this.#draft.change = undefined;
    if (!Number.isFinite(time)) checkNumber(`${this.name}: time`, time, -Infinity);
    change.time = Math.max(time, this.input.scheduler.current);
    change.canceled = canceled;
    this.input.queue.push(change);
  }

  /** Says what its keys show, by control name. Prompts and `#(q)` paths follow. */
  setLabels(labels: ReadonlyMap<string, string>): void {
    this.labels = new Map(labels);
    this.input.announce('changed', this);
  }

  /**
   * Lets go of everything as a loss of focus does: actions are canceled, and none performs. With `dropQueued`,
   * its input that still waits for a tick is forgotten.
   */
  cancel(time?: number, { dropQueued = false }: { readonly dropQueued?: boolean } = {}): void {
    const change = this.#begin(time);
    if (dropQueued) this.input.queue.drop(this);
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
