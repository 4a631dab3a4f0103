import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { edges, type Pressable } from './support/press';

/**
 * Emits only the values that press a button.
 *
 * ```ts
 * jump.pipe(presses()).subscribe(() => console.log('down'));
 * ```
 */
export function presses<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  const check = checkValues<T>('presses', 'button');
  return (source$) => defer(() => source$.pipe(check, filter<T>(edges(true))));
}
