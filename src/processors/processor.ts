import { map, pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { DEFAULT_SETTINGS, type InputSettings } from '../math/settings';
import type { ControlValue } from '../math/vector';
import { describe, type Named, type ValueType } from '../operators/support/named';

/** A pure function of a control's value. */
export interface ProcessorSpec<T extends ControlValue = ControlValue> extends Named {
  /** The value type that it processes. In a binding, values of other types pass through unchanged. */
  readonly valueType: ValueType;
  process(value: T, settings: InputSettings): T;
  /** @internal Only `perSecond` has it. The action then adds up what is held over each tick. */
  readonly ratePerSecond?: number;
}

/** Works in `processors: […]` and in `.pipe()`. */
export type Processor<T extends ControlValue> = ProcessorSpec<T> & MonoTypeOperatorFunction<T>;

/**
 * Makes a processor of your own.
 *
 * ```ts
 * const cubed = defineProcessor<number>({ name: 'cubed', valueType: 'axis', process: (value) => value ** 3 });
 * ```
 */
export function defineProcessor<T extends ControlValue>(spec: ProcessorSpec<T>): Processor<T> {
  const check = checkValues<T>(spec.name, spec.valueType === 'axis' ? 'axis' : 'vector');
  const process = map((value: T) => spec.process(value, DEFAULT_SETTINGS));
  return describe(pipe(check, process), spec);
}

/** Whether a processor, or an operator in a pipe, is `perSecond`. */
export function isRate(step: object): boolean {
  return 'ratePerSecond' in step;
}

export function typeOfValue(value: ControlValue): ValueType {
  if (typeof value === 'number') return 'axis';
  return 'z' in value ? 'vector3' : 'vector2';
}

/** For a binding of the wrong type, which only a file can have. A number becomes the x. */
export function toVector(value: ControlValue, type: ValueType): ControlValue {
  const { x, y } = typeof value === 'number' ? { x: value, y: 0 } : value;
  return type === 'vector2' ? { x, y } : { x, y, z: 0 };
}

export function applyProcessors(
  value: ControlValue,
  processors: readonly ProcessorSpec[],
  settings: InputSettings,
): ControlValue {
  for (let i = 0; i < processors.length; i++) {
    if (processors[i].valueType === typeOfValue(value)) value = processors[i].process(value, settings);
  }
  return value;
}
