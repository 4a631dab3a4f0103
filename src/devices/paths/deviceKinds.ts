import { builtInLayouts } from '../layouts/layouts';
import type { Layout } from '../layouts/layoutTypes';
import type { Shape } from '../layouts/shape';
import { candidateShapes, matchControls, parsePath } from './paths';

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

export function kindsAt(path: string, layouts: readonly Layout[]): DeviceKind[] {
  return [...new Set(shapesAt(path, layouts).map(kindOf))];
}

/** The kinds of device that any of these paths is for. */
export function kindsAmong(paths: readonly string[], layouts: readonly Layout[]): DeviceKind[] {
  return [...new Set(paths.flatMap((path) => kindsAt(path, layouts)))];
}
