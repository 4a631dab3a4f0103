import type { Action } from '../actions/running/Action';
import { counterpartIn, isInGroup, schemesOf, type Binding } from '../actions/defined/binding';
import type { Scheme } from '../actions/defined/schemes';
import { builtInLayouts } from '../devices/layouts/layouts';
import type { Layout } from '../devices/layouts/layoutTypes';
import { candidateShapes, matchControls, parsePath } from '../devices/paths/paths';
import type { Shape } from '../devices/layouts/shape';

/**
 * `desk` (keyboard and mouse), `pad`, `touch`, or a layout of the game's. A rebind on one kind leaves the others
 * alone.
 */
export type DeviceKind = string;

export function kindOf({ lineage }: Shape): DeviceKind {
  const root = lineage[lineage.length - 1];
  if (lineage.includes('touchscreen')) return 'touch';
  if (root === 'keyboard' || root === 'pointer') return 'desk';
  return root === 'gamepad' || root === 'joystick' ? 'pad' : root;
}

/** The layouts that a path matches. The path may name only a device, as a scheme's does. */
export function shapesAt(path: string, layouts: readonly Layout[]): Shape[] {
  try {
    const [device, ...parts] = parsePath(path);
    // Any letter may be on some player's keyboard.
    const hasIt = (shape: Shape): boolean =>
      parts[0]?.display?.length === 1
        ? shape.lineage.includes('keyboard')
        : matchControls(parts, shape).length > 0;
    return candidateShapes(device, [...new Set([...layouts, ...builtInLayouts()])]).filter(
      (shape) => !parts.length || hasIt(shape),
    );
  } catch {
    // It is empty, or names what the web lacks.
    return [];
  }
}

function kindsAt(path: string, layouts: readonly Layout[]): DeviceKind[] {
  return [...new Set(shapesAt(path, layouts).map(kindOf))];
}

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
