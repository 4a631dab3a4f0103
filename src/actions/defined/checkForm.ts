import { checkList } from '../../checks/check';
import { suggest } from '../../checks/suggest';
import { sameName } from '../../devices/layouts/layouts';
import type { Binding } from './binding';
import type { CompositeSpec } from './composites/types';
import type { ActionOptions } from './definition';

/** Throws for `hold` in place of `hold()`, or an operator in place of a processor. */
export function checkSteps({ interactions = [], processors = [] }: ActionOptions): void {
  checkList('interactions', interactions);
  checkList('processors', processors);
  if (interactions.some((each) => !each?.create) || processors.some((each) => !each?.process)) {
    throw new TypeError(
      'interactions are like hold(400) and processors like invert(); operators go in .pipe()',
    );
  }
}

/** Throws if a binding, or a part of `parent`, is put together wrongly. */
export function checkForm(binding: Binding, parent?: Binding): void {
  checkSteps(binding);
  if (parent?.composite) checkPartName(parent.composite, binding.name);
  if (parent && binding.composite) throw new Error('a part of a composite cannot be a composite');
}

function checkPartName(composite: CompositeSpec, name: string): void {
  if (composite.parts.includes(name)) return;
  const meant = composite.parts.find((part) => sameName(part, name));
  if (meant) throw new Error(`write the part "${name}" as "${meant}"`);
  const hint = suggest(name, composite.parts) || ` Its parts are ${composite.parts.join(', ')}.`;
  throw new Error(`there is no ${composite.name} part "${name}".${hint}`);
}
