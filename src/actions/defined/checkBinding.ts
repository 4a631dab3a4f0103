import type { Layout } from '../../devices/layouts/layoutTypes';
import { checkPath, isOfType } from '../../devices/paths/paths';
import { valueTypeOf, type ControlNode } from '../../devices/layouts/shape';
import type { Binding } from './binding';
import { checkForm } from './checkForm';
import type { ActionDefinition } from './definition';
import type { ValueType } from '../../operators/support/named';

/** The type that a binding's controls must have: a Unity control type, a value type, or neither for any control. */
export interface Expectation {
  readonly controlType?: string;
  readonly valueType?: ValueType;
}

/** Whether a binding supplies the action's value directly: it is not a part, or is the part that a composite passes on. */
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
  // Only a custom composite knows which types its parts take.
  return spec.chord || /^\dD/.test(spec.name) ? { valueType: 'axis' } : {};
}

export function fits(node: ControlNode, { controlType, valueType }: Expectation): boolean {
  return (!controlType || isOfType(node, controlType)) && (!valueType || valueTypeOf(node) === valueType);
}

/** Throws if a binding, or a part of `parent`, can never feed the action as it should. */
export function checkBinding(
  definition: ActionDefinition,
  layouts: readonly Layout[],
  binding: Binding,
  parent?: Binding,
): void {
  const { path, composite } = binding;
  checkForm(binding, parent);
  const expected = expectationOf(definition, binding, parent);
  const fail = (type: string): never => {
    throw new TypeError(
      `${path} is of type ${type}, where ${expected.controlType ?? expected.valueType} is expected`,
    );
  };
  if (composite) {
    if (composite.valueType && expected.valueType && composite.valueType !== expected.valueType)
      fail(composite.valueType);
  } else if (path !== '') {
    const nodes = checkPath(path, layouts);
    if (nodes.length && !nodes.some((node) => fits(node, expected))) fail(nodes[0].spec.type);
  }
}
