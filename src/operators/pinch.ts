import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { distance } from '../math/direction';
import { vec2, type TouchPoint, type Vec2 } from '../math/vector';
import { timed } from './support/timed';
import { withOthers, type Indexed } from './support/withOthers';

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
  const measure = timed<Indexed<TouchPoint>, Pinch>({}, (run) => {
    const fingers: (Vec2 | undefined)[] = [];
    let baseDistance = 0;
    let isMovePending = false;
    const emitPinch = (): void => {
      const [a, b] = fingers;
      isMovePending = false;
      run.timer();
      if (!a || !b) {
        baseDistance = 0;
        return;
      }
      const gap = distance(a, b);
      // Two fingers on one point have no scale yet, and a relative scale of 0 could never be undone.
      baseDistance ||= gap;
      if (!baseDistance || (options.relative && !gap)) return;
      const scale = gap / baseDistance;
      if (options.relative) baseDistance = gap;
      run.emit({ scale, center: vec2((a.x + b.x) / 2, (a.y + b.y) / 2) });
    };
    return ({ index, value: touch }) => {
      const { ticker } = run.frames;
      const isMove = touch.pressed && !!fingers[index];
      if (isMovePending && !isMove) emitPinch();
      fingers[index] = touch.pressed ? vec2(touch.x, touch.y) : undefined;
      if (!isMove || !ticker.isTicking) return emitPinch();
      // Fingers that move together arrive one by one. Wait for both, or a pan would zoom in and out.
      isMovePending = true;
      run.timer((callback) => ticker.at(ticker.time, callback), emitPinch);
    };
  });
  const check = checkValues<TouchPoint>('pinch', 'touch');
  return pipe(check, withOthers([check(other$)]), measure);
}
