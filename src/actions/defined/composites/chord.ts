import { checkChoice, checkList } from '../../../checks/check';
import { composite, type PartInput } from './composite';
import type { CompositeBinding } from '../binding';
import type { CompositeParts, CompositeSpec } from './types';

/**
 * A shortcut such as Ctrl+S: a control that counts only while one or two modifiers are held. With `anyOrder`, the
 * modifiers need not be pressed first even in shortcut mode.
 *
 * ```ts
 * const save = button(chord(['<Keyboard>/ctrl', '<Keyboard>/s']));
 * ```
 */
export function chord<Scheme extends string = never>(
  inputs:
    | readonly [modifier: PartInput<Scheme>, binding: PartInput<Scheme>]
    | readonly [PartInput<Scheme>, PartInput<Scheme>, PartInput<Scheme>],
  { anyOrder = false }: { readonly anyOrder?: boolean } = {},
): CompositeBinding<NoInfer<Scheme>> {
  checkList('chord: controls', inputs);
  checkChoice('chord: the number of controls', inputs.length, [2, 3]);
  const two = inputs.length === 3;
  const names = two ? ['modifier1', 'modifier2', 'binding'] : ['modifier', 'binding'];
  const spec = chordSpec(two ? 'TwoModifiers' : 'OneModifier', names, anyOrder);
  return composite(spec, Object.fromEntries(names.map((name, i) => [name, inputs[i]])));
}

export function chordSpec(name: string, parts: readonly string[], anyOrder: boolean): CompositeSpec {
  const modifiers = parts.slice(0, -1);
  return {
    name,
    parameters: { overrideModifiersNeedToBePressedFirst: anyOrder || undefined },
    parts,
    chord: true,
    read: (held: CompositeParts) =>
      modifiers.every((part) => held.pressed(part)) ? held.value(parts[modifiers.length]) : 0,
  };
}
