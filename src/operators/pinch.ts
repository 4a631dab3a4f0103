import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { distance } from '../math/direction';
import { vec2, type TouchPoint, type Vec2 } from '../math/vector';
import { defineOperator } from './defineOperator';
import { combineWith } from './support/combine';

/** Two fingers on the screen. */
export interface Pinch {
  /** The distance between the fingers, relative to when the second came down, or with `relative` to the last emission. */
  readonly scale: number;
  /** The point between them. */
  readonly center: Vec2;
}

/**
 * Emits while two fingers are down, starting at a scale of 1. Completes with the source. With `relative`, each scale is
 * the change since the one before, to multiply a zoom by.
 *
 * ```ts
 * const first$ = input.control('<Touchscreen>/touch0');
 * const second$ = input.control('<Touchscreen>/touch1');
 * first$.pipe(pinch(second$)).subscribe(({ scale }) => console.log('zoom', scale));
 * ```
 */
export function pinch(
  other$: Observable<TouchPoint>,
  options: { readonly relative?: boolean } = {},
): OperatorFunction<TouchPoint, Pinch> {
  const check = checkValues<TouchPoint>('pinch', 'touch');
  const measure = defineOperator<TouchPoint, Pinch>((context) => {
    let baseDistance = 0;
    return combineWith(context, [check(other$)], ([a, b]) => {
      if (!a?.pressed || !b?.pressed) {
        baseDistance = 0;
        return;
      }
      const gap = distance(a, b);
      // Two fingers on one point have no scale yet, and a relative scale of 0 could never be undone.
      baseDistance ||= gap;
      if (!baseDistance || (options.relative && !gap)) return;
      const scale = gap / baseDistance;
      if (options.relative) baseDistance = gap;
      context.emit({ scale, center: vec2((a.x + b.x) / 2, (a.y + b.y) / 2) });
    });
  });
  return pipe(check, measure);
}
