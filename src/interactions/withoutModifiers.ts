import { checkChoice, checkList } from '../checks/check';
import { Gate, type GateHost } from './support/Gate';
import { pressMachine } from './press';
import type { InteractionSpec } from './support/types';

export const MODIFIERS = ['shift', 'ctrl', 'alt', 'meta'] as const;

/**
 * An interaction that ignores a key or click pressed while a modifier is held, so that Shift+R does not also reload the
 * gun. `modifiers` lists the modifiers to check: by default, all four. Put it before other interactions.
 *
 * ```ts
 * const reload = button('<Keyboard>/r', { interactions: [withoutModifiers(['shift'])] });
 * ```
 */
export function withoutModifiers(
  modifiers: readonly ('shift' | 'ctrl' | 'alt' | 'meta')[] = MODIFIERS,
): InteractionSpec {
  checkList('withoutModifiers: modifiers', modifiers);
  for (const name of modifiers) checkChoice('withoutModifiers: a modifier', name, MODIFIERS);
  const parameters = Object.fromEntries(MODIFIERS.map((name) => [name, modifiers.includes(name)]));
  const counted = MODIFIERS.filter((name) => parameters[name]);
  const gate = (host: GateHost): Gate =>
    new Gate(({ on, down }, justPressed) => (justPressed ? !host.isModified?.(counted) : on && down));
  return { name: 'withoutModifiers', parameters, create: pressMachine, gate };
}
