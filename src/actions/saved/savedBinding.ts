import type { Binding, BindingInput } from '../defined/binding';
import { BUILT_INS } from '../defined/builtIns';
import type { CompositeSpec } from '../defined/composites/types';
import type { Controls } from '../defined/controls';
import { make } from '../defined/factories';
import { formatList, parseList } from '../../operators/support/named';
import type { SavedBinding } from './overridesFormat';
import type { Steps } from './Steps';

const MAX_PARTS = 256;

export function toSavedBinding(binding: Binding): SavedBinding {
  const { name, path, schemes, composite, parts } = binding;
  const interactions = formatList(binding.interactions);
  const processors = formatList(binding.processors);
  return { name, path, schemes, interactions, processors, parts: composite && parts.map(toSavedBinding) };
}

/** A custom composite is looked up among the bindings of the `controls`. */
export function fromSavedBinding(
  saved: SavedBinding,
  steps: Steps,
  controls: Controls,
): Exclude<BindingInput, string> {
  const { name, path, schemes, parts } = saved;
  const leaf = (each: SavedBinding): BindingInput => ({
    ...steps.parse(each),
    path: each.path,
    schemes: each.schemes,
  });
  const options = { ...steps.parse(saved), name: String(name ?? ''), schemes };
  if (!parts) return { ...options, path };
  if (parts.length > MAX_PARTS) throw new Error(`it has over ${MAX_PARTS} parts`);
  const known = controls.plans.flatMap(({ actions }) => actions.flatMap(({ bindings }) => bindings));
  const composite: CompositeSpec =
    known.find((binding) => binding.path === path)?.composite ??
    make('composite', parseList(path)[0], BUILT_INS.composites);
  return { ...options, composite, parts: parts.map((part) => [part.name, leaf(part)]) };
}

/** The path of a saved binding, or those of its parts. It has not been checked yet, and may have neither. */
export function pathsIn(saved: SavedBinding | undefined): string[] {
  const leaves = (Array.isArray(saved?.parts) ? saved.parts : [saved]) as (SavedBinding | undefined)[];
  return leaves.map((leaf) => leaf?.path).filter((path) => typeof path === 'string');
}
