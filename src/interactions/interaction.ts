import type { Observable, SchedulerLike } from 'rxjs';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import { DEFAULT_SETTINGS } from '../math/settings';
import { checkNumber } from '../checks/check';
import { magnitudeOf, snapshot, type ControlValue, type Plain } from '../math/vector';
import { optionsOf, type TimingOptions } from '../operators/define/timing';
import { defineOperator } from '../operators/defineOperator';
import { describe, nonZero } from '../operators/support/named';
import { InteractionStack, type StackHost } from './support/InteractionStack';
import type { EventPhase, InteractionSpec } from './support/types';

/** What an interaction emits when it is used as an operator. */
export interface InteractionEvent<T> {
  readonly phase: EventPhase;
  /** The source's latest value. */
  readonly value: T;
  readonly time: number;
  readonly startTime: number;
  readonly duration: number;
}

/** Works in `interactions: […]` and in `.pipe()`. As an operator it emits its phases, and completes after its timer. */
export interface Interaction extends InteractionSpec {
  <T extends boolean | ControlValue>(source$: Observable<T>): Observable<InteractionEvent<Plain<T>>>;
}

/**
 * Makes an interaction of your own.
 *
 * ```ts
 * const onTouch = defineInteraction({
 *   name: 'onTouch',
 *   create: (context) => ({
 *     change: () => (context.magnitude > 0 ? context.perform('performed') : context.cancel()),
 *   }),
 * });
 * ```
 */
export function defineInteraction(
  spec: InteractionSpec,
  options: TimingOptions | SchedulerLike = {},
): Interaction {
  checkNumber(`${spec.name}: pressPoint`, spec.pressPoint ?? 0);
  const { scheduler } = optionsOf(options);
  const operator = <T extends boolean | ControlValue>(
    source$: Observable<T>,
  ): Observable<InteractionEvent<Plain<T>>> =>
    defineOperator<T, InteractionEvent<Plain<T>>>((context) => {
      let value: Plain<T>;
      const host: StackHost = {
        settings: DEFAULT_SETTINGS,
        now: context.now,
        wait: context.after,
        announce(transition) {
          // Events report times on the operator's present scheduler.
          const { time } = context.since();
          const startTime = transition.startTime - (context.now() - time);
          context.emit({ phase: transition.phase, value, time, startTime, duration: time - startTime });
        },
      };
      const stack = new InteractionStack(host, [spec]);
      return (next) => {
        value = snapshot(next);
        if (context.isCanceled()) stack.driver?.cancel();
        stack.feed(magnitudeOf(value));
      };
    }, options)(source$.pipe(checkValues(spec.name, 'control')));
  return Object.assign(describe(operator, spec), { operatorOnly: { scheduler } });
}

/** Checks an optional time in ms, and converts it to seconds as files store it. */
export function inSeconds(name: string, ms: number | undefined): number | undefined {
  return ms === undefined ? ms : nonZero(checkMs(name, ms) / 1000);
}
