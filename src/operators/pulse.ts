import {
  NEVER,
  pipe,
  type Observable,
  type OperatorFunction,
  type SchedulerLike,
  type Subscription,
} from 'rxjs';
import { checkOptions } from '../checks/options';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { optionsOf, type TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';
import { isDown, type Pressable } from './support/press';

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
export function pulse(
  ms: number,
  options: PulseOptions | SchedulerLike = {},
  scheduler?: SchedulerLike,
): OperatorFunction<Pressable, boolean> {
  const given = optionsOf(options, scheduler);
  checkMs('pulse: ms', ms);
  checkOptions('pulse', given, ['reset$', 'scheduler']);
  const pulsing = defineOperator<Pressable, boolean>((context) => {
    let held = false;
    let on = false;
    let timer: Subscription | undefined;
    const setOn = (to: boolean): void => {
      timer?.unsubscribe();
      on = to;
      if (on) timer = context.after(ms, () => setOn(false));
      context.emitIfChanged(on);
    };
    context.listen(given.reset$ ?? NEVER, () => {
      timer?.unsubscribe();
      if (on) setOn(false);
      if (held) timer = context.nextFrame(() => setOn(held));
    });
    return (value) => {
      const wasHeld = held;
      held = isDown(value);
      if (held && !wasHeld && !on) setOn(true);
      else context.emitIfChanged(on);
    };
  }, given);
  return pipe(checkValues('pulse', 'button'), pulsing);
}
