import { pipe, type OperatorFunction, type SchedulerLike } from 'rxjs';
import { checkNumber } from '../checks/check';
import { checkMs } from '../checks/units';
import { checkValues } from '../checks/values';
import type { TimingOptions } from './define/timing';
import { defineOperator } from './defineOperator';

/**
 * Detects combos: emits the name of the longest sequence that a value completes within `ms` of its first step. Values
 * that are in no sequence, such as `'neutral'`, are skipped. No sequence uses the same input twice.
 *
 * ```ts
 * moves$.pipe(combos({ fireball: ['down', 'down-right', 'right', 'punch'], jab: ['punch'] }, 400));
 * ```
 */
export function combos<Name extends string, Step>(
  sequences: Readonly<Record<Name, readonly NoInfer<Step>[]>>,
  ms: number,
  options: TimingOptions | SchedulerLike = {},
): OperatorFunction<Step, Name> {
  checkMs('combos: ms', ms);
  const longestFirst = (Object.entries(sequences) as [Name, Step[]][]).sort(
    (a, b) => b[1].length - a[1].length,
  );
  for (const [name, steps] of longestFirst) checkNumber(`combos: the length of "${name}"`, steps.length, 1);
  const longest = Math.max(...longestFirst.map(([, steps]) => steps.length));
  const known = new Set(longestFirst.flatMap(([, steps]) => steps));
  const detecting = defineOperator<Step, Name>((context) => {
    const history: { step: Step; time: number; ended?: Name }[] = [];
    return (step) => {
      if (!known.has(step)) return;
      const time = context.now();
      history.push({ step, time });
      if (history.length > longest) history.shift();
      const match = longestFirst.find(([name, steps]) => {
        const tail = history.slice(-steps.length);
        return (
          time <= tail[0].time + ms &&
          steps.every((want, i) => tail[i]?.step === want && tail[i].ended !== name)
        );
      });
      if (!match) return;
      const [name] = match;
      history[history.length - 1].ended = name;
      context.emit(name);
    };
  }, options);
  const areNames = [...known].every((step) => typeof step === 'string');
  return areNames ? pipe(checkValues('combos', 'name'), detecting) : detecting;
}
