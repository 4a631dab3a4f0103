import type { Source } from '../../devices/Input';
import { browserSource, type Page } from '../Page';
import type { GamepadMapping } from './mappings';
import { GamepadRegistry, padStateOf } from './GamepadRegistry';
import { checkControls } from './readers';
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
  // A misspelt control throws here, and not when some player brings that pad. SDL's many rows have none.
  for (const { controls, controlsFor } of mappings) if (!controlsFor) checkControls(controls);
  return padSource({ mappings, ignore }, background ? undefined : restInBackground);
}

/** The default source. It is handed `followFocus`, so that a game that has no use for it does not bundle it. */
export function padSource(
  { mappings = [], ignore }: GamepadOptions = {},
  followFocus?: typeof restInBackground,
): Source {
  return browserSource({}, (page) => {
    const registry = new GamepadRegistry(page, mappings);
    const listAll = padLister(page);
    const list = ignore ? () => Array.from(listAll(), (pad) => (pad && !ignore(pad) ? pad : null)) : listAll;
    const { registries } = padStateOf(page.host);
    registries.add(registry);
    page.life.add(() => registries.delete(registry));
    page.onFocusLoss(() => registry.plugged.forEach((pad) => pad?.forgetSticks()));
    followFocus?.(page, registry, list);
    page.onPoll((time) => {
      const all = list();
      if (registry.hasChanges(all) && !page.hidden) registry.read(all, time);
    });
  });
}

function padLister({ window: { navigator }, host }: Page): () => readonly (Gamepad | null)[] {
  let reported = false;
  return () => {
    try {
      return navigator.getGamepads() ?? [];
    } catch (cause) {
      const isMissing = typeof navigator.getGamepads !== 'function';
      const reason = isMissing ? 'navigator.getGamepads is missing, as on insecure pages' : String(cause);
      if (!reported) host.report(new Error(`Gamepads are not available: ${reason}`, { cause }));
      reported = true;
      return [];
    }
  };
}
