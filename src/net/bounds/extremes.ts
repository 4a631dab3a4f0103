import { DEFAULT_SETTINGS, type InputSettings } from '../../math/settings';
import { magnitudeOf, type ControlValue } from '../../math/vector';
import type { ValueType } from '../../operators/support/named';
import { outputRangeOf } from '../../operators/support/outputRange';
import { isRate, typeOfValue, type ProcessorSpec } from '../../processors/processor';
import { times } from '../../processors/support/Distance';

// What a binding can give is described by its extremes: the values that it has when its controls are pushed all the
// way, along each axis and each diagonal. The built-in processors turn the extremes of their input into their own.

/** Stands for "without limit". Unlike `Infinity`, it can be normalized, and multiplied by 0. */
export const UNLIMITED = 1e100;

/** `sensitivity` is not among them, since its factor is the player's to choose. */
const PREDICTABLE = /^((invert|scale|normalize)(Vector[23])?|clamp|(axis|stick)Deadzone|stickCurve)$/;
/** The settings with which a dead zone gives the most. */
const STEEPEST: InputSettings = /* @__PURE__ */ Object.assign({}, DEFAULT_SETTINGS, {
  deadzoneMin: 0,
  deadzoneMax: 0,
});

/** The corners of a square or a cube from -1 to 1, and the middles of its sides. */
export function cornersOf(type: ValueType): ControlValue[] {
  const steps = [-1, 0, 1];
  if (type === 'axis') return steps;
  const flat = steps.flatMap((x) => steps.map((y) => ({ x, y })));
  return type === 'vector2' ? flat : flat.flatMap((xy) => steps.map((z) => ({ ...xy, z })));
}

/** The extremes of a value that may have any direction, and any length up to this one. */
export function around(type: ValueType, length: number): ControlValue[] {
  return cornersOf(type).map((corner) => times(corner, length / (magnitudeOf(corner) || 1)));
}

/** The extremes after the processors of a binding or an action. As in the engine, one of another type is skipped. */
export function afterProcessors(
  extremes: ControlValue[],
  processors: readonly ProcessorSpec[] = [],
): ControlValue[] {
  return processors.reduce((before, processor) => {
    const type = typeOfValue(before[0]);
    if (processor.valueType !== type && !isRate(processor)) return before;
    if (!PREDICTABLE.test(processor.name)) return around(type, UNLIMITED);
    const after = before.map((value) => processor.process(value, STEEPEST));
    return after.every((value) => magnitudeOf(value) < UNLIMITED) ? after : around(type, UNLIMITED);
  }, extremes);
}

/** The extremes after a definition's pipe. There are none where an operator may give anything, of any type. */
export function afterOperators(extremes: ControlValue[], operators: readonly object[]): ControlValue[] {
  return operators.reduce<ControlValue[]>((before, operator) => {
    const range = outputRangeOf(operator);
    if (range) return range === 'unit' ? around('vector2', 1) : before;
    if (!('process' in operator)) return [];
    const processor = operator as ProcessorSpec;
    if (before.some((value) => typeOfValue(value) !== processor.valueType)) return [];
    return afterProcessors(before.length ? before : around(processor.valueType, UNLIMITED), [processor]);
  }, extremes);
}
