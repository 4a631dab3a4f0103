import { defer, distinctUntilChanged, scan, type OperatorFunction } from 'rxjs';
import { edges, type Pressable } from './support/press';

/** Flips with each press, starting from `initial`. Emits for the first value, then on change. */
export function toggle(initial = false): OperatorFunction<Pressable, boolean> {
  return (source$) =>
    defer(() => {
      const isPress = edges(true);
      return source$.pipe(
        scan((on, value) => on !== isPress(value), initial),
        distinctUntilChanged(),
      );
    });
}
