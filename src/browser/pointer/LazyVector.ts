import type { Lazy } from '../../devices/state/Device';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Vec2 } from '../../math/vector';
import { VectorWriter } from './pointers';

/** Writes an event's position or size, which is costly to compute: at once if it is wanted, or else on the first read. */
export class LazyVector implements Lazy {
  readonly #device: VirtualDevice;
  readonly #slots: readonly number[];
  readonly #writer: VectorWriter;
  readonly #find: (event: PointerEvent) => Vec2;
  /** The latest event, while its value has not been computed. */
  #unread: PointerEvent | undefined;

  constructor(device: VirtualDevice, name: string, find: (event: PointerEvent) => Vec2) {
    this.#device = device;
    this.#slots = device.control(name).node.slots;
    this.#writer = new VectorWriter(device, name);
    this.#find = find;
    device.makeLazy(this.#slots, this);
  }

  write(event: PointerEvent): void {
    const { wanted } = this.#writer;
    this.#unread = wanted ? undefined : event;
    if (!wanted) return;
    const { x, y } = this.#find(event);
    this.#writer.write(x, y);
  }

  catchUp(): boolean {
    if (!this.#unread) return false;
    const { x, y } = this.#find(this.#unread);
    const [xSlot, ySlot] = this.#slots;
    this.#unread = undefined;
    this.#device.state[xSlot] = x;
    this.#device.state[ySlot] = y;
    return true;
  }

  forget(): void {
    this.#unread = undefined;
  }
}
