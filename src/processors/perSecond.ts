import { endWith, type Observable } from 'rxjs';
import { checkNumber } from '../checks/check';
import { checkValues } from '../checks/values';
import { magnitudeOf, snapshot, type ControlValue } from '../math/vector';
import { OperatorClock } from '../operators/support/OperatorClock';
import { nextFrame, timed, type TimingOptions } from '../operators/support/timed';
import { describe } from '../operators/support/named';
import { Distance, times } from './support/Distance';
import type { ProcessorSpec } from './processor';

/** Works in `processors: […]` and in `.pipe()`, for both numbers and vectors. */
export interface RateProcessor extends ProcessorSpec {
  <T extends ControlValue>(source$: Observable<T>): Observable<T>;
}

/**
 * Makes a held control, such as a stick, read like a mouse's `delta`: each tick gives value × `rate` × the seconds held
 * in that tick. If the action is also bound to the mouse, the two are summed.
 *
 * ```ts
 * const look = vector2(['<Mouse>/delta', { path: '<Gamepad>/rightStick', processors: [perSecond(300)] }]);
 * ```
 */
export function perSecond(rate: number, options: TimingOptions = {}): RateProcessor {
  checkNumber('perSecond: rate', rate, -Infinity);
  const spec: ProcessorSpec = {
    name: 'perSecond',
    parameters: { rate },
    valueType: 'vector2',
    process: (value) => value,
    ratePerSecond: rate,
  };
  return describe(
    <T extends ControlValue>(source$: Observable<T>) => distances<T>(rate, options)(source$),
    spec,
  );
}

function distances<T extends ControlValue>(
  rate: number,
  options: TimingOptions,
): (source$: Observable<T>) => Observable<T> {
  return (source$) =>
    timed<T | undefined, T>(options, (run) => {
      const clock = new OperatorClock(run);
      const distance = new Distance();
      let held: T | undefined;
      let counting = false;
      let moved = false;

      const catchUp = (): void => {
        distance.addHeld(held ?? 0, rate, clock.now());
      };
      const emitStep = (rest: T): void => {
        catchUp();
        const step = distance.take();
        const movedBefore = moved;
        moved = magnitudeOf(step) > 0;
        counting = moved || magnitudeOf(held ?? 0) > 0;
        if (counting) nextFrame(run, () => emitStep(rest));
        if (moved || movedBefore) run.emit(moved ? (step as T) : rest);
      };
      return (value) => {
        // The source has completed, so release the held value.
        if (value === undefined) {
          catchUp();
          held = held && times(held, 0);
          return;
        }
        const isFirst = held === undefined;
        const rest = times(value, 0);
        catchUp();
        held = snapshot(value);
        if (!counting && magnitudeOf(value)) {
          counting = true;
          const { ticker, timeline } = run.frames;
          const emit = (): void => emitStep(rest);
          if (ticker.isBeforeFrames) run.timer((callback) => timeline.endOfTick(callback), emit);
          else nextFrame(run, emit);
        }
        if (isFirst) run.emit(rest);
      };
    })(source$.pipe(checkValues('perSecond', 'control'), endWith(undefined)));
}
