import type { MonoTypeOperatorFunction } from 'rxjs';
import { onlyEdges } from './support/onlyEdges';
import type { Pressable } from './support/press';

/**
 * Emits only the values that press a button.
 *
 * ```ts
 * jump.pipe(presses()).subscribe(() => console.log('down'));
 * ```
 */
export function presses<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  return onlyEdges('presses', true);
}
