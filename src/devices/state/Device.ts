import { Observable } from 'rxjs';
import { checkHas } from '../../checks/check';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { Hooks } from '../queue/Hooks';
import { Control } from './Control';
import type { SlotWatch } from './Listener';
import { suggestControl } from '../paths/otherNames';
import { matchControls, matchesDevice, parsePath, type KeyLabels } from '../paths/paths';
import type { ValueOf } from '../paths/pathTypes';
import type { ControlValue } from '../../math/vector';
import type { InputSettings } from '../../math/settings';
import type { ControlNode, Shape } from '../layouts/shape';

/** Options of `input.addDevice`. */
export interface DeviceOptions {
  /** Default: the layout's name. A number is appended if the name is taken. */
  readonly name?: string;
  /** Tags for paths: `<Gamepad>{Player1}` matches a gamepad with the usage `Player1`. */
  readonly usages?: readonly string[];
  /** The product name that the hardware reports. */
  readonly product?: string;
  /** The labels printed on the controls, by control name, for prompts. */
  readonly labels?: ReadonlyMap<string, string>;
  /** With `false`, the device starts unplugged. Its `reconnect` plugs it in, and can be queued like input. */
  readonly connected?: boolean;
  /** Devices with the same `origin` and `product` are interchangeable: a player who lost one gets the next to connect. */
  readonly origin?: object;
  /** Returns the device's current `GamepadHapticActuator`, if any, for `rumble`. */
  readonly haptics?: () => unknown;
  /**
   * With `true`, what the source's writers give a relative control such as `delta` is delivered as it is. The source
   * must then write each tick's sum, and zero when the movement stops.
   */
  readonly sumsMovement?: boolean;
}

/** A real control has a new value. */
export interface ControlEvent {
  readonly control: Control;
  readonly device: Device;
  readonly value: ControlValue;
  readonly time: number;
  /** `true` if focus or the device was lost, rather than the player letting go. */
  readonly canceled: boolean;
}

/** The part of an input that a device uses. */
export interface DeviceOwner {
  readonly scheduler: FrameScheduler;
  readonly settings: InputSettings;
  readonly devices: readonly Device[];
  /** The present list and each new one, the last of which is empty. */
  readonly devices$: Observable<readonly Device[]>;
  /** Completes when the input is disposed. */
  readonly deviceChanges$: Observable<unknown>;
  /** Whether something, such as a recording, observes every control of the device. */
  follows(device: Device): boolean;
  eventsOf(device: Device): Observable<ControlEvent>;
  valuesOf(control: Control): Observable<ControlValue>;
  report(error: Error): void;
  /** Reports that a device's usages or labels have changed. */
  announce(type: 'changed', device: Device): void;
}

/** A control whose source computes its value only when it is read. */
export interface Lazy {
  /** Writes the value to the device's state, if that is out of date. Returns whether it was. */
  catchUp(): boolean;
  forget(): void;
}

/** What the game has learnt of a press: which control it is, or only that its device is in use, as a join does. */
export type HeardAs = 'control' | 'device';

/**
 * A keyboard, a gamepad or anything else with controls, whichever source feeds it. Subscribe for the events of its
 * controls. The stream outlasts a disconnection, and completes when the input is disposed of.
 */
export class Device extends Observable<ControlEvent> {
  /** Unique within its input, and the first part of its controls' paths. */
  readonly name: string;
  /** The name of its layout. */
  readonly layout: string;
  /** The product name that the hardware reports, or `''`. */
  readonly product: string;
  /** @internal */
  readonly owner: DeviceOwner;
  /** @internal */
  readonly settings: InputSettings;
  /** @internal */
  readonly shape: Shape;
  /** @internal */
  readonly state: Float64Array;
  /** @internal By slot, the movement of relative controls so far in this tick. */
  readonly sums: Float64Array;
  /** @internal By slot. */
  readonly watches: SlotWatch[][];
  /** @internal By slot, whether code has polled a lazy value that nothing watched. That slot is then written eagerly. */
  readonly polled: boolean[];
  /** @internal For recordings, which keep only the keys that are heard. */
  readonly hearingHooks = new Hooks<(slots: readonly number[], heardAs: HeardAs) => void>();
  /** @internal Whether its source writes some values lazily. */
  defers = false;
  /** @internal Whether any action, enabled or not, has ever been bound to it. */
  hasBeenBound = false;
  /** @internal Whether a chord has ever been bound to it. */
  hasChords = false;
  /** @internal */
  labels: KeyLabels;
  /** @internal */
  present = false;
  /** @internal Only devices with the same origin are interchangeable. */
  readonly origin: object | undefined;
  /** @internal Set by a source whose hardware may rumble. */
  haptics: (() => unknown) | undefined;
  #usages: readonly string[];
  /** By slot. */
  readonly #lazy: (Lazy | undefined)[];
  readonly #controls = new Map<ControlNode, Control>();

