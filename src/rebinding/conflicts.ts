import type { Action } from '../actions/running/Action';
import { isInGroup, leavesOf, type Binding } from '../actions/defined/binding';
import type { Control } from '../devices/state/Control';
import { combinationOf } from '../actions/saved/assign';

/** Another binding that the same control feeds. */
export interface Conflict {
  readonly action: Action;
  /** As it was before any swap. */
  readonly binding: Binding;
}

/** The other bindings that the same controls feed, and that can be active in the same scheme as `own`. */
export function findConflicts(
  action: Action,
  own: Binding,
  chosen: readonly Control[],
  acrossMaps: boolean,
  ownParent = action.overrides.parentOf(own),
): Conflict[] {
  const { allActions, controls } = action.set;
  const groups = controls.schemes
    .map(({ group }) => group)
    .filter((group) => isInGroup(group, own, ownParent));
  const feeds = (path: string, control: Control): boolean =>
    control.device
      .find(path)
      .some(
        (found) => found === control || (!!found.node.spec.from?.includes(control.name) && chosen.length > 1),
      );
  const isSame = (other: Action, binding: Binding): boolean => {
    const paths = combinationOf(other, binding);
    return (
      paths.length === chosen.length && chosen.every((control) => paths.some((path) => feeds(path, control)))
    );
  };

  const actions = allActions.filter((other) => acrossMaps || other.map === action.map);
  return actions.flatMap((other) =>
    other.bindings.flatMap((parent) => {
      // Ctrl+S conflicts only with another Ctrl+S, not with S or Ctrl.
      const isSibling = other === action && parent.id === ownParent?.id;
      if (ownParent?.composite?.chord && !isSibling) return [];
      return (parent.composite?.chord && !isSibling ? [parent] : leavesOf(parent))
        .filter((binding) => other !== action || binding.id !== own.id)
        .filter((binding) => !groups.length || groups.some((group) => isInGroup(group, binding, parent)))
        .filter((binding) => isSame(other, binding))
        .map((binding) => ({ action: other, binding }));
    }),
  );
}
