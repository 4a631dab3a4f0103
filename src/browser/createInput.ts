import type { Input } from '../devices/Input';
import type { Source } from '../devices/SourceHost';
import { startInput, type InputOptions } from './createBareInput';
import { gamepads } from './pads/gamepads';
import { keyboard } from './keyboard/keyboard';
import { mouse } from './pointer/mouse';
import { touch } from './pointer/touch';

/**
 * Starts listening to input. Call `dispose()` on the result to stop.
 *
 * ```ts
 * createInput({ settings: { deadzoneMin: 0.2 } }).events$.subscribe(({ control }) => console.log(control.path));
 * ```
 */
export function createInput(options: InputOptions = {}): Input {
  return startInput('createInput', options, options.sources ?? defaultSources());
}

function defaultSources(): Source[] {
  if (typeof document === 'undefined') return [];
  return [keyboard(), mouse(), touch(), gamepads()];
}
