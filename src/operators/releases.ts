import type { MonoTypeOperatorFunction } from 'rxjs';
import { onlyEdges } from './support/onlyEdges';
import type { Pressable } from './support/press';

/**
 * Emits only the values that release a button. An initial `false` does not count as a release.
 *
 * ```ts
 * jump.pipe(releases()).subscribe(() => console.log('cut the jump short'));
 * ```
 */
export function releases<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  return onlyEdges('releases', false);
}
