import type { Binding } from '../../actions/defined/binding';
import { expectationOf, fits } from '../../actions/defined/checkBinding';
import type { CompositeSpec } from '../../actions/defined/composites/types';
import type { ActionDefinition } from '../../actions/defined/definition';
import type { ActionPlan } from '../../actions/defined/plans';
import type { Layout } from '../../devices/layouts/layoutTypes';
import { isDirection, rangeOf } from '../../devices/layouts/ranges';
import { shapeOf, valueTypeOf, type ControlNode, type Shape } from '../../devices/layouts/shape';
import { findControls } from '../../devices/paths/paths';
import { magnitudeOf, type ControlValue } from '../../math/vector';
import { toVector, typeOfValue } from '../../processors/processor';
import { UNLIMITED, afterOperators, afterProcessors, around, cornersOf } from './extremes';

/** The extremes of one control or composite. They all have one type. */
type Reading = ControlValue[];

const BUILT_IN_DIRECTIONS = /^(1DAxis|[23]DVector)$/;
const BUILT_IN_CHORDS = /(One|Two)Modifiers?$/;

/** The extremes of what an action's default bindings give, after its processors and its pipe. None if they are unknown. */
export function extremesOf({ definition, bindings }: ActionPlan, layouts: readonly Layout[]): ControlValue[] {
  const { valueType, options, operators } = definition;
  if (valueType === 'button') return afterOperators([], operators);
  const extremes = bindings.flatMap((binding) =>
    readingsOf(definition, layouts, binding).flatMap((raw) => {
      const processed = afterProcessors(raw, [...binding.processors, ...(options.processors ?? [])]);
      if (typeOfValue(raw[0]) === valueType) return processed;
      return valueType === 'axis'
        ? raw.map(magnitudeOf)
        : processed.map((value) => toVector(value, valueType));
    }),
  );
  return afterOperators(extremes, operators);
}

/** What a binding may read, before its processors. */
function readingsOf(
  definition: ActionDefinition,
  layouts: readonly Layout[],
  binding: Binding,
  parent?: Binding,
): Reading[] {
  const { composite, parts, path } = binding;
  if (composite) {
    const readingsOfPart = (name: string): Reading[] =>
      parts
        .filter((part) => part.name === name)
        .flatMap((part) =>
          readingsOf(definition, layouts, part, binding).map((raw) => afterProcessors(raw, part.processors)),
        );
    return ofComposite(composite, composite.parts.map(readingsOfPart));
  }
  const found = findControls(path, layouts);
  // A key that only some keyboards have, as in `<Keyboard>/#(ä)`, or a part that is left for the player to bind.
  if (!found.length && (path.includes('#(') || (parent && !path))) return [[0, 1]];
  const fitting = found.filter((node) => fits(node, expectationOf(definition, binding, parent)));
  const nodes = fitting.length ? fitting : found;
  return layouts
    .map(shapeOf)
    .flatMap((shape) =>
      nodes.filter((node) => shape.nodes.get(node.name) === node).map((node) => ofControl(shape, node)),
    );
}

function ofControl(shape: Shape, node: ControlNode): Reading {
  const type = valueTypeOf(node);
  const range = rangeOf(shape, node);
  if (!range) return around(type, UNLIMITED);
  if (type === 'axis') return [...range];
  return isDirection(node) ? around(type, 1) : cornersOf(type);
}

/** `parts` has the readings of each part, in the order of the spec. */
function ofComposite(spec: CompositeSpec, parts: readonly Reading[][]): Reading[] {
  if (BUILT_IN_CHORDS.test(spec.name)) return parts[parts.length - 1];
  if (!BUILT_IN_DIRECTIONS.test(spec.name)) return [around(spec.valueType ?? 'vector3', UNLIMITED)];
  // Try every combination of parts that are at rest and parts that give their most.
  const most = parts.map((readings) => Math.max(0, ...readings.flat().map(magnitudeOf)));
  const extremes = Array.from({ length: 2 ** parts.length }, (_, held) => {
    const magnitude = (part: string): number => {
      const index = spec.parts.indexOf(part);
      return held & (1 << index) ? most[index] : 0;
    };
    return spec.read({ value: magnitude, magnitude, pressed: (part) => magnitude(part) > 0 });
  });
  return [extremes];
}
