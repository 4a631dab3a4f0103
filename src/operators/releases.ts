import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { edges, type Pressable } from './support/press';

/**
 * Emits only the values that release a button. An initial `false` does not count as a release.
 *
 * ```ts
 * jump.pipe(releases()).subscribe(() => console.log('cut the jump short'));
 * ```
 */
export function releases<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  const check = checkValues<T>('releases', 'button');
  return (source$) => defer(() => source$.pipe(check, filter<T>(edges(false))));
}
