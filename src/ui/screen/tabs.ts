import type { Action } from '../../actions/running/Action';
import {
  counterpartIn,
  isInGroup,
  leavesOf,
  schemesOf,
  withParts,
  type Binding,
} from '../../actions/defined/binding';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import type { Scheme } from '../../actions/defined/schemes';
import type { Device } from '../../devices/Device';
import { shapeOf, type Shape } from '../../devices/shape';
import { kindOf, kindsOfLeaf, shapesAt, type Kind } from '../../rebinding/kinds';
import type { RebindOptions } from '../../rebinding/rebind';
import type { Words } from './words';

const KIND_NAMES: Readonly<Record<Kind, string>> = { desk: 'Keyboard and mouse', pad: 'Pad', touch: 'Touch' };

/** One way to play: a scheme or, where the controls have none, a kind of device. */
export class Tab {
  readonly title: string;
  readonly scheme: Scheme | undefined;
  readonly #set: LiveActionSet;
  readonly #shapes: readonly Shape[];

  constructor(set: LiveActionSet, title: string, shapes: readonly Shape[], scheme?: Scheme) {
    this.title = title;
    this.scheme = scheme;
    this.#set = set;
    this.#shapes = shapes;
  }

  /** The player's own come first. */
  get devices(): Device[] {
    return [...this.#set.devices, ...this.#set.input.devices].filter((device) => this.has(device));
  }

  /** What keeps a rebind to this tab's devices. */
  get rebindOptions(): RebindOptions {
    if (this.scheme) return { scheme: this.scheme.name };
    const others = this.#set.input.devices.filter((device) => !this.has(device));
    return { exclude: others.map(({ name }) => `/${name}`) };
  }

  has({ shape }: Device): boolean {
    return this.#shapes.includes(shape);
  }

  /** Those of some bindings of an action that belong here. One that is switched off stays where it was. */
  filter(action: Action, bindings: readonly Binding[] = action.unmasked): Binding[] {
    const belongs = (leaf: Binding, parent: Binding): boolean => {
      if (this.scheme && schemesOf(leaf, parent).length) return isInGroup(this.scheme.group, leaf, parent);
      const path = leaf.path || counterpartIn(action.overrides.defaults, leaf)?.path;
      if (!path) return leaf === parent;
      return shapesAt(path, this.#set.layouts).some((shape) => this.#shapes.includes(shape));
    };
    return bindings.filter((binding) => leavesOf(binding).some((leaf) => belongs(leaf, binding)));
  }
}

export function tabsOf(set: LiveActionSet, actions: readonly Action[], words: Words): Tab[] {
  const { layouts, controls } = set;
  // Most Unity files have bindings for XR, whether or not the game has a use for them.
  const isInUse = (shape: Shape): boolean =>
    kindOf(shape) !== 'xrcontroller' || set.input.devices.some((device) => device.matches('<XRController>'));
  const all = [...new Set(layouts)].map(shapeOf).filter(isInUse);
  if (controls.schemes.length) {
    const tabs = controls.schemes.map((scheme) => {
      const paths = scheme.requirements.flatMap((requirement) => requirement.paths);
      const shapes = paths.length ? paths.flatMap((path) => shapesAt(path, layouts)).filter(isInUse) : all;
      return shapes.length ? new Tab(set, words.name('scheme', scheme.name), shapes, scheme) : [];
    });
    return tabs.flat();
  }
  // A path for any device, such as `*/{Submit}`, is no reason for a tab of its own.
  const bound = actions.flatMap((action) =>
    withParts(action.bindings)
      .map((leaf) => (leaf.composite ? [] : kindsOfLeaf(action, leaf)))
      .filter((kinds) => kinds.length === 1),
  );
  return [...new Set(['desk', 'pad', ...bound.flat()])].flatMap((kind) => {
    const shapes = all.filter((shape) => kindOf(shape) === kind);
    const name = Object.hasOwn(KIND_NAMES, kind) ? KIND_NAMES[kind] : shapes.at(0)?.layout.name;
    return name ? new Tab(set, words.of(`devices/${kind}`, name), shapes) : [];
  });
}
