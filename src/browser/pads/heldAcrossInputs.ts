import type { Page } from '../Page';
import type { GamepadRegistry, PadList } from './GamepadRegistry';
import { buttonValue } from './readers';

/** A worn trigger does not return to zero. */
const RESTING = 0.25;

/** By the function that lists gamepads: what gives the buttons that are down for the source that began or ended last. */
const lastHeld = /* @__PURE__ */ new WeakMap<object, () => readonly string[]>();

/**
 * The press that makes a gamepad appear counts. But one that an earlier input has heard must not count again, as when
 * it restarts a scene. So if such a button is still down, the gamepads are connected at once, with their present state.
 */
export function keepHeldButtons(page: Page, registry: GamepadRegistry, list: () => PadList): void {
  const key = Reflect.get(page.window.navigator ?? {}, 'getGamepads') as object | undefined;
  if (!key) return;
  const heard = lastHeld.get(key)?.() ?? [];
  if (heard.length && heldButtons(list()).some((button) => heard.includes(button))) {
    registry.read(list(), page.host.scheduler.now());
    for (const pad of registry.plugged) pad?.device.deliverNow();
  }
  const held = (): string[] => heldButtons(registry.plugged.map((pad) => pad?.latest ?? null));
  lastHeld.set(key, held);
  page.subscriptions.add(() => void lastHeld.set(key, constant(held())));
}

function heldButtons(all: PadList): string[] {
  return Array.from(all).flatMap((pad, index) =>
    Array.from(pad?.buttons ?? []).flatMap((button, i) =>
      buttonValue(button) > RESTING ? `${index} ${pad?.id} ${i}` : [],
    ),
  );
}

/** Its own function, so that it keeps no disposed input alive. */
function constant<T>(value: T): () => T {
  return () => value;
}
