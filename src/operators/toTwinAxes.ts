import { combineLatest, isObservable, map, type Observable, type OperatorFunction } from 'rxjs';
import { angleOf } from '../math/direction';
import { sameValue, vec2, type Vec2 } from '../math/vector';
import { timed, type TimingOptions } from './support/timed';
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
 * The same from two streams of numbers, once both have a value.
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
  if (isObservable(first)) {
    const y$ = first;
    return (x$: Observable<number>) =>
      combineLatest([x$, y$]).pipe(
        map(([x, y]) => ({ x, y })),
        toTwinAxes(options),
      );
  }
  return timed<Vec2, TwinAxesState>(first, (run) => {
    let state: TwinAxesState | undefined;
    return (source) => {
      const value = vec2(source.x, source.y);
      if (sameValue(value, state?.value)) return;
      const x = nextAxisState(value.x, state?.x, run);
      const y = nextAxisState(value.y, state?.y, run);
      state = { value, x, y, angle: angleOf(value), neutral: x.neutral && y.neutral };
      run.emit(state);
    };
  });
}
