import { withParts } from '../actions/defined/binding';
import type { Controls } from '../actions/defined/controls';
import { builtInLayouts } from '../devices/layouts/layouts';
import type { Layout } from '../devices/layouts/layoutTypes';
import { candidateShapes, checkPath, parsePath } from '../devices/paths/paths';

/** Whether the controls have a path that matches one of these layouts, and no built-in one. */
export function needsLayouts({ plans, schemes }: Controls, layouts: readonly Layout[]): boolean {
  const bindings = plans.flatMap(({ actions }) => actions.flatMap((action) => withParts(action.bindings)));
  const requirements = schemes.flatMap((scheme) => scheme.requirements);
  const paths = new Set([...bindings.map(({ path }) => path), ...requirements.flatMap((each) => each.paths)]);
  return [...paths].some((path) => !isKnown(path, builtInLayouts()) && isKnown(path, layouts));
}

function isKnown(path: string, layouts: readonly Layout[]): boolean {
  try {
    const [device, ...controls] = parsePath(path);
    const found = controls.length ? checkPath(path, layouts) : candidateShapes(device, layouts);
    return found.length > 0;
  } catch {
    return false;
  }
}
