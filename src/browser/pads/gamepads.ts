import { checkedCall, isUnchecked } from '../../checks/calls/checkedCall';
import type { Source } from '../../devices/Input';
import { browserSource } from '../Page';
import { checkControls, mappedProfile } from './customMappings';
import type { GamepadMapping } from './mappings';
import { padLister, pollPads } from './padSource';
import { restInBackground } from './restInBackground';

/** Options of {@link gamepads}. */
export interface GamepadOptions {
  /**
   * Custom mappings. The first that fits a gamepad overrides the browser's and ours. An unmapped gamepad is a
   * `Joystick`.
   */
  readonly mappings?: readonly GamepadMapping[];
  /** Return `true` to ignore a gamepad, such as a duplicate that a driver lists. Called on every tick. */
  readonly ignore?: (pad: Gamepad) => boolean;
  /**
   * Whether gamepads work while the page lacks the focus. With `false` they stay at rest until it returns. Default
   * `true`.
   */
  readonly background?: boolean;
}

/**
 * A source for all gamepads, polled once a tick. If the page may not use gamepads, `input.errors$` gets the cause,
 * once.
 *
 * ```ts
 * createInput({ sources: [gamepads({ ignore: ({ id }) => id.includes('Virtual') })] });
 * ```
 */
export function gamepads({ mappings = [], ignore, background = true }: GamepadOptions = {}): Source {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('gamepads', gamepads, arguments);
  // Throw for a misspelt control now, rather than when a player connects that gamepad. SDL's many rows need no check.
  for (const { controls, controlsFor } of mappings) if (!controlsFor) checkControls(controls);
  return browserSource({}, (page) => {
    const listAll = padLister(page);
    const list = ignore ? () => Array.from(listAll(), (pad) => (pad && !ignore(pad) ? pad : null)) : listAll;
    const registry = pollPads(page, list);
    registry.mapped = (gamepad) => mappedProfile(gamepad, mappings);
    if (!background) restInBackground(page, registry, list);
  });
}
