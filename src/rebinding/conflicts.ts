import type { Action } from '../actions/Action';
import { isInGroup, leavesOf, type Binding } from '../actions/binding';
import type { Control } from '../devices/Control';

/** Another binding that the same control feeds. */
export interface Conflict {
  readonly action: Action;
  /** As it was before any swap. */
  readonly binding: Binding;
}

/** The other bindings on a control that can be active in the same scheme as `own`. */
export function findConflicts(
  action: Action,
  own: Binding,
  control: Control,
  acrossMaps: boolean,
): Conflict[] {
  const { allActions, controls } = action.set;
  const ownParent = action.overrides.parentOf(own);
  const groups = controls.schemes
    .map(({ group }) => group)
    .filter((group) => isInGroup(group, own, ownParent));
  const rivals = allActions.filter((other) => acrossMaps || other.map === action.map);
  return rivals.flatMap((other) =>
    other.bindings.flatMap((parent) => {
      // Ctrl+S does not take S or Ctrl away from anything else.
      const isSibling = other === action && parent.id === ownParent?.id;
      if ((parent.composite?.chord || ownParent?.composite!.chord) && !isSibling) return [];
      return leavesOf(parent)
        .filter((binding) => other !== action || binding.id !== own.id)
        .filter((binding) => !groups.length || groups.some((group) => isInGroup(group, binding, parent)))
        .filter(({ path }) => control.device.find(path).includes(control))
        .map((binding) => ({ action: other, binding }));
    }),
  );
}

/** Gives a conflicting binding the path that has become free or, if that does not fit it, none. */
export function handOver({ action, binding }: Conflict, path: string): void {
  try {
    action.overrides.set(binding, { path });
  } catch {
    action.overrides.set(binding, { path: '' });
  }
}
