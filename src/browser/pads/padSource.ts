import type { Source } from '../../devices/Input';
import { browserSource, type Page } from '../Page';
import { GamepadRegistry, padStateOf } from './GamepadRegistry';

/** The same as `gamepads()`, without the code for its options. */
export function padSource(): Source {
  return browserSource({}, pollPads);
}

export function pollPads(page: Page, list = padLister(page)): GamepadRegistry {
  const registry = new GamepadRegistry(page);
  const { registries } = padStateOf(page.host);
  registries.add(registry);
  page.subscriptions.add(() => registries.delete(registry));
  page.onFocusLoss(() => registry.plugged.forEach((pad) => pad?.forgetSticks()));
  page.onPoll((time) => {
    const all = list();
    if (registry.hasChanges(all) && !page.hidden) registry.read(all, time);
  });
  return registry;
}

export function padLister({ window: { navigator }, host }: Page): () => readonly (Gamepad | null)[] {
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
