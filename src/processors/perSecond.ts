import { endWith, type Observable, type OperatorFunction, type SchedulerLike } from 'rxjs';
import { checkNumber } from '../checks/check';
import { checkValues } from '../checks/values';
import { magnitudeOf, snapshot, type ControlValue, type Plain } from '../math/vector';
import type { TimingOptions } from '../operators/define/timing';
import { defineOperator } from '../operators/defineOperator';
import { describe } from '../operators/support/named';
import { Distance, times } from './support/Distance';
import type { ProcessorSpec } from './processor';

/** Works in `processors: […]` and in `.pipe()`, for both numbers and vectors. */
export interface RateProcessor extends ProcessorSpec {
  <T extends ControlValue>(source$: Observable<T>): Observable<Plain<T>>;
}

/**
 * Makes a held control, such as a stick, read like a mouse's `delta`: each tick gives value × `rate` × the seconds held
 * in that tick. If the action is also bound to the mouse, the two are summed.
 *
 * ```ts
 * const look = vector2(['<Mouse>/delta', { path: '<Gamepad>/rightStick', processors: [perSecond(300)] }]);
 * ```
 */
export function perSecond(rate: number, options: TimingOptions | SchedulerLike = {}): RateProcessor {
  checkNumber('perSecond: rate', rate, -Infinity);
  const spec: ProcessorSpec = {
    name: 'perSecond',
    parameters: { rate },
    valueType: 'vector2',
    process: (value) => value,
    ratePerSecond: rate,
  };
  const operator = <T extends ControlValue>(source$: Observable<T>): Observable<Plain<T>> =>
    source$.pipe(
      checkValues('perSecond', 'control'),
      endWith(undefined),
      distances(rate, options),
    ) as Observable<Plain<T>>;
  return describe(operator, spec);
}

/** Takes `undefined` for the end of the source. */
function distances(
  rate: number,
  options: TimingOptions | SchedulerLike,
): OperatorFunction<ControlValue | undefined, ControlValue> {
  return defineOperator((context) => {
    const distance = new Distance();
    let held: ControlValue | undefined;
    let counting = false;
    let moved = false;

    const catchUp = (): void => {
      distance.addHeld(held ?? 0, rate, context.now());
    };
    const emitStep = (rest: ControlValue): void => {
      catchUp();
      const step = distance.take();
      const movedBefore = moved;
      moved = magnitudeOf(step) > 0;
      counting = moved || magnitudeOf(held ?? 0) > 0;
      if (counting) context.nextFrame(() => emitStep(rest));
      if (moved || movedBefore) context.emit(moved ? step : rest);
    };
    return (value) => {
      catchUp();
      if (value === undefined) {
        held = held && times(held, 0);
        return;
      }
      const isFirst = held === undefined;
      held = snapshot(value);
      const rest = times(held, 0);
      if (!counting && magnitudeOf(held)) {
        counting = true;
        context.endOfFrame(() => emitStep(rest));
      }
      if (isFirst) context.emit(rest);
    };
  }, options);
}
