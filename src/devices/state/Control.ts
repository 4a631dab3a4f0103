import { Observable } from 'rxjs';
import { magnitudeOf, type ControlValue } from '../../math/vector';
import type { Device } from './Device';
import type { ControlType } from '../layouts/layoutTypes';
import { displayNameOf } from '../paths/paths';
import type { InputSettings } from '../../math/settings';
import type { ControlNode } from '../layouts/shape';

/** One button, axis or stick of one device. Subscribe for its present value and then its changes, or poll it. */
export class Control<T extends ControlValue = ControlValue> extends Observable<T> {
  readonly device: Device;
  /** @internal */
  readonly node: ControlNode;
  /** @internal While a held button is hidden from shorter bindings, the rank of the chord that it has completed. */
  hiddenBy = 0;

  /** @internal */
  constructor(device: Device, node: ControlNode) {
    super((subscriber) => (device.owner.valuesOf(this) as Observable<T>).subscribe(subscriber));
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
  get value(): T {
    return this.read(this.device.settings) as T;
  }

  get magnitude(): number {
    return magnitudeOf(this.value);
  }

  /** In JSON, a control is its path. */
  toJSON(): string {
    return this.path;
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
