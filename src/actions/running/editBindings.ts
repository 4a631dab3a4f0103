import type { Binding, BindingInput } from '../defined/binding';
import { dropBinding, putBinding } from '../saved/edits';
import type { BindingRef } from '../saved/Overrides';
import type { Action } from './Action';

/**
 * Appends a binding to an action, and returns it. The addition is saved and reset with the overrides.
 *
 * ```ts
 * const second = addBinding(jump, '<Keyboard>/j');
 * ```
 */
export function addBinding(action: Action, binding: BindingInput): Binding {
  putBinding(action, binding);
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
  dropBinding(action, binding);
  action.set.relink([action]);
}
