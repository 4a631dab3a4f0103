import type { BindingInput, CompositeBinding } from '../binding';
import { checkParameters } from '../../../operators/support/named';
import type { CompositeSpec } from './types';

/** The binding or bindings of one part of a composite. */
export type PartInput<Scheme extends string = string> =
  BindingInput<Scheme> | readonly BindingInput<Scheme>[];

/**
 * Binds the parts of a composite of your own.
 *
 * ```ts
 * const both: CompositeSpec = {
 *   name: 'Both',
 *   parts: ['a', 'b'],
 *   valueType: 'axis',
 *   read: (parts) => Math.min(parts.magnitude('a'), parts.magnitude('b')),
 * };
 * const grab = button(composite(both, { a: '<Gamepad>/leftTrigger', b: '<Gamepad>/rightTrigger' }));
 * ```
 */
export function composite<Scheme extends string = never>(
  spec: CompositeSpec,
  parts: Readonly<Record<string, PartInput<Scheme> | undefined>>,
): CompositeBinding<NoInfer<Scheme>> {
  checkParameters(spec);
  const bound = Object.entries(parts).flatMap(([name, input = []]) =>
    [input].flat().map((each) => [name, each] as const),
  );
  return { composite: spec, parts: bound };
}
