import type { InputSettings } from '../../../math/settings';
import { applyStickDeadzone } from '../../../math/deadzone';
import type { Vec2 } from '../../../math/vector';
import { Reader } from './Reader';

/** A fast path for a stick whose value the action uses unchanged. Sticks change in every frame of play. */
export class StickReader extends Reader {
  readonly #state = this.control.device.state;
  readonly #slot = this.control.node.slots[0];

  override refresh(settings: InputSettings): boolean {
    this.changed = false;
    if (!this.collectTouch()) return false;
    const before = this.value as Vec2;
    const value = applyStickDeadzone(this.#state, this.#slot, settings);
    const { x, y } = value;
    this.take(value, Math.sqrt(x * x + y * y), settings);
    this.changed = x !== before.x || y !== before.y;
    return this.changed;
  }
}