  /** @internal */
  constructor(owner: DeviceOwner, shape: Shape, name: string, options: DeviceOptions) {
    super((subscriber) => owner.eventsOf(this).subscribe(subscriber));
    const { usages = [], product = '' } = options;
    this.name = name;
    this.layout = shape.layout.name;
    this.product = product;
    this.owner = owner;
    this.settings = owner.settings;
    this.shape = shape;
    this.state = new Float64Array(shape.slots.length);
    this.sums = new Float64Array(shape.slots.length);
    this.watches = shape.slots.map(() => []);
    this.polled = shape.slots.map(() => false);
    this.labels = new Map(options.labels);
    this.origin = options.origin;
    this.haptics = options.haptics;
    this.#lazy = shape.slots.map(() => undefined);
    this.#usages = [...usages];
  }

  /** @internal Keeps Vue from putting a proxy around it. */
  get __v_skip(): boolean {
    return true;
  }

  get connected(): boolean {
    return this.present;
  }

  /** @internal Whether anything uses any of its controls: an action, a stream, a recording, or code that polls it. */
  get isHeard(): boolean {
    return (
      this.owner.follows(this) || this.polled.includes(true) || this.watches.some(({ length }) => length > 0)
    );
  }

  /** Tags for paths: `<Gamepad>{Player1}` matches a gamepad with the usage `Player1`. */
  get usages(): readonly string[] {
    return this.#usages;
  }

  /** All of its controls, children included. */
  get controls(): Control[] {
    return [...this.shape.nodes.values()].map((node) => this.controlAt(node));
  }

  /** Replaces the device's usages. Bindings are resolved again. */
  setUsages(usages: readonly string[]): void {
    this.#usages = [...usages];
    this.owner.announce('changed', this);
  }

  /** Whether the device matches the device part of a path: `device.matches('<Gamepad>')`. */
  matches(path: string): boolean {
    return matchesDevice(path, this);
  }

  /** One control by its name or alias: `'leftStick/x'`. Throws if there is none. */
  control<Name extends string>(name: Name): Control<ValueOf<Name>> {
    const { nodes } = this.shape;
    const node = nodes.get(name) ?? matchControls(parsePath(name), this.shape, this.labels).at(0);
    if (node) return this.controlAt(node) as Control<ValueOf<Name>>;
    throw new Error(`<${this.layout}> has no control "${name}".${suggestControl(name, [...nodes.keys()])}`);
  }

  /** In JSON, a device is its name. */
  toJSON(): string {
    return this.name;
  }

  /** @internal The controls of this device that a full path matches. */
  find(path: string): Control[] {
    const nodes = this.matches(path) ? matchControls(parsePath(path).slice(1), this.shape, this.labels) : [];
    return nodes.map((node) => this.controlAt(node));
  }

  /** @internal */
  controlAt(node: ControlNode): Control {
    const known = this.#controls.get(node);
    if (known) return known;
    const control = new Control(this, node);
    this.#controls.set(node, control);
    return control;
  }

  /** @internal Whatever acts on a control without `Control.read` calls this, or a replay would lack the press. */
  noteHeard({ slots }: ControlNode, heardAs: HeardAs = 'control'): void {
    const hooks = this.hearingHooks.all;
    for (let i = 0; i < hooks.length; i++) hooks[i](slots, heardAs);
  }

  /** @internal */
  makeLazy(slots: readonly number[], lazy: Lazy): void {
    this.defers = true;
    for (const slot of slots) this.#lazy[slot] = lazy;
  }

  /** @internal Computes the lazy values of these slots. */
  catchUp(slots: Iterable<number>): void {
    for (const slot of slots)
      if (this.#lazy[slot]?.catchUp() && !this.watches[slot].length) this.polled[slot] = true;
  }

  /** @internal */
  forgetDeferred(): void {
    for (const lazy of this.#lazy) lazy?.forget();
  }
}

export function checkOwner(owner: DeviceOwner, device: Device): void {
  checkHas('A device', device, 'owner', 'one of input.devices');
  if (device.owner !== owner) throw new Error(`${device.name} is not a device of this input`);
}
