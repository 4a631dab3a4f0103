import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/Input';
import { browserSource, type Page } from '../Page';
import { checkControls } from './customMappings';
import { GamepadRegistry, padStateOf } from './GamepadRegistry';
import type { GamepadMapping } from './mappings';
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
export function gamepads(options: GamepadOptions = {}): Source {
  checkOptions('gamepads', options, ['mappings', 'ignore', 'background']);
  const { mappings = [], ignore, background = true } = options;
  // Throw for a misspelt control now, rather than when a player connects that gamepad. SDL's many rows need no check.
  for (const { controls, controlsFor } of mappings) if (!controlsFor) checkControls(controls);
  return browserSource('gamepads', {}, (page) => {
    const listAll = padLister(page);
    const list = ignore ? () => Array.from(listAll(), (pad) => (pad && !ignore(pad) ? pad : null)) : listAll;
    const registry = new GamepadRegistry(page, mappings);
    pollPads(page, registry, list);
    if (!background) restInBackground(page, registry, list);
  });
}

function pollPads(page: Page, registry: GamepadRegistry, list: () => readonly (Gamepad | null)[]): void {
  const { registries } = padStateOf(page.host);
  registries.add(registry);
  page.subscriptions.add(() => registries.delete(registry));
  page.onFocusLoss(() => registry.plugged.forEach((pad) => pad?.forgetSticks()));
  page.onPoll((time) => {
    const all = list();
    if (registry.hasChanges(all) && !page.hidden) registry.read(all, time);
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
