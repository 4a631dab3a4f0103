import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { edges, type Pressable } from './support/press';

/**
 * Passes only the values with which a button goes down.
 *
 * ```ts
 * jump.pipe(presses()).subscribe(() => console.log('down'));
 * ```
 */
export function presses<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  return (source$) => defer(() => source$.pipe(filter<T>(edges(true))));
}
