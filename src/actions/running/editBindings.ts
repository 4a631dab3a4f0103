import type { Action } from './Action';
import type { Binding, BindingInput } from '../defined/binding';
import type { BindingRef } from '../saved/Overrides';
import type { Edits } from '../saved/Edits';
import { changesOf } from '../saved/SetChanges';

export function editsOf(action: Action): Edits {
  return changesOf(action.set).editsOf(action);
}

/**
 * Adds a binding after an action's others, and gives it. It is saved and reset with the overrides.
 *
 * ```ts
 * const second = addBinding(jump, '<Keyboard>/j');
 * ```
 */
export function addBinding(action: Action, binding: BindingInput): Binding {
  editsOf(action).put(binding);
  const added = action.bindings[action.bindings.length - 1];
  action.set.relink([action]);
  return added;
}

/**
 * Removes a binding, which moves the later ones up; a part of a composite is switched off. It is saved and reset
 * with the overrides.
 *
 * ```ts
 * removeBinding(jump, 0);
 * ```
 */
export function removeBinding(action: Action, binding: BindingRef): void {
  editsOf(action).remove(binding);
  action.set.relink([action]);
}
