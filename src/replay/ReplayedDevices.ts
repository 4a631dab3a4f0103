import { deliverNow } from '../devices/dispatchHooks';
import type { Input } from '../devices/Input';
import type { VirtualDevice } from '../devices/VirtualDevice';
import type { Description } from './description';
import type { Entry } from './format';
import { sessionsOf } from './resumeTokens';

/** The devices of one recording or peer. Entries can reach these and no others. */
export class ReplayedDevices {
  readonly all: VirtualDevice[] = [];
  readonly #input: Input;
  readonly #exact: boolean;
  readonly #evict: (() => void) | undefined;

  /** A recording is `exact`. A peer chooses no names or usages, and its movement is summed by our ticks, not its own.
   * `evict` ends a peer whose device has come back on another connection. */
  constructor(input: Input, exact: boolean, evict?: () => void) {
    this.#input = input;
    this.#exact = exact;
    this.#evict = evict;
  }

  /** Delivers an entry now. */
  apply({ kind, device: index, description, canceled, slots, values }: Entry): void {
    if (kind === 'tick' || kind === 'end' || this.#input.subscriptions.closed) return;
    if (description) this.#describe(index, description);
    if (kind === 'describe') return;
    deliverNow(this.#input, this.all[index], (change) => {
      change.kind = kind === 'change' ? 'set' : kind;
      change.canceled = canceled;
      change.summed = this.#exact;
      slots.forEach((slot, i) => change.put(slot, values[i]));
    });
  }

  disconnect(): void {
    for (const device of this.all) {
      deliverNow(this.#input, device, (change) => {
        change.kind = 'disconnect';
      });
    }
  }

  #deviceFor({ layout, name, product, usages, ticket }: Description): VirtualDevice {
    const create = (): VirtualDevice =>
      this.#input.createDevice(layout, this.#exact ? { name, product, usages } : { product });
    if (!ticket || !this.#evict) return create();
    return sessionsOf(this.#input).take(ticket, JSON.stringify(layout), create, this.#evict);
  }

  #describe(index: number, description: Description): void {
    const { usages, labels, alike } = description;
    const known = this.all.at(index);
    const device = known ?? this.#deviceFor(description);
    this.all[index] = device;
    device.labels = new Map(labels);
    device.origin = alike ? this : undefined;
    if (known?.connected) device.setUsages(this.#exact ? usages : device.usages);
  }
}
