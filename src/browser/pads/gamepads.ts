import { checkedCall, isUnchecked } from '../../checks/calls/checkedCall';
import type { Source } from '../../devices/Input';
import { browserSource } from '../Page';
import { checkControls, mappedProfile } from './customMappings';
import type { GamepadMapping } from './mappings';
import { padLister, pollPads } from './padSource';
import { restInBackground } from './restInBackground';

/** Options of {@link gamepads}. */
export interface GamepadOptions {
  /** The first that fits a pad beats the browser's mapping and ours. A pad that nobody knows is a `Joystick`. */
  readonly mappings?: readonly GamepadMapping[];
  /** Whether to leave a pad out, such as the twin that a driver lists. It is asked on every tick. */
  readonly ignore?: (pad: Gamepad) => boolean;
  /** Whether pads are heard while the page lacks the focus. With `false` they rest until it is back. Default `true`. */
  readonly background?: boolean;
}

/**
 * Every gamepad, read once a tick. Where the page may not have them, the cause goes to `input.errors$`, once.
 *
 * ```ts
 * createInput({ sources: [gamepads({ ignore: ({ id }) => id.includes('Virtual') })] });
 * ```
 */
export function gamepads({ mappings = [], ignore, background = true }: GamepadOptions = {}): Source {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('gamepads', gamepads, arguments);
  // A misspelt control throws here, and not when some player brings that pad. SDL's many rows have none.
  for (const { controls, controlsFor } of mappings) if (!controlsFor) checkControls(controls);
  return browserSource({}, (page) => {
    const listAll = padLister(page);
    const list = ignore ? () => Array.from(listAll(), (pad) => (pad && !ignore(pad) ? pad : null)) : listAll;
    const registry = pollPads(page, list);
    registry.mapped = (gamepad) => mappedProfile(gamepad, mappings);
    if (!background) restInBackground(page, registry, list);
  });
}
