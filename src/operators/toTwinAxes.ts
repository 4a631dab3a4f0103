import {
  Subject,
  concatWith,
  defer,
  isObservable,
  pipe,
  tap,
  type Observable,
  type OperatorFunction,
  type SchedulerLike,
} from 'rxjs';
import { checkValues } from '../checks/values';
import { angleOf } from '../math/direction';
import { sameValue, vec2, type Vec2 } from '../math/vector';
import type { OperatorContext } from './define/OperatorContext';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
import { combineWith } from './support/combine';
import { nextAxisState, type AxisState } from './toAxis';

/** A pair of axes at one moment. */
export interface TwinAxesState {
  readonly value: Vec2;
  readonly x: AxisState;
  readonly y: AxisState;
  /** Degrees clockwise from up, from 0 to under 360; 0 when neutral. */
  readonly angle: number;
  /** Whether both axes are zero. */
  readonly neutral: boolean;
}

/**
 * Turns vectors into states of both axes, with their angle. Emits for the first value, then on change.
 *
 * ```ts
 * move.pipe(toTwinAxes()).subscribe(({ angle, neutral }) => console.log(neutral ? 'still' : angle));
 * ```
 */
export function toTwinAxes(options?: TimingOptions | SchedulerLike): OperatorFunction<Vec2, TwinAxesState>;
/**
 * Combines the source (x) and `y$` into states of both axes, once both have a value. A change of both emits once.
 *
 * ```ts
 * steer.pipe(toTwinAxes(input.control('<Gamepad>/rightTrigger'))).subscribe(({ angle }) => console.log(angle));
 * ```
 */
export function toTwinAxes(
  y$: Observable<number>,
  options?: TimingOptions | SchedulerLike,
): OperatorFunction<number, TwinAxesState>;
export function toTwinAxes(
  first: Observable<number> | TimingOptions | SchedulerLike = {},
  options?: TimingOptions | SchedulerLike,
): OperatorFunction<Vec2, TwinAxesState> | OperatorFunction<number, TwinAxesState> {
  if (!isObservable(first))
    return pipe(checkValues<Vec2>('toTwinAxes', 'vector'), defineOperator(twinAxes, first));
  const check = checkValues<number>('toTwinAxes', 'axis');
  return (x$: Observable<number>) => fromTwoAxes(check(x$), check(first), options ?? {});
}

function twinAxes(context: OperatorContext<TwinAxesState>): (source: Vec2) => void {
  let state: TwinAxesState | undefined;
  return (source) => {
    const value = vec2(source.x || 0, source.y || 0);
    if (sameValue(value, state?.value)) return;
    const x = nextAxisState(value.x, state?.x, context);
    const y = nextAxisState(value.y, state?.y, context);
    state = { value, x, y, angle: angleOf(value), neutral: x.neutral && y.neutral };
    context.emit(state);
  };
}

/** Uses the clock of `x$`, and completes once both streams have. */
function fromTwoAxes(
  x$: Observable<number>,
  y$: Observable<number>,
  options: TimingOptions | SchedulerLike,
): Observable<TwinAxesState> {
  return defer(() => {
    const yEnd = new Subject<never>();
    const watchedY$ = y$.pipe(tap({ complete: () => yEnd.complete() }));
    const combine = defineOperator<number, TwinAxesState>((context) => {
      const onVector = twinAxes(context);
      return combineWith(context, [watchedY$], ([x, y]) => {
        if (x !== undefined && y !== undefined) onVector({ x, y });
      });
    }, options);
    return x$.pipe(concatWith(yEnd), combine);
  });
}
