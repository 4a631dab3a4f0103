import { magnitudeOf, type ControlValue } from '../../math/vector';
import type { Device } from './Device';
import type { ControlType } from '../layouts/layoutTypes';
import { displayNameOf } from '../paths/paths';
import type { InputSettings } from '../../math/settings';
import type { ControlNode } from '../layouts/shape';

/** One button, axis or stick of one device. */
export class Control {
  readonly device: Device;
  /** @internal */
  readonly node: ControlNode;
  /** @internal While a held button is hidden from shorter bindings, the rank of the chord that it has completed. */
  hiddenBy = 0;

  /** @internal */
  constructor(device: Device, node: ControlNode) {
    this.device = device;
    this.node = node;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  /** The name within the device, such as `leftStick/x`. */
  get name(): string {
    return this.node.name;
  }

  /** The full path, such as `/Gamepad/leftStick/x`. */
  get path(): string {
    return `/${this.device.name}/${this.name}`;
  }

  get type(): ControlType {
    return this.node.spec.type;
  }

  /** The name to show players. For a key, its character in the player's keyboard layout, if the browser reveals that. */
  get displayName(): string {
    return displayNameOf(this.node, this.device.labels);
  }

  /** The value after the latest delivered change. */
  get value(): ControlValue {
    return this.read(this.device.settings);
  }

  get magnitude(): number {
    return magnitudeOf(this.value);
  }

  /** @internal The value with one player's dead zones. */
  read(settings: InputSettings): ControlValue {
    this.device.noteHeard(this.node);
    return this.peek(settings);
  }

  /** @internal Like `read`, where the value makes no difference to the game. A recording need not keep the key. */
  peek(settings = this.device.settings): ControlValue {
    const { device, node } = this;
    if (device.defers) device.catchUp(node.slots);
    return node.read(device.state, settings);
  }
}
