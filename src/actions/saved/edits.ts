import {
  toBindings,
  withParts,
  type Binding,
  type BindingInput,
  type CompositeBinding,
} from '../defined/binding';
import { checkBinding } from '../defined/checkBinding';
import { scopedId } from '../defined/ids';
import { findNamed } from '../defined/schemes';
import type { BindingRef } from './Overrides';
import type { SavedAction } from './owners';

/** Adds a binding, or replaces the one that has this id. Throws, and changes nothing, if it does not fit. */
export function putBinding(action: SavedAction, input: BindingInput, id?: string): Binding {
  const { overrides, definition, set } = action;
  const binding = overrides.explain(() => {
    const replaced = id === undefined ? undefined : overrides.lookUp(id);
    if (replaced && !isWhole(action, replaced)) throw new Error(`the id "${id}" is a part's`);
    const whole = withId(input, replaced?.id ?? id ?? freeId(action, input));
    const groups = set.controls.schemes.map(({ group }) => ({ name: group }));
    for (const each of withParts([whole])) {
      checkBinding(definition, set.layouts, each, each === whole ? undefined : whole);
      for (const name of each.schemes) findNamed('scheme', name, groups);
    }
    return whole;
  });
  overrides.edit(binding.id, binding);
  return binding;
}

/** A composite's part is disabled rather than removed, since the composite still needs it. */
export function dropBinding(action: SavedAction, wanted: BindingRef): void {
  const { overrides } = action;
  const binding = overrides.find(wanted);
  if (isWhole(action, binding)) overrides.edit(binding.id, overrides.planned(binding.id) ? null : undefined);
  else overrides.set(binding, { path: '' });
}

function isWhole({ overrides }: SavedAction, binding: Binding): boolean {
  return overrides.edits.has(binding.id) || overrides.plan.bindings.includes(binding);
}

/** Makes a binding with this id. The ids of its parts are derived from it, as they will be when it is loaded. */
export function withId(input: BindingInput, id: string): Binding {
  if (typeof input === 'string') return withId({ path: input }, id);
  const parts = (input as Partial<CompositeBinding<string>>)?.parts?.map(
    ([name, part]) => [name, typeof part === 'string' ? part : { ...part, id: undefined }] as const,
  );
  return toBindings([{ ...input, id, parts } as BindingInput], '')[0];
}

/** The id is derived from the binding, so that two tabs do not give the same id to different bindings. */
function freeId({ id: actionId, overrides, set }: SavedAction, input: BindingInput): string {
  const given = typeof input === 'string' ? '' : input?.id;
  if (given && overrides.lookUp(given)) throw new Error(`the id "${given}" is taken`);
  if (given) {
    const isAnothers = set.allActions.some((other) => other.id === given || other.overrides.lookUp(given));
    return isAnothers ? scopedId(actionId, given) : given;
  }
  for (let count = 0; ; count++) {
    const [{ id }] = toBindings([input], `${actionId}/added${count}`);
    if (!overrides.lookUp(id)) return id;
  }
}
