import { changesOf } from '../saved/SavedOverrides';
import type { Action } from './Action';
import type { Binding, BindingInput } from '../defined/binding';
import type { BindingRef } from '../saved/Overrides';
import type { Edits } from '../saved/Edits';

export function editsOf(action: Action): Edits {
  return changesOf(action.set).editsOf(action);
}

/**
 * Appends a binding to an action, and returns it. The addition is saved and reset with the overrides.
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
 * Removes a binding, so that the indices of later ones shift. A composite's part is disabled instead. The removal is
 * saved and reset with the overrides.
 *
 * ```ts
 * removeBinding(jump, 0);
 * ```
 */
export function removeBinding(action: Action, binding: BindingRef): void {
  editsOf(action).remove(binding);
  action.set.relink([action]);
}
