import type { Observable, Subscription } from 'rxjs';
import type { ActionEvent } from './Action';
import { fullName } from '../defined/controls';

/**
 * Logs a line for each event of an action, a set or a player: `120.0 play/jump performed true /Keyboard/space`.
 *
 * ```ts
 * const logging = logActions(player);
 * logging.unsubscribe();
 * ```
 */
export function logActions(
  source: { readonly events$: Observable<ActionEvent> },
  write: (line: string) => void = (line) => console.log('%s', line),
): Subscription {
  return source.events$.subscribe(({ time, action, phase, value, control, interaction }) => {
    const how = interaction ? ` (${interaction})` : '';
    write(`${time.toFixed(1)} ${fullName(action)} ${phase}${how} ${JSON.stringify(value)} ${control.path}`);
  });
}
