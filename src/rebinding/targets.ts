import type { Action } from '../actions/running/Action';
import {
  isInGroup,
  leavesOf,
  schemesOf,
  toBindings,
  type Binding,
  type BindingInput,
  type BindingOptions,
} from '../actions/defined/binding';
import { axisComposite } from '../actions/defined/composites/axisComposite';
import type { CompositeSpec } from '../actions/defined/composites/types';
import { vector2Composite } from '../actions/defined/composites/vectorComposite';
import { fullName } from '../actions/defined/controls';
import type { BindingRef } from '../actions/saved/Overrides';
import { findNamed, type Scheme } from '../actions/defined/schemes';
import type { Device } from '../devices/state/Device';
import { sameName } from '../devices/layouts/layouts';
import { parsePath } from '../devices/paths/paths';
import { fills } from '../users/matchScheme';
import { kindOf, type DeviceKind } from '../devices/paths/deviceKinds';
import { isForScheme, kindsOfLeaf, kindsOfScheme } from './kinds';

/** What a rebind changes. */
export interface Target {
  readonly binding: Binding;
  /** The binding itself, or the parts that are asked for in turn. */
  readonly steps: readonly Binding[];
  /** The composite that the steps are parts of. */
  readonly parent: Binding | undefined;
  /** Whether the action does not have it yet. */
  readonly isNew: boolean;
  /** The id of the binding whose place a new one takes. */
  readonly replaces?: string;
}

export interface TargetOptions {
  readonly binding?: BindingRef;
  readonly scheme?: string;
  readonly add?: boolean;
  readonly exclude?: readonly string[];
}

/** Finds the binding that a rebind changes, which can depend on the device that the player presses. */
export class Targets {
  /** The target to ask for until the player has pressed something. */
  readonly initial: Target;
  readonly #action: Action;
  readonly #scheme: Scheme | undefined;
  readonly #group: string | undefined;
  readonly #adds: boolean;
  readonly #isFixed: boolean;
  readonly #bindings: readonly Binding[];
  readonly #byDevice = new Map<Device, Target | undefined>();

  constructor(action: Action, { binding, scheme, add = false, exclude = [] }: TargetOptions) {
    const { set, overrides } = action;
    const name = scheme ?? set.scheme;
    const activeScheme = name === undefined ? undefined : findNamed('scheme', name, set.controls.schemes);
    const requested = binding === undefined ? undefined : overrides.find(binding);
    const isActive = (each: Binding): boolean =>
      leavesOf(each).some((leaf) => isInGroup(activeScheme?.group, leaf, each));
    const all = overrides.defaults.filter(isActive);
    if (requested && add) throw new TypeError('rebind takes a binding or add, not both');
    if (!add && !(requested ? leavesOf(requested) : all).length)
      throw new Error(
        `${fullName(action)} has no binding to rebind${activeScheme ? ` in the scheme ${activeScheme.group}` : ''}`,
      );

    this.#action = action;
    this.#adds = add;
    // A binding that was asked for is rebound even if it belongs to another scheme.
    this.#scheme = requested && scheme === undefined ? undefined : activeScheme;
    this.#group = requested && !isActive(requested) ? undefined : activeScheme?.group;
    const namesSchemes =
      !activeScheme && !add && leavesOf(all[0] ?? requested).every((leaf) => schemesOf(leaf, all[0]).length);
    this.#isFixed = !!requested || namesSchemes;
    this.#bindings = this.#isFixed ? [requested ?? all[0]] : all;
    this.initial = this.#findInitial(exclude.filter((path) => parsePath(path).length === 1));
  }

