import type { InputSettings } from '../../../devices/settings';
import { applyStickDeadzone } from '../../../math/deadzone';
import type { Vec2 } from '../../../math/vector';
import { Reader } from './Reader';

/** A stick whose value is the action's as it is. It changes in every frame of play, so it skips the general steps. */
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
