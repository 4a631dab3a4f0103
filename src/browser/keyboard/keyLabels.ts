import { otherScript } from '../../devices/paths/paths';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';
import type { KeyFinder } from './keyFinder';
import { hasModifierFlag } from './modifierFlags';

type WithKeyboard = Navigator & { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } };

/**
 * Keyboards for Russian, Greek, Arabic and their like show Latin letters too, and games name those. So does
 * `getLayoutMap`, which reports the player's first layout that can type ASCII.
 */
const SHOWN = /[\p{Script=Latin}\p{Script=Common}]/u;

/** Learns which character each key types: from the browser's layout map where available, and from key presses. */
export function learnKeyLabels(
  page: Page,
  keyboard: VirtualDevice,
  findKey: KeyFinder,
): (key: string, event: KeyboardEvent) => void {
  const labels = new Map<string, string>();
  const lastTyped = new Map<string, string>();

  /** Returns whether the label has changed. */
  const learn = (key: string | undefined, typed: string): boolean => {
    if (!key || typed?.length !== 1 || key === 'space' || key.startsWith('numpad')) return false;
    const label = typed.toUpperCase().length > 1 ? typed : typed.toUpperCase();
    const entry = SHOWN.test(label) ? key : otherScript(key);
    if (label === (labels.get(entry) ?? keyboard.control(key).displayName)) return false;
    labels.set(entry, label);
    return true;
  };

  const learnLayout = (layout: Iterable<[string, string]>): void => {
    const changed = [...layout].filter(([code, key]) => learn(findKey({ code, key, location: 0 }), key));
    if (changed.length && !page.subscriptions.closed) keyboard.setLabels(labels);
  };
  // `getLayoutMap` is refused in iframes. The keys then keep their default names until they are pressed.
  (page.window.navigator as WithKeyboard).keyboard?.getLayoutMap?.().then(learnLayout, () => {});

  return (key, event) => {
    const typed = event.key;
    if (lastTyped.get(key) === typed) return;
    if (hasModifierFlag(event) || event.getModifierState?.('AltGraph')) return;
    lastTyped.set(key, typed);
    if (learn(key, typed)) keyboard.setLabels(labels);
  };
}
