import type { Action } from '../actions/running/Action';
import { counterpartIn, isInGroup, schemesOf, type Binding } from '../actions/defined/binding';
import type { Scheme } from '../actions/defined/schemes';
import type { Layout } from '../devices/layouts/layoutTypes';
import { kindsAt, type DeviceKind } from '../devices/paths/deviceKinds';

/** The kinds of device of a binding or part, by its current path or else its default. Empty if it has neither. */
export function kindsOfLeaf(action: Action, leaf: Binding): DeviceKind[] {
  const path =
    counterpartIn(action.bindings, leaf)?.path ||
    (counterpartIn(action.overrides.defaults, leaf) ?? leaf).path;
  const kinds = kindsAt(path, action.set.layouts);
  return path && !kinds.length ? ['absent'] : kinds;
}

export function kindsOfScheme({ requirements }: Scheme, layouts: readonly Layout[]): DeviceKind[] {
  return requirements.flatMap(({ paths }) => paths.flatMap((path) => kindsAt(path, layouts)));
}

/** Whether a binding or part names a scheme, or names none and is for one of the scheme's devices. */
export function isForScheme(action: Action, scheme: Scheme, leaf: Binding, parent?: Binding): boolean {
  if (schemesOf(leaf, parent).length) return isInGroup(scheme.group, leaf, parent);
  const own = kindsOfLeaf(action, leaf);
  const wanted = kindsOfScheme(scheme, action.set.layouts);
  return !own.length || !wanted.length || own.some((kind) => wanted.includes(kind));
}
