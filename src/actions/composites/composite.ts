import type { ControlValue } from '../../math/vector';
import type { BindingInput, BindingOptions } from '../binding';
import { checkParameters, type Named, type ValueType } from '../named';

/** The present values of a composite's parts. Where several controls feed one part, the strongest counts. */
export interface CompositeParts {
  value(part: string): ControlValue;
  magnitude(part: string): number;
  /** Whether the part is at the input's press point or above. */
  pressed(part: string): boolean;
}

/** Makes one value of several controls. */
export interface CompositeSpec extends Named {
  readonly parts: readonly string[];
  /** What `read` returns. Without it, whatever the last part reads as. */
  readonly valueType?: ValueType;
  /** In shortcut mode, the other parts must be down before the last one. */
  readonly chord?: boolean;
  read(parts: CompositeParts): ControlValue;
  /** How far from rest a value is. Default: its length. */
  magnitude?(value: ControlValue): number;
}

/** What feeds one part of a composite. */
export type PartInput<Scheme extends string = string> =
  BindingInput<Scheme> | readonly BindingInput<Scheme>[];

/** A composite with its parts bound. Spread it to add options: `{ ...wasd, schemes: ['desk'] }`. */
export interface CompositeBinding<Scheme extends string = never> extends BindingOptions<Scheme> {
  readonly composite: CompositeSpec;
  readonly parts: readonly (readonly [name: string, binding: BindingInput<Scheme>])[];
}

/** Binds the parts of a composite of your own. */
export function composite<Scheme extends string = never>(
  spec: CompositeSpec,
  parts: Readonly<Record<string, PartInput<Scheme> | undefined>>,
): CompositeBinding<NoInfer<Scheme>> {
  checkParameters(spec);
  const bound = Object.entries(parts).flatMap(([name, input = []]) =>
    [input].flat().map((each) => [name, each] as const),
  );
  return { composite: spec, parts: bound as CompositeBinding<Scheme>['parts'] };
}
