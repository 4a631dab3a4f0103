import type { Source } from '../../devices/Input';
import { browserSource, type Page } from '../Page';
import type { GamepadMapping } from './mappings';
import { GamepadRegistry, padStateOf } from './GamepadRegistry';
import { checkControls } from './readers';

/** Options of {@link gamepads}. */
export interface GamepadOptions {
  /** The first that fits a pad beats the browser's mapping and ours. A pad that nobody knows is a `Joystick`. */
  readonly mappings?: readonly GamepadMapping[];
  /** Whether to leave a pad out, such as the twin that a driver lists. It is asked on every tick. */
  readonly ignore?: (pad: Gamepad) => boolean;
}

/**
 * Every gamepad, read once a tick. Where the page may not have them, the cause goes to `input.errors$`, once.
 *
 * ```ts
 * createInput({ sources: [gamepads({ ignore: ({ id }) => id.includes('Virtual') })] });
 * ```
 */
export function gamepads({ mappings = [], ignore }: GamepadOptions = {}): Source {
  // A misspelt control throws here, and not when some player brings that pad.
  for (const { controls } of mappings) checkControls(controls);
  return padSource({ mappings, ignore });
}

export function padSource({ mappings = [], ignore }: GamepadOptions = {}): Source {
  return browserSource({}, (page) => {
    const registry = new GamepadRegistry(page, mappings);
    const list = padLister(page);
    const { registries } = padStateOf(page.host);
    registries.add(registry);
    page.life.add(() => registries.delete(registry));
    page.onFocusLoss(() => registry.plugged.forEach((pad) => pad?.forgetSticks()));
    page.onPoll((time) => {
      const all = ignore ? Array.from(list(), (pad) => (pad && !ignore(pad) ? pad : null)) : list();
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
