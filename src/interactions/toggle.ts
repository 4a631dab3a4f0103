import { Gate } from './support/Gate';
import { withOperator, type ButtonInteraction, type GateSpec } from './support/gates';
import { pressMachine } from './press';

export function toggleSpec(): GateSpec {
  const gate = (): Gate => new Gate(({ on }, justPressed) => on !== justPressed);
  return { name: 'toggle', create: pressMachine, gate };
}

/**
 * Flips with each press, starting from `initial`. As an interaction it performs when turned on and cancels when turned
 * off; it always starts off, and disabling the action turns it off.
 *
 * ```ts
 * const crouch = button('<Keyboard>/c', { interactions: [toggle()] });
 * ```
 */
export function toggle(initial = false): ButtonInteraction {
  return withOperator(toggleSpec(), {}, initial);
}
