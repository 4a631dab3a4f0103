import { leavesOf, type Binding, type BindingInput } from '../defined/binding';
import { putBinding } from './edits';
import { chord, chordOptionsOf } from '../defined/composites/chord';
import { parsePath } from '../../devices/paths/paths';
import { kindOf, shapesAt, type DeviceKind } from '../../devices/paths/deviceKinds';
import type { SavedAction } from './owners';

/** What the player presses for a binding or part: the paths of any modifiers, and then of the control. */
export type Combination = readonly string[];

/** A binding or part with its overrides. One that the action does not have is given back as it is. */
export function currentBinding({ overrides }: SavedAction, binding: Binding): Binding {
  return overrides.current(binding.id) ?? binding;
}

export function combinationOf(action: SavedAction, binding: Binding): Combination {
  const current = currentBinding(action, binding);
  const names = current.composite?.parts;
  return names?.map((name) => current.parts.find((part) => part.name === name)?.path ?? '') ?? [current.path];
}

/** Changes the combination of a plain binding, a part or a whole chord. The caller must relink the set. */
export function assign(
  action: SavedAction,
  binding: Binding,
  combination: Combination,
  kind: DeviceKind,
): void {
  const { overrides } = action;
  const current = currentBinding(action, binding);
  const leaves = leavesOf(current);
  const others =
    current.composite || overrides.parentOf(binding)
      ? []
      : pathsForKinds(action, current.path, (each) => each !== kind);
  if (combination.length !== leaves.length)
    putBinding(action, withCombination(current, combination), binding.id);
  else if (!current.composite) overrides.set(binding, { path: combination[0] });
  else
    for (const part of leaves)
      overrides.set(part, { path: combination[current.composite.parts.indexOf(part.name)] });

  // A path such as `*/{Cancel}` also matched other kinds of device. Add bindings, so that those keep working.
  if (!pathsForKinds(action, current.path, (each) => each === kind).length) return;
  for (const path of others) putBinding(action, { ...withCombination(current, [path]), id: undefined });
}

/** Moves a conflicting binding to the combination that has become free. If that does not fit, it is left unbound. */
export function reassign(
  action: SavedAction,
  binding: Binding,
  combination: Combination,
  kind: DeviceKind,
): void {
  const [path = combination[0]] = pathsForKinds(action, combination[0], (each) => each === kind);
  const fits = combination.length === 1 || !action.overrides.parentOf(binding);
  try {
    assign(action, binding, fits ? [path, ...combination.slice(1)] : [''], kind);
  } catch {
    assign(action, binding, [''], kind);
  }
}

export function withCombination(model: Binding, combination: Combination): Exclude<BindingInput, string> {
  const { name, schemes, interactions, processors, composite } = model;
  const options = composite && chordOptionsOf(composite);
  const shape =
    combination.length > 1 ? chord(combination as [string, string], options) : { path: combination[0] };
  return { ...shape, name, schemes, interactions, processors };
}

/** Narrows a path that matches many layouts to one path for each family of layouts of the wanted kinds. */
function pathsForKinds(action: SavedAction, path: string, isWanted: (kind: DeviceKind) => boolean): string[] {
  const shapes = shapesAt(path, action.set.layouts);
  const wanted = shapes.filter((shape) => isWanted(kindOf(shape)));
  if (wanted.length === shapes.length) return wanted.length ? [path] : [];
  const families = wanted.filter(({ layout, lineage }) => {
    const isCovered = wanted.some(
      (other) => other.lineage[0] !== 'pointer' && lineage.indexOf(other.lineage[0]) > 0,
    );
    return layout.name !== 'Pointer' && !isCovered;
  });
  const controls = parsePath(path)
    .slice(1)
    .map(({ text }) => text)
    .join('/');
  return families.map(({ layout }) => `<${layout.name}>/${controls}`);
}
