import { schemesOf, withParts, type Binding } from '../actions/defined/binding';
import { BUILT_INS } from '../actions/defined/builtIns';
import { fullName, type Controls, type Warning } from '../actions/defined/controls';
import type { ActionPlan } from '../actions/defined/plans';
import { typeOfAction } from '../actions/defined/definition';
import { formatList } from '../operators/support/named';
import type { FileBinding } from './schema';
import { INTERACTIONS, PROCESSORS } from './unityBuiltIns';
import type { FileMap, UnityFile } from './upgrade';

/** @internal The file that imported controls came from, including unknown fields. Controls are immutable, so it never goes stale. */
export const originals = /* @__PURE__ */ new WeakMap<Controls, UnityFile>();

/**
 * Writes controls as a Unity `.inputactions` file in the current format. Anything that a file cannot hold, such as a
 * `.pipe()`, is left out and reported to `onWarning`; by default, to the console.
 *
 * ```ts
 * const file = new File([toInputActions(controls)], 'Player.inputactions');
 * ```
 */
export function toInputActions(
  controls: Controls,
  {
    onWarning = ({ message }) => console.warn(message),
  }: { readonly onWarning?: (warning: Warning) => void } = {},
): string {
  return `${JSON.stringify(originals.get(controls) ?? toFile(controls, onWarning), undefined, 4)}\n`;
}

function toFile({ name, plans, schemes }: Controls, onWarning: (warning: Warning) => void): UnityFile {
  for (const { name: map, actions } of plans) {
    for (const plan of actions) {
      for (const loss of lossesOf(plan))
        onWarning({ message: `${fullName({ map, ...plan })}: ${loss}`, map, action: plan.name });
    }
  }
  return {
    name,
    maps: plans.map(({ name, id, actions }) => ({
      name,
      id,
      actions: actions.map(toAction),
      bindings: actions.flatMap((plan) => plan.bindings.flatMap((binding) => toBindings(binding, plan.name))),
    })),
    controlSchemes: schemes.map(({ name, group, requirements }) => ({
      name,
      bindingGroup: group,
      devices: requirements.flatMap(({ paths, optional }) =>
        paths.map((devicePath, i) => ({ devicePath, isOptional: optional, isOR: i > 0 })),
      ),
    })),
  };
}

function toAction({ name, id, definition }: ActionPlan): FileMap['actions'][number] {
  const {
    processors = [],
    interactions = [],
    expectedControlType,
    initialStateCheck,
    priority,
  } = definition.options;
  const type = typeOfAction(definition);
  const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);
  return {
    name,
    type: capitalized(type),
    id,
    expectedControlType: capitalized(expectedControlType || definition.valueType),
    processors: formatList(processors),
    interactions: formatList(interactions),
    initialStateCheck: initialStateCheck ?? type === 'value',
    priority: priority || undefined,
  };
}

/** Unity looks for groups on the parts of a composite, not on the composite. */
function toBindings(parent: Binding, action: string): FileBinding[] {
  return withParts([parent]).map((binding) => ({
    name: binding.name,
    id: binding.id,
    path: binding.path,
    interactions: formatList(binding.interactions),
    processors: formatList(binding.processors),
    groups: binding.composite ? '' : schemesOf(binding, parent).join(';'),
    action,
    isComposite: !!binding.composite,
    isPartOfComposite: !binding.composite && !!parent.composite,
  }));
}

function lossesOf({ definition, bindings }: ActionPlan): string[] {
  const { options, operators, valueType } = definition;
  const type = typeOfAction(definition);
  const own = [options, ...withParts(bindings)].flatMap((each) => [
    ...(each.interactions ?? []).filter(({ name }) => !Object.hasOwn(INTERACTIONS, name)),
    ...(each.processors ?? []).filter(({ name }) => !Object.hasOwn(PROCESSORS, name)),
    ...('composite' in each && each.composite && !Object.hasOwn(BUILT_INS.composites, each.composite.name)
      ? [each.composite]
      : []),
  ]);
  const left = [
    operators.length && 'a .pipe()',
    options.bindingMask && 'a binding mask',
    options.underCtrl && 'the option underCtrl',
    options.formerly && 'the option formerly',
    options.required && 'the required mark',
    options.initialStateCheck === false &&
      type === 'value' &&
      'a value action without the initial state check',
    (valueType === 'button') !== (type === 'button') && `a ${valueType} with the phases of the ${type} type`,
  ];
  return [
    ...left.flatMap((what) => (what ? `a file cannot hold ${what}, so that is left out` : [])),
    ...new Set(
      own.map(({ name }) => `a file holds only the name of "${name}"; whoever reads it must supply the code`),
    ),
  ];
}
