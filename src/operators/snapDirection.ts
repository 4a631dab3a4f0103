import { pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkChoice, checkNumber } from '../checks/check';
import { checkValues } from '../checks/values';
import { angleOf, compassVector } from '../math/direction';
import { ZERO2, magnitudeOf, type Vec2 } from '../math/vector';
import { defineOperator } from './defineOperator';
import { withRange } from './support/outputRange';

/** Options of {@link snapDirection}. */
export interface SnapDirectionOptions {
  /** How many degrees past a boundary the input must go to change direction. Default 7. */
  readonly hysteresis?: number;
  /** The length at which the input leaves neutral. It returns to neutral below three quarters of that. Default 0.5. */
  readonly threshold?: number;
}

/**
 * Snaps a vector to one of 4 or 8 unit vectors, or zero, without flicker at the borders. Emits on change.
 *
 * ```ts
 * move.pipe(snapDirection(8)).subscribe((direction) => console.log(directionName(direction)));
 * ```
 */
export function snapDirection(
  ways: 4 | 8,
  { hysteresis = 7, threshold = 0.5 }: SnapDirectionOptions = {},
): MonoTypeOperatorFunction<Vec2> {
  checkChoice('snapDirection: ways', ways, [4, 8]);
  checkNumber('snapDirection: hysteresis', hysteresis);
  checkNumber('snapDirection: threshold', threshold);
  const sector = 360 / ways;
  const snap = (held: Vec2, value: Vec2): Vec2 => {
    const length = magnitudeOf(value);
    if (!length || length < threshold * (held === ZERO2 ? 1 : 0.75)) return ZERO2;
    const angle = angleOf(value);
    const away = Math.abs(((angle - angleOf(held) + 540) % 360) - 180);
    if (held !== ZERO2 && away <= sector / 2 + hysteresis) return held;
    return compassVector(Math.round(angle / sector) * sector);
  };
  const snapping = defineOperator<Vec2>((context) => {
    let held = ZERO2;
    return (value) => {
      held = snap(held, value);
      context.emitIfChanged(held);
    };
  });
  return withRange('unit', pipe(checkValues<Vec2>('snapDirection', 'vector'), snapping));
}
