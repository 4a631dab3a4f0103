import { pipe, type OperatorFunction } from 'rxjs';
import { checkValues } from '../../checks/values';
import type { Gate } from './Gate';
import type { TimingOptions } from '../../operators/define/timing';
import { defineOperator } from '../../operators/defineOperator';
import { isDown, type Pressable } from '../../operators/support/press';
import { describe } from '../../operators/support/named';
import type { InteractionSpec } from './types';

/** Works in `.pipe()`, where it changes a button's value, and in `interactions: […]`, where it changes the phases too. */
export type ButtonInteraction = InteractionSpec & OperatorFunction<Pressable, boolean>;

export type GateSpec = InteractionSpec & { readonly gate: () => Gate };

export function withOperator(spec: GateSpec, options: TimingOptions, initial = false): ButtonInteraction {
  const gating = defineOperator<Pressable, boolean>((context) => {
    const gate = spec.gate();
    gate.on = initial;
    return (value) => context.emitIfChanged(gate.pass(isDown(value), context.now()));
  }, options);
  const operator = pipe(checkValues<Pressable>(spec.name, 'button'), gating);
  return describe(operator, { ...spec, operatorOnly: { scheduler: options.scheduler, initial } });
}
