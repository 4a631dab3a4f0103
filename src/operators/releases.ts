import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { edges, type Pressable } from './support/press';

/**
 * Emits only the values that release a button. An initial `false` does not count as a release.
 *
 * ```ts
 * jump.pipe(releases()).subscribe(() => console.log('cut the jump short'));
 * ```
 */
export function releases<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('releases', releases, arguments);
  return (source$) => defer(() => source$.pipe(filter<T>(edges(false))));
}
