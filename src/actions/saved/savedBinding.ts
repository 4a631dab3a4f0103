import type { Binding, BindingInput } from '../defined/binding';
import { BUILT_INS } from '../defined/builtIns';
import type { CompositeSpec } from '../defined/composites/types';
import { make } from '../defined/factories';
import { formatList, parseList } from '../../operators/support/named';
import type { SavedBinding } from './overridesFormat';
import type { Steps } from './Steps';

export function toSavedBinding(binding: Binding): SavedBinding {
  const { name, path, schemes, composite, parts } = binding;
  const interactions = formatList(binding.interactions);
  const processors = formatList(binding.processors);
  return { name, path, schemes, interactions, processors, parts: composite && parts.map(toSavedBinding) };
}

/** A custom composite is looked up among the `known` bindings. */
export function fromSavedBinding(
  saved: SavedBinding,
  steps: Steps,
  known: readonly Binding[],
): Exclude<BindingInput, string> {
  const { name, path, schemes, parts } = saved;
  const leaf = (each: SavedBinding): BindingInput => ({
    ...steps.parse(each),
    path: each.path,
    schemes: each.schemes,
  });
  const options = { ...steps.parse(saved), name: String(name ?? ''), schemes };
  if (!parts) return { ...options, path };
  const composite: CompositeSpec =
    known.find((binding) => binding.path === path)?.composite ??
    make('composite', parseList(path)[0], BUILT_INS.composites);
  return { ...options, composite, parts: parts.map((part) => [part.name, leaf(part)]) };
}
