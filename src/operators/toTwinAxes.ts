import {
  Subject,
  concatWith,
  defer,
  isObservable,
  pipe,
  tap,
  type Observable,
  type OperatorFunction,
} from 'rxjs';
import { checkValues } from '../checks/values';
import { angleOf } from '../math/direction';
import { sameValue, vec2, type Vec2 } from '../math/vector';
import { FrameClock } from './support/FrameClock';
import { timed, type Run, type TimingOptions } from './support/timed';
import { withOthers, type Indexed } from './support/withOthers';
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
export function toTwinAxes(options?: TimingOptions): OperatorFunction<Vec2, TwinAxesState>;
/**
 * Combines the source (x) and `y$` into states of both axes, once both have a value.
 *
 * ```ts
 * steer.pipe(toTwinAxes(input.control('<Gamepad>/rightTrigger'))).subscribe(({ angle }) => console.log(angle));
 * ```
 */
export function toTwinAxes(
  y$: Observable<number>,
  options?: TimingOptions,
): OperatorFunction<number, TwinAxesState>;
export function toTwinAxes(
  first: Observable<number> | TimingOptions = {},
  options?: TimingOptions,
): OperatorFunction<Vec2, TwinAxesState> | OperatorFunction<number, TwinAxesState> {
  if (!isObservable(first)) return pipe(checkValues<Vec2>('toTwinAxes', 'vector'), timed(first, twinAxes));
  const check = checkValues<number>('toTwinAxes', 'axis');
  return (x$: Observable<number>) => fromTwoAxes(check(x$), check(first), options ?? {});
}

function twinAxes(run: Run<TwinAxesState>): (source: Vec2) => void {
  const clock = new FrameClock(run);
  let state: TwinAxesState | undefined;
  return (source) => {
    const value = vec2(source.x, source.y);
    if (sameValue(value, state?.value)) return;
    const x = nextAxisState(value.x, state?.x, clock);
    const y = nextAxisState(value.y, state?.y, clock);
    state = { value, x, y, angle: angleOf(value), neutral: x.neutral && y.neutral };
    run.emit(state);
  };
}

/** Uses the clock of `x$`, and completes once both streams have. */
function fromTwoAxes(
  x$: Observable<number>,
  y$: Observable<number>,
  options: TimingOptions,
): Observable<TwinAxesState> {
  const combine = timed<Indexed<number>, TwinAxesState>(options, (run) => {
    const onVector = twinAxes(run);
    const latest: (number | undefined)[] = [];
    return ({ index, value }) => {
      latest[index] = value;
      const [x, y] = latest;
      if (x !== undefined && y !== undefined) onVector({ x, y });
    };
  });
  return defer(() => {
    const yEnd = new Subject<never>();
    const watchedY$ = y$.pipe(tap({ complete: () => yEnd.complete() }));
    return x$.pipe(concatWith(yEnd), withOthers([watchedY$]), combine);
  });
}
