import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { edges, type Pressable } from './support/press';

/**
 * Passes only the values with which a button comes up. An initial `false` is no release.
 *
 * ```ts
 * jump.pipe(releases()).subscribe(() => console.log('cut the jump short'));
 * ```
 */
export function releases<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  return (source$) => defer(() => source$.pipe(filter<T>(edges(false))));
}
