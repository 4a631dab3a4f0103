import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/SourceHost';
import { browserSource, type Page } from '../Page';
import { checkControls } from './customMappings';
import { GamepadRegistry, padStateOf, type PadList } from './GamepadRegistry';
import { keepHeldButtons } from './heldAcrossInputs';
import type { GamepadMapping } from './mappings';
import { PadPoller } from './PadPoller';
import { restInBackground } from './restInBackground';

/** Options of {@link gamepads}. */
export interface GamepadOptions {
  /**
   * Custom mappings. The first that fits a gamepad overrides the browser's and ours. An unmapped gamepad is a
   * `Joystick`.
   */
  readonly mappings?: readonly GamepadMapping[];
  /** Return `true` to ignore a gamepad, such as a duplicate that a driver lists. Called for every read. */
  readonly ignore?: (pad: Gamepad) => boolean;
  /**
   * Whether gamepads work while the page lacks the focus. With `false` they stay at rest until it returns. Default
   * `true`.
   */
  readonly background?: boolean;
}

/**
 * A source for all gamepads, read at each tick and between slow ticks. If the page may not use gamepads, `input.errors$` gets the cause,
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
    const registry = new GamepadRegistry(page, mappings, ignore);
    const list = padLister(page);
    const poller = new PadPoller(page, registry, list);
    const { registries } = padStateOf(page.host);
    registries.add(registry);
    page.subscriptions.add(() => registries.delete(registry));
    page.onFocusLoss(() => {
      poller.queueCopies(page.host.scheduler.now());
      for (const pad of registry.plugged) pad?.forgetSticks();
    });
    page.onPoll((time) => poller.onTick(time));
    if (!background) restInBackground(page, registry, poller);
    keepHeldButtons(page, registry, list);
  });
}

function padLister({ window: { navigator }, host }: Page): () => PadList {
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
