import { pipe, type OperatorFunction } from 'rxjs';
import { checkValues } from '../../checks/values';
import type { Gate } from './Gate';
import { OperatorClock } from '../../operators/support/OperatorClock';
import { isDown, type Pressable } from '../../operators/support/press';
import { timed, type TimingOptions } from '../../operators/support/timed';
import { describe } from '../../operators/support/named';
import type { InteractionSpec } from './types';

/** Works in `.pipe()`, where it changes a button's value, and in `interactions: […]`, where it changes the phases too. */
export type ButtonInteraction = InteractionSpec & OperatorFunction<Pressable, boolean>;

export type GateSpec = InteractionSpec & { readonly gate: () => Gate };

export function withOperator(spec: GateSpec, options: TimingOptions, initial = false): ButtonInteraction {
  const gating = timed<Pressable, boolean>(options, (run) => {
    const clock = new OperatorClock(run);
    const gate = spec.gate();
    gate.on = initial;
    return (value) => run.set(gate.pass(isDown(value), clock.now()));
  });
  const operator = pipe(checkValues<Pressable>(spec.name, 'button'), gating);
  return describe(operator, { ...spec, operatorOnly: { scheduler: options.scheduler, initial } });
}
