import type { Device } from '../devices/Device';
import { keyName } from './keyCodes';
import type { Page } from './Page';

type WithKeyboard = Navigator & { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } };

/** Finds out what the keys type: from the browser where it tells, and from keys as they are pressed. */
export function learnKeyLabels(page: Page, keyboard: Device): (event: KeyboardEvent) => void {
  const learn = (entries: Iterable<[string, string]>): void => {
    const labels = new Map(keyboard.labels);
    let changed = false;
    for (const [code, key] of entries) {
      const name = keyName(keyboard, code);
      if (!name || key?.length !== 1 || name === 'space' || name.startsWith('numpad')) continue;
      const label = key.toUpperCase().length > 1 ? key : key.toUpperCase();
      if (label === keyboard.control(name).displayName) continue;
      labels.set(name, label);
      changed = true;
    }
    if (!changed || page.life.closed) return;
    keyboard.labels = labels;
    page.input.announce('changed', keyboard);
  };
  // It is refused in frames; the keys then keep their usual names until they are pressed.
  (page.window.navigator as WithKeyboard).keyboard?.getLayoutMap?.().then(learn, () => {});
  return (event) => {
    const modified = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey;
    if (!modified && !event.getModifierState?.('AltGraph')) learn([[event.code, event.key]]);
  };
}
