import { checkChoice, checkList } from '../../../checks/check';
import { composite, type PartInput } from './composite';
import type { CompositeBinding } from '../binding';
import type { CompositeParts, CompositeSpec } from './types';

/** Options of {@link chord}. With neither, the modifiers must be pressed first only in shortcut mode. */
export interface ChordOptions {
  /** The modifiers must be down before a button is pressed, also outside shortcut mode. */
  readonly modifiersFirst?: boolean;
  /** The modifiers may be pressed last, also in shortcut mode. */
  readonly anyOrder?: boolean;
}

/** The values of Unity's `modifiersOrder`, in the order of their numbers. */
export const ORDERS = ['Default', 'Ordered', 'Unordered'] as const;

/**
 * A shortcut such as Ctrl+S: a control that counts only while one or two modifiers are held.
 *
 * ```ts
 * const save = button(chord(['<Keyboard>/ctrl', '<Keyboard>/s']));
 * ```
 */
export function chord<Scheme extends string = never>(
  inputs:
    | readonly [modifier: PartInput<Scheme>, binding: PartInput<Scheme>]
    | readonly [PartInput<Scheme>, PartInput<Scheme>, PartInput<Scheme>],
  { modifiersFirst = false, anyOrder = false }: ChordOptions = {},
): CompositeBinding<NoInfer<Scheme>> {
  checkList('chord: controls', inputs);
  checkChoice('chord: the number of controls', inputs.length, [2, 3]);
  if (modifiersFirst && anyOrder) throw new TypeError('chord: give modifiersFirst or anyOrder, not both');
  const two = inputs.length === 3;
  const names = two ? ['modifier1', 'modifier2', 'binding'] : ['modifier', 'binding'];
  const spec = chordSpec(two ? 'TwoModifiers' : 'OneModifier', names, anyOrder, Number(modifiersFirst));
  return composite(spec, Object.fromEntries(names.map((name, i) => [name, inputs[i]])));
}

/** `anyOrder` is written as Unity's older parameter, which every version of it reads. */
export function chordSpec(
  name: string,
  parts: readonly string[],
  anyOrder: boolean,
  order: number,
): CompositeSpec {
  const modifiers = parts.slice(0, -1);
  return {
    name,
    parameters: {
      overrideModifiersNeedToBePressedFirst: anyOrder || undefined,
      modifiersOrder: order || undefined,
    },
    parts,
    chord: true,
    read: (held: CompositeParts) =>
      modifiers.every((part) => held.pressed(part)) ? held.value(parts[modifiers.length]) : 0,
  };
}

/** The options that a chord's parameters stand for. As in Unity, `modifiersOrder` beats the older parameter. */
export function chordOptionsOf({ parameters = {} }: CompositeSpec): Required<ChordOptions> {
  const { modifiersOrder, overrideModifiersNeedToBePressedFirst } = parameters;
  const order = ORDERS[Number(modifiersOrder ?? 0)];
  return {
    modifiersFirst: order === 'Ordered',
    anyOrder: order === 'Default' ? !!overrideModifiersNeedToBePressedFirst : order === 'Unordered',
  };
}
