import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import type { Input, Source } from '../devices/Input';
import { createBareInput, type InputOptions } from './createBareInput';
import { padSource } from './pads/padSource';
import { keyboard } from './keyboard/keyboard';
import { mouseSource } from './pointer/mouse';
import { cssUnits } from './pointer/pointers';
import { touchSource } from './pointer/touch';

/**
 * Starts listening to input. Call `dispose()` on the result to stop.
 *
 * ```ts
 * createInput({ settings: { deadzoneMin: 0.2 } }).events$.subscribe(({ control }) => console.log(control.path));
 * ```
 */
export function createInput(options: InputOptions = {}): Input {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('createInput', createInput, arguments);
  return createBareInput({ ...options, sources: options.sources ?? defaultSources() });
}

/** The same as `keyboard()`, `mouse()`, `touch()` and `gamepads()`, without the code for their options. */
function defaultSources(): Source[] {
  if (typeof document === 'undefined') return [];
  return [keyboard(), mouseSource({}, cssUnits), touchSource({}, cssUnits), padSource()];
}
