import { magnitudeOf, type ControlValue } from '../../math/vector';
import type { Device } from './Device';
import type { ControlType } from '../layouts/layoutTypes';
import { displayNameOf } from '../paths/paths';
import type { InputSettings } from '../settings';
import type { ControlNode } from '../layouts/shape';

/** One button, axis or stick of one device. */
export class Control {
  readonly device: Device;
  /** @internal */
  readonly node: ControlNode;

  /** @internal */
  constructor(device: Device, node: ControlNode) {
    this.device = device;
    this.node = node;
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get [Symbol.toStringTag](): string {
    return 'Control';
  }

  /** Within its device: `leftStick/x`. */
  get name(): string {
    return this.node.name;
  }

  /** With its device's name: `/Gamepad/leftStick/x`. */
  get path(): string {
    return `/${this.device.name}/${this.name}`;
  }

  get type(): ControlType {
    return this.node.spec.type;
  }

  /** For a key, what it types on the player's layout, where the browser tells it. */
  get displayName(): string {
    return displayNameOf(this.node, this.device.labels);
  }

  /** As of the latest delivered change. */
  get value(): ControlValue {
    return this.read(this.device.settings);
  }

  get magnitude(): number {
    return magnitudeOf(this.value);
  }

  /** @internal Its value with the dead zones of one player. */
  read(settings: InputSettings): ControlValue {
    const { device, node } = this;
    if (device.defers) device.catchUp(node.slots);
    return node.read(device.state, settings);
  }
}
