// A mistake in the form of a game's own bindings throws at the first start, so only development builds look for it.
// Bindings from a file or from saved overrides are always checked.
import { suggest } from '../../checks/suggest';
import { sameName } from '../../devices/layouts/layouts';
import type { Layout } from '../../devices/layouts/layoutTypes';
import { checkSupported } from '../../devices/paths/paths';
import type { Binding } from './binding';
import { checkLists } from './checkLists';
import type { CompositeSpec } from './composites/types';
import type { ActionOptions } from './definition';

/** Throws for `hold` in place of `hold()`, or an operator in place of a processor. */
export function checkSteps({ interactions = [], processors = [] }: ActionOptions): void {
  checkLists({ interactions, processors });
  if (interactions.some((each) => !each?.create) || processors.some((each) => !each?.process)) {
    throw new TypeError(
      'interactions are like hold(400) and processors like invert(); operators go in .pipe()',
    );
  }
}

/** Throws if a binding, or a part of `parent`, is put together wrongly or names what the web lacks. */
export function checkForm(layouts: readonly Layout[], binding: Binding, parent?: Binding): void {
  checkSteps(binding);
  if (parent?.composite) checkPartName(parent.composite, binding.name);
  if (parent && binding.composite) throw new Error('a part of a composite cannot be a composite');
  if (!binding.composite) checkSupported(binding.path, layouts);
}

function checkPartName(composite: CompositeSpec, name: string): void {
  if (composite.parts.includes(name)) return;
  const meant = composite.parts.find((part) => sameName(part, name));
  if (meant) throw new Error(`write the part "${name}" as "${meant}"`);
  const hint = suggest(name, composite.parts) || ` Its parts are ${composite.parts.join(', ')}.`;
  throw new Error(`there is no ${composite.name} part "${name}".${hint}`);
}
