import { checkChoice, checkNumber } from '../../../checks/check';
import { composite, type PartInput } from './composite';
import type { CompositeBinding } from '../binding';
import type { CompositeParts } from './types';

export const SIDES = ['neither', 'positive', 'negative'] as const;

/** Options of {@link axisComposite}. */
export interface AxisCompositeOptions {
  /** The value at full negative. Default -1. */
  readonly minValue?: number;
  /** The value at full positive. Default 1. */
  readonly maxValue?: number;
  /** Which side wins while both are held. Default `'neither'`. */
  readonly whichSideWins?: 'neither' | 'positive' | 'negative';
}

/**
 * An axis made of two buttons. It scales from the midpoint of its range. At the midpoint its action rests, and reads 0.
 *
 * ```ts
 * const run = axis(axisComposite({ negative: '<Keyboard>/a', positive: '<Keyboard>/d' }));
 * ```
 */
export function axisComposite<Scheme extends string = never>(
  parts: { readonly negative?: PartInput<Scheme>; readonly positive?: PartInput<Scheme> },
  { minValue = -1, maxValue = 1, whichSideWins = 'neither' }: AxisCompositeOptions = {},
): CompositeBinding<NoInfer<Scheme>> {
  const parameters = {
    minValue,
    maxValue,
    whichSideWins: checkChoice('whichSideWins', whichSideWins, SIDES),
  };
  const middle = (minValue + maxValue) / 2;
  const reach = checkNumber('axisComposite: the range', maxValue - middle, -Infinity);
  const read = (held: CompositeParts): number => {
    const negative = held.magnitude('negative');
    const positive = held.magnitude('positive');
    if (!negative || !positive) return middle + reach * (positive - negative);
    if (whichSideWins === 'neither') return middle;
    return middle + reach * (whichSideWins === 'positive' ? positive : -negative);
  };
  const magnitude = (value: number): number => Math.abs((value - middle) / reach) || 0;
  return composite(
    { name: '1DAxis', parameters, parts: ['negative', 'positive'], valueType: 'axis', read, magnitude },
    parts,
  );
}
