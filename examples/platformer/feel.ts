import { Subject, of, switchMap, type Observable } from 'rxjs';
import { bufferedDirection, pressedInBuffer, pulse, toTwinAxes, type TwinAxesState } from 'rx-input';
import type { PlayActions } from './controls';

export interface Feel {
  readonly direction$: Observable<TwinAxesState>;
  readonly wantsJump$: Observable<boolean>;
  readonly flash$: Observable<boolean>;
  /** Told of each jump, so that one press gives one jump. */
  readonly jumped$: Subject<void>;
}

/** All of the game's feel. A switch that is off sets its operator's length to zero. */
export function createFeel(
  { move, jump }: PlayActions,
  { buffer$ = of(true), grace$ = of(true), flash$ = of(true) } = {},
): Feel {
  const jumped$ = new Subject<void>();
  return {
    direction$: grace$.pipe(switchMap((on) => move.pipe(bufferedDirection(on ? 0.12 : 0), toTwinAxes()))),
    wantsJump$: buffer$.pipe(switchMap((on) => jump.pipe(pressedInBuffer(on ? 8 : 0, { accept$: jumped$ })))),
    flash$: flash$.pipe(switchMap((on) => jump.pipe(pulse(on ? 180 : 0)))),
    jumped$,
  };
}
