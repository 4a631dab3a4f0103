import { isDev } from '../../checks/dev';
import type { Layout } from '../../devices/layouts/layoutTypes';
import { checkPath, isOfType } from '../../devices/paths/paths';
import { valueTypeOf, type ControlNode } from '../../devices/layouts/shape';
import type { Binding } from './binding';
import { checkLists } from './checkLists';
import type { CompositeSpec } from './composites/types';
import type { ActionDefinition, ActionOptions } from './definition';
import type { ValueType } from './named';
import { findNamed } from './schemes';

/** What a binding's controls have to be: of a Unity control type, or else of a value type, or else anything. */
export interface Expectation {
  readonly controlType?: string;
  readonly valueType?: ValueType;
}

/** Whether a binding's value is the action's own: it is no part, or the part that a composite passes on. */
export function givesActionValue(binding: Binding, parent?: Binding): boolean {
  const spec = parent?.composite;
  return !spec || (!spec.valueType && binding.name === spec.parts.at(-1));
}

/** What is expected of an action's binding or, given `parent`, of a part of that composite. */
export function expectationOf(
  { options, valueType }: ActionDefinition,
  binding: Binding,
  parent?: Binding,
): Expectation {
  const spec = parent?.composite;
  if (!spec || givesActionValue(binding, parent)) {
    return {
      controlType: options.expectedControlType,
      valueType: valueType === 'button' ? undefined : valueType,
    };
  }
  // What the parts of a user's own composite take is theirs to know.
  return spec.chord || /^\dD/.test(spec.name) ? { valueType: 'axis' } : {};
}

export function fits(node: ControlNode, { controlType, valueType }: Expectation): boolean {
  return (!controlType || isOfType(node, controlType)) && (!valueType || valueTypeOf(node) === valueType);
}

/** Throws for `hold` in place of `hold()`, or an operator in place of a processor. */
export function checkSteps({ interactions = [], processors = [] }: ActionOptions): void {
  if (isDev() && process.env.NODE_ENV !== 'production') checkLists({ interactions, processors });
  if (interactions.some((each) => !each?.create) || processors.some((each) => !each?.process)) {
    throw new TypeError(
      'interactions are like hold(400) and processors like invert(); operators go in .pipe()',
    );
  }
}

/** Throws if a binding, or a part of `parent`, can never feed the action as it should. */
export function checkBinding(
  definition: ActionDefinition,
  layouts: readonly Layout[],
  binding: Binding,
  parent?: Binding,
): void {
  const { path, composite } = binding;
  checkSteps(binding);
  const expected = expectationOf(definition, binding, parent);
  const fail = (type: string): never => {
    throw new TypeError(
      `${path} is of type ${type}, where ${expected.controlType ?? expected.valueType} is expected`,
    );
  };
  if (parent?.composite) checkPartName(parent.composite, binding.name);
  if (composite) {
    if (parent) throw new Error('a part of a composite cannot be a composite');
    if (composite.valueType && expected.valueType && composite.valueType !== expected.valueType)
      fail(composite.valueType);
  } else if (path) {
    const nodes = checkPath(path, layouts);
    if (nodes.length && !nodes.some((node) => fits(node, expected))) fail(nodes[0].spec.type);
  }
}

function checkPartName(composite: CompositeSpec, name: string): void {
  if (composite.parts.includes(name)) return;
  const parts = composite.parts.map((part) => ({ name: part }));
  const meant = findNamed(`${composite.name} part`, name, parts);
  throw new Error(`write the part "${name}" as "${meant.name}"`);
}
