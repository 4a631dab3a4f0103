import type { Input } from '../devices/Input';
import type { VirtualDevice } from '../devices/VirtualDevice';
import type { Description } from './description';
import type { Entry } from './format';

/** The devices of one recording or peer. Entries can reach these and no others. */
export class Puppets {
  readonly all: VirtualDevice[] = [];
  readonly #input: Input;
  readonly #exact: boolean;

  /** A recording is `exact`. A peer chooses no names or usages, and its movement is summed by our ticks, not its own. */
  constructor(input: Input, exact: boolean) {
    this.#input = input;
    this.#exact = exact;
  }

  /** Delivers an entry now. */
  apply({ kind, device: index, description, canceled, slots, values }: Entry): void {
    const { queue, dispatcher, scheduler } = this.#input;
    if (kind === 'tick' || kind === 'end' || this.#input.life.closed) return;
    if (kind === 'describe') return this.#describe(index, description!);
    const change = queue.begin(this.all[index], scheduler.current);
    change.kind = kind === 'change' ? 'set' : kind;
    change.canceled = canceled;
    change.summed = this.#exact;
    slots.forEach((slot, i) => change.put(slot, values[i]));
    dispatcher.apply(change);
    queue.recycle(change);
  }

  disconnect(): void {
    const { queue, dispatcher, scheduler } = this.#input;
    for (const device of this.all)
      dispatcher.apply(Object.assign(queue.begin(device, scheduler.current), { kind: 'disconnect' }));
  }

  #describe(index: number, { layout, name, product, usages, labels, alike }: Description): void {
    const known = this.all[index];
    const device =
      known ?? this.#input.createDevice(layout, this.#exact ? { name, product, usages } : { product });
    this.all[index] = device;
    device.labels = new Map(labels);
    device.origin = alike ? this : undefined;
    if (known?.connected) device.setUsages(this.#exact ? usages : device.usages);
  }
}
