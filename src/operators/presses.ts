import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';
import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { edges, type Pressable } from './support/press';

/**
 * Emits only the values that press a button.
 *
 * ```ts
 * jump.pipe(presses()).subscribe(() => console.log('down'));
 * ```
 */
export function presses<T extends Pressable>(): MonoTypeOperatorFunction<T> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('presses', presses, arguments);
  return (source$) => defer(() => source$.pipe(filter<T>(edges(true))));
}
