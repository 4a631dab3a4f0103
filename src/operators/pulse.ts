import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkOptions } from '../checks/options';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { isDown, type Pressable } from './support/press';
import { after, nextFrame, timed, type TimingOptions } from './support/timed';

/** Options of {@link pulse}. */
export interface PulseOptions extends TimingOptions {
  /** Ends the pulse at once. If the button is still held, a new pulse starts on the next frame. */
  readonly reset$?: Observable<unknown>;
}

/**
 * `true` for exactly `ms` from a press, whatever the input does meanwhile. Presses during a pulse are
 * ignored, and an input still held when it ends does not fire again. Completes once the pulse has ended.
 *
 * ```text
 * source    f-t-f-----t-------
 * pulse(4)  f-t---f---t---f---
 * ```
 *
 * ```ts
 * fire.pipe(pulse(100)).subscribe((on) => console.log('muzzle flash:', on));
 * ```
 */
export function pulse(ms: number, options: PulseOptions = {}): OperatorFunction<Pressable, boolean> {
  checkMs('pulse: ms', ms);
  checkOptions('pulse', options, ['reset$', 'scheduler']);
  const pulsing = timed<Pressable, boolean>(options, (run) => {
    let held = false;
    let on = false;
    const setOn = (to: boolean): void => {
      on = to;
      run.set(on);
    };
    const fire = (): void => {
      after(run, ms, () => setOn(false));
      setOn(true);
    };
    const fireIfHeld = (): void => {
      if (held) fire();
    };
    run.on(options.reset$, () => {
      if (held) nextFrame(run, fireIfHeld);
      else run.timer();
      if (on) setOn(false);
    });
    return (value) => {
      const wasHeld = held;
      held = isDown(value);
      if (held && !wasHeld && !on) fire();
      else run.set(on);
    };
  });
  return pipe(checkValues('pulse', 'button'), pulsing);
}
