import type { Layout } from '../../devices/layouts/layoutTypes';
import { findControls } from '../../devices/paths/paths';
import { valueTypeOf, type ControlNode } from '../../devices/layouts/shape';
import { suggest } from '../../checks/suggest';
import { withParts, type Binding } from './binding';
import { chordOptionsOf } from './composites/chord';
import { isMisplaced, type ActionDefinition } from './definition';
import type { InteractionSpec } from '../../interactions/support/types';
import type { ValueType } from '../../operators/support/named';
import { isRate, type ProcessorSpec } from '../../processors/processor';

/** Processors that do the same for an axis, a vector2 and a vector3. */
const SIBLINGS = [
  ['scale', 'scaleVector2', 'scaleVector3'],
  ['invert', 'invertVector2', 'invertVector3'],
  ['normalize', 'normalizeVector2', 'normalizeVector3'],
  ['axisDeadzone', 'stickDeadzone'],
  ['scale', 'sensitivity', 'scaleVector3'],
];
const TYPES = ['axis', 'vector2', 'vector3'];
const ACTION_OPTIONS = [
  'id',
  'formerly',
  'type',
  'interactions',
  'processors',
  'expectedControlType',
  'initialStateCheck',
  'underCtrl',
  'priority',
  'required',
  'bindingMask',
];
const BINDING_OPTIONS = ['id', 'name', 'path', 'schemes', 'interactions', 'processors', 'composite', 'parts'];

/** Finds the settings of a definition that can never have an effect. Each message says what would work instead. */
export function findNoEffect(
  definition: ActionDefinition,
  bindings: readonly Binding[],
  layouts: readonly Layout[],
): string[] {
  const { options, valueType } = definition;
  const parts = bindings.flatMap((binding) => binding.parts);
  const typesOf = (some: readonly Binding[]): ValueType[] => [
    ...new Set(some.flatMap((each) => valueTypesOf(each, layouts))),
  ];
  const ofValue = (processors: readonly ProcessorSpec[] = [], some: readonly Binding[]): string[] => {
    if (valueType === 'button') return processors.map(onButton);
    // An action that has no binding yet will get values of its own type.
    const types = processors.length ? typesOf(some) : [];
    return processors.flatMap((each) => ofOtherType(each, types.length ? types : [valueType]));
  };
  const interactions = [options, ...bindings].flatMap((each) => each.interactions ?? []);
  return [
    ...(isMisplaced(options) ? [] : unknownKeys(options, ACTION_OPTIONS, 'an action')),
    ...definition.operators.flatMap(notAnOperator),
    ...definition.bindings.flatMap((each) =>
      typeof each === 'object' ? unknownKeys(each ?? {}, BINDING_OPTIONS, 'a binding') : [],
    ),
    ...ofValue(options.processors, bindings),
    ...bindings.flatMap((binding) => ofValue(binding.processors, [binding])),
    ...parts.flatMap((part) => part.processors.flatMap((each) => ofOtherType(each, typesOf([part])))),
    ...parts.flatMap(onPart),
    ...bindings.flatMap((binding) => orderWithoutButton(binding, layouts)),
    ...interactions.flatMap(onlyForOperators),
    ...outOfReach(interactions, withParts(bindings), layouts),
  ];
}

function notAnOperator(operator: unknown): string[] {
  const isOnlyInteraction = typeof operator === 'object' && operator !== null && 'create' in operator;
  return isOnlyInteraction
    ? [`${(operator as InteractionSpec).name} cannot go in .pipe(). Put it in interactions.`]
    : [];
}

function unknownKeys(given: object, known: readonly string[], owner: string): string[] {
  return Object.keys(given)
    .filter((key) => !known.includes(key))
    .map((key) => `${owner} has no option "${key}".${hintFor(key, known)}`);
}

function hintFor(key: string, known: readonly string[]): string {
  if (key === 'mode') return ' Give it to vector2Composite({ up, down, left, right }, { mode }).';
  return suggest(key, known) || ` It has ${known.join(', ')}.`;
}

function onButton({ name }: ProcessorSpec): string {
  return `${name} has no effect on a button, which is pressed by its control's own value. Give press() a pressPoint, or use an axis.`;
}

function ofOtherType(processor: ProcessorSpec, types: readonly ValueType[]): string[] {
  const { name, valueType } = processor;
  if (!types.length || types.includes(valueType) || isRate(processor)) return [];
  const sibling = SIBLINGS.find((names) => names.includes(name))?.[TYPES.indexOf(types[0])];
  const remedy = sibling
    ? `Use ${sibling}.`
    : `Use a processor for ${types[0]} values, or an operator in .pipe().`;
  return [`${name} has no effect: it takes ${valueType} values, and gets ${types[0]} values. ${remedy}`];
}

function onPart({ name: part, interactions, processors }: Binding): string[] {
  return [...interactions, ...processors.filter(isRate)].map(
    ({ name }) => `${name} has no effect on the part "${part}". Give it to the composite or the action.`,
  );
}

function orderWithoutButton({ path, composite, parts }: Binding, layouts: readonly Layout[]): string[] {
  if (!composite?.chord || !chordOptionsOf(composite).modifiersFirst) return [];
  const last = parts.filter(({ name }) => name === composite.parts.at(-1));
  const nodes = last.flatMap((part) => nodesOf(part, layouts));
  if (!nodes.length || nodes.some(({ spec }) => spec.type === 'button')) return [];
  return [
    `the order of ${path} has no effect: only a button can come too early, and ${last[0].path} is none.`,
  ];
}

function onlyForOperators({ name, operatorOnly = {} }: InteractionSpec): string[] {
  const remedies = {
    scheduler: 'Give createActions or createPlayers a clock.',
    initial: 'Put it in .pipe().',
  };
  return Object.entries(remedies)
    .filter(([option]) => operatorOnly[option])
    .map(([option, remedy]) => `the ${option} option of ${name} has no effect in interactions. ${remedy}`);
}

function outOfReach(
  interactions: readonly InteractionSpec[],
  bindings: readonly Binding[],
  layouts: readonly Layout[],
): string[] {
  const high = interactions.filter(({ pressPoint = 0 }) => pressPoint > 1);
  if (!high.length) return [];
  const types = bindings.flatMap((binding) => nodesOf(binding, layouts).map(({ spec }) => spec.type));
  const isBounded = types.length > 0 && types.every((type) => /button|stick|dpad/.test(type));
  if (!isBounded) return [];
  return high.map(
    ({ name, pressPoint }) =>
      `${name} can never start: its pressPoint is ${pressPoint}, and its controls reach 1.`,
  );
}

function valueTypesOf(binding: Binding, layouts: readonly Layout[]): ValueType[] {
  const { composite, parts } = binding;
  if (!composite) return nodesOf(binding, layouts).map(valueTypeOf);
  if (composite.valueType) return [composite.valueType];
  return parts
    .filter(({ name }) => name === composite.parts.at(-1))
    .flatMap((part) => valueTypesOf(part, layouts));
}

function nodesOf({ path, composite }: Binding, layouts: readonly Layout[]): ControlNode[] {
  return composite ? [] : findControls(path, layouts);
}