  /** Undefined if this device cannot be used in this rebind. */
  of(device: Device): Target | undefined {
    if (!this.#byDevice.has(device)) this.#byDevice.set(device, this.#find(device));
    return this.#byDevice.get(device);
  }

  #findInitial(excludedDevices: readonly string[]): Target {
    const { set } = this.#action;
    const ofScheme = this.#scheme ? kindsOfScheme(this.#scheme, set.layouts) : [];
    const heard = set.devices
      .filter((device) => !excludedDevices.some((path) => device.matches(path)))
      .map(({ shape }) => kindOf(shape));
    const kinds = ofScheme.length ? ofScheme : heard;
    const [first] = this.#bindings.flatMap((each) => kinds.flatMap((kind) => this.#ofKind(each, kind) ?? []));
    if (this.#adds || (!first && ofScheme.length && !this.#isFixed))
      return this.#create(kinds[0], first, kinds[0] === 'desk');
    return first ?? this.#targetOf(this.#bindings[0]);
  }

  #find(device: Device): Target | undefined {
    if (this.#scheme && !fitsAnyScheme([this.#scheme], device)) return undefined;
    const kind = kindOf(device.shape);
    const fitting = this.#bindings
      .flatMap((each) => this.#ofKind(each, kind) ?? [])
      .filter((each) => this.#allows(each, device));
    const isBound = ({ steps }: Target): boolean =>
      steps.some((step) => kindsOfLeaf(this.#action, step).length);
    const found = fitting.find(isBound) ?? fitting.at(0);
    if (found && !this.#adds) return found;
    if (!this.#adds && this.#allowsAnyKind()) return this.#targetOf(this.#bindings[0]);
    // A tap on the screen is more likely meant for the menu than as a binding that the game never had.
    if (this.#isFixed || (kind === 'touch' && !this.#scheme && !found)) return undefined;
    return this.#create(kind, found, device.matches('<Keyboard>'));
  }

  /** A binding may move to another kind of device if there are no schemes and the action is bound on one kind only. */
  #allowsAnyKind(): boolean {
    const action = this.#action;
    const { devices, input, controls } = action.set;
    const kinds = new Set(
      action.overrides.defaults.flatMap(leavesOf).flatMap((leaf) => kindsOfLeaf(action, leaf)),
    );
    const isHeard = devices === input.devices || devices.some(({ shape }) => kinds.has(kindOf(shape)));
    return !controls.schemes.length && kinds.size <= 1 && isHeard;
  }

  #targetOf(binding: Binding): Target {
    const parent = binding.composite ? binding : this.#action.overrides.parentOf(binding);
    const steps = leavesOf(binding).filter((leaf) => isInGroup(this.#group, leaf, parent));
    return { binding, parent, steps: steps.length ? steps : leavesOf(binding), isNew: false };
  }

  #ofKind(binding: Binding, kind: DeviceKind): Target | undefined {
    const whole = this.#targetOf(binding);
    const kindsOf = (step: Binding): DeviceKind[] => kindsOfLeaf(this.#action, step);
    const all = (whole.parent?.parts ?? whole.steps).flatMap(kindsOf);
    const steps = whole.steps.filter(
      (step) => (kindsOf(step).length ? kindsOf(step) : all).includes(kind) || !all.length,
    );
    const isInScheme =
      this.#isFixed ||
      !this.#scheme ||
      steps.some((step) => isForScheme(this.#action, this.#scheme as Scheme, step, whole.parent));
    return steps.length && isInScheme ? { ...whole, steps } : undefined;
  }

  /** A binding that names schemes takes only their devices. */
  #allows({ steps, parent }: Target, device: Device): boolean {
    const groups = steps.flatMap((step) => schemesOf(step, parent));
    const named = this.#action.set.controls.schemes.filter(({ group }) =>
      groups.some((each) => sameName(each, group)),
    );
    return fitsAnyScheme(named, device);
  }

  /**
   * A new binding copies the interactions and processors of `model`, so that a second stick turns as fast as the
   * first.
   */
  #create(kind: DeviceKind | undefined, model: Target | undefined, hasOnlyKeys: boolean): Target {
    const { interactions, processors, composite } = model?.binding ?? {};
    const schemes = this.#scheme ? [this.#scheme.group] : model && schemesOf(model.steps[0], model.parent);
    const defaultSpec = model || !hasOnlyKeys || kind !== 'desk' ? undefined : this.#compositeOfKeys();
    const spec = composite && !composite.chord ? composite : defaultSpec;
    return newTarget(spec, { interactions, processors, schemes });
  }

  #compositeOfKeys(): CompositeSpec | undefined {
    const { valueType } = this.#action.definition;
    if (valueType === 'vector2') return vector2Composite({}).composite;
    return valueType === 'axis' ? axisComposite({}).composite : undefined;
  }
}

/** An unbound binding: a composite if there is a `spec`, and otherwise a plain one. */
function newTarget(spec: CompositeSpec | undefined, options: BindingOptions): Target {
  const input: BindingInput = spec
    ? { ...options, composite: spec, parts: inWasdOrder(spec).map((name) => [name, '']) }
    : { ...options, path: '' };
  const [binding] = toBindings([input], 'new');
  return { binding, steps: leavesOf(binding), parent: spec && binding, isNew: true };
}

/** A target that puts a negative and a positive button in the place of a plain binding. */
export function asButtonPair({ binding, isNew }: Target): Target {
  const { interactions, processors, schemes } = binding;
  const pair = newTarget(axisComposite({}).composite, { interactions, processors, schemes });
  return { ...pair, replaces: isNew ? undefined : binding.id };
}

/** The names of a composite's parts, with directions in the order of W, A, S, D. */
export function inWasdOrder({ parts }: CompositeSpec): readonly string[] {
  const directions = ['up', 'left', 'down', 'right'];
  return directions.every((name) => parts.includes(name)) ? [...new Set([...directions, ...parts])] : parts;
}

/** Whether a device meets a requirement of one of these schemes. True if they have none. */
export function fitsAnyScheme(schemes: readonly Scheme[], device: Device): boolean {
  const requirements = schemes.flatMap((scheme) => scheme.requirements);
  return !requirements.length || requirements.some((each) => fills(device, each));
}
