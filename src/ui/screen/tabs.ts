import type { Action } from '../../actions/running/Action';
import { counterpartIn, isInGroup, leavesOf, schemesOf, type Binding } from '../../actions/defined/binding';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import type { Scheme } from '../../actions/defined/schemes';
import type { Device } from '../../devices/state/Device';
import { shapeOf, type Shape } from '../../devices/layouts/shape';
import { kindOf, shapesAt, type DeviceKind } from '../../devices/paths/deviceKinds';
import { kindsOfLeaf } from '../../rebinding/kinds';
import type { RebindOptions } from '../../rebinding/rebind';
import { fitsAnyScheme } from '../../rebinding/targets';
import type { ScreenContext } from './context';
import type { DeviceInUse } from './DeviceInUse';

type TabContext = Pick<ScreenContext, 'set' | 'messages' | 'inUse'>;

const KIND_NAMES: Readonly<Record<DeviceKind, string>> = {
  desk: 'Keyboard and mouse',
  pad: 'Pad',
  touch: 'Touch',
};

/** One tab of the screen: a scheme or, for bindings without one, a kind of device. */
export class Tab {
  /** Its key for `translate`. */
  readonly id: string;
  readonly title: string;
  readonly scheme: Scheme | undefined;
  readonly #set: LiveActionSet;
  readonly #inUse: DeviceInUse;
  readonly #shapes: readonly Shape[];

  constructor(
    { set, inUse, messages }: TabContext,
    schemeOrKind: Scheme | DeviceKind,
    shapes: readonly Shape[],
  ) {
    this.scheme = typeof schemeOrKind === 'string' ? undefined : schemeOrKind;
    this.id = typeof schemeOrKind === 'string' ? `devices/${schemeOrKind}` : `scheme/${schemeOrKind.name}`;
    this.title =
      typeof schemeOrKind === 'string'
        ? messages.lookUp(this.id, nameOfKind(schemeOrKind, shapes))
        : messages.name('scheme', schemeOrKind.name);
    this.#set = set;
    this.#inUse = inUse;
    this.#shapes = shapes;
  }

  /** The one in use comes first, and then the player's others. */
  get devices(): Device[] {
    const all = [this.#inUse.device ?? [], this.#set.devices, this.#set.input.devices].flat();
    return [...new Set(all)].filter((device) => this.has(device));
  }

  /** The options that limit a rebind to this tab's devices. */
  get rebindOptions(): RebindOptions {
    if (this.scheme) return { scheme: this.scheme.name };
    const others = this.#set.input.devices.filter((device) => !this.has(device));
    return { exclude: others.map(({ name }) => `/${name}`) };
  }

  /** Whether it only lists bindings that belong to no scheme. No binding can be added to such a tab. */
  get isOutsideSchemes(): boolean {
    return !this.scheme && this.#set.controls.schemes.length > 0;
  }

  has({ shape }: Device): boolean {
    return this.#shapes.includes(shape);
  }

  /** Whether a rebind in this tab listens to a device. A scheme may ask for more than a layout, as in `<Gamepad>{Player1}`. */
  canRebindWith(device: Device): boolean {
    return this.has(device) && fitsAnyScheme(this.scheme ? [this.scheme] : [], device);
  }

  /** The bindings that belong in this tab. */
  filter(action: Action, bindings: readonly Binding[] = action.unmasked): Binding[] {
    return bindings.filter((binding) => this.leavesOf(action, binding).length);
  }

  /** The binding, or those of its parts, that belong here. One that is switched off stays where it was. */
  leavesOf(action: Action, binding: Binding): Binding[] {
    const pathOf = (leaf: Binding): string | undefined =>
      leaf.path || counterpartIn(action.overrides.defaults, leaf)?.path;
    const belongs = (leaf: Binding): boolean => {
      if (schemesOf(leaf, binding).length && this.#set.controls.schemes.length)
        return !!this.scheme && isInGroup(this.scheme.group, leaf, binding);
      const path = pathOf(leaf);
      if (!path)
        return leaf === binding || leavesOf(binding).some((other) => pathOf(other) && belongs(other));
      return shapesAt(path, this.#set.layouts).some((shape) => this.#shapes.includes(shape));
    };
    return leavesOf(binding).filter(belongs);
  }
}

export function tabsOf(context: TabContext, actions: readonly Action[]): Tab[] {
  const { layouts, controls, input } = context.set;
  if (!actions.length) return [];
  // Most Unity files have bindings for XR, whether or not the game has a use for them.
  const isInUse = (shape: Shape): boolean =>
    kindOf(shape) !== 'xrcontroller' || input.devices.some((device) => device.matches('<XRController>'));
  const all = [...new Set(layouts)].map(shapeOf).filter(isInUse);
  // A path for any device, such as `*/{Submit}`, is no reason for a tab of its own.
  const singleKindLeaves = actions.flatMap((action) =>
    action.bindings.flatMap(leavesOf).flatMap((leaf) => {
      const kinds = kindsOfLeaf(action, leaf);
      return kinds.length === 1 ? { action, leaf, kind: kinds[0] } : [];
    }),
  );
  const tabsOfKinds = (kinds: readonly DeviceKind[], shapes: readonly Shape[]): Tab[] =>
    [...new Set(kinds)].flatMap((kind) => {
      const own = shapes.filter((shape) => kindOf(shape) === kind);
      return own.length ? new Tab(context, kind, own) : [];
    });
  if (!controls.schemes.length)
    return tabsOfKinds(['desk', 'pad', ...singleKindLeaves.map(({ kind }) => kind)], all);

  const shapesOf = ({ requirements }: Scheme): Shape[] => {
    const paths = requirements.flatMap((requirement) => requirement.paths);
    return paths.length ? paths.flatMap((path) => shapesAt(path, layouts)).filter(isInUse) : all;
  };
  const schemes = controls.schemes.filter((scheme) => shapesOf(scheme).length);
  const tabs = schemes.map((scheme) => new Tab(context, scheme, shapesOf(scheme)));
  // A binding that is in no scheme's tab still works while its device is heard.
  const covered = schemes.flatMap(shapesOf);
  const uncovered = context.set.devices.map(({ shape }) => shape).filter((shape) => !covered.includes(shape));
  const isListed = (tab: Tab, action: Action, leaf: Binding): boolean =>
    action.bindings.some((binding) => tab.leavesOf(action, binding).includes(leaf));
  const unlisted = singleKindLeaves.filter(
    ({ action, leaf }) => !tabs.some((tab) => isListed(tab, action, leaf)),
  );
  const extra = tabsOfKinds(
    unlisted.map(({ kind }) => kind),
    uncovered,
  );
  return [
    ...tabs,
    ...extra.filter((tab) => unlisted.some(({ action, leaf }) => isListed(tab, action, leaf))),
  ];
}

function nameOfKind(kind: DeviceKind, shapes: readonly Shape[]): string {
  const isJoystick = shapes.every(({ lineage }) => lineage.includes('joystick'));
  return Object.hasOwn(KIND_NAMES, kind) && !isJoystick ? KIND_NAMES[kind] : shapes[0].layout.name;
}
