import type { Source } from '../devices/Input';
import { keyName } from './keyCodes';
import { learnKeyLabels } from './keyLabels';
import { browserSource, isInField, originOf, type SourceOptions } from './Page';

const MODIFIER = /^(?:left|right)(Shift|Ctrl|Alt|Meta)$/;

/** The keyboard, by physical key position. Typing in a field or through an IME is not game input. */
export function keyboard(options: SourceOptions = {}): Source {
  return browserSource(options, (page) => {
    const { window, target } = page;
    const device = page.add('Keyboard');
    const learn = learnKeyLabels(page, device);
    /** With what each typed, by which a `keyup` without a code is known. */
    const held = new Map<string, string>();
    const isMac = /Mac|iP/.test(window.navigator.platform);

    const release = (event: Event, which: (key: string) => unknown, canceled = true): void => {
      const keys = [...held.keys()].filter(which);
      for (const key of keys) held.delete(key);
      if (keys.length) page.send(device, Object.fromEntries(keys.map((key) => [key, 0])), event, canceled);
    };
    const releaseAll = (event: Event): void => release(event, () => true);
    const isOrdinary = (key: string): boolean => !MODIFIER.test(key);

    /** Events carry the true state of the modifiers, also when a `keyup` went missing. */
    const heal = (event: KeyboardEvent | MouseEvent, own?: string): void => {
      const isUp = (key: string): boolean => {
        const flag = `${MODIFIER.exec(key)?.[1].toLowerCase()}Key` as 'altKey';
        return (
          key !== own &&
          event[flag] === false &&
          !(/Alt|Ctrl/.test(key) && event.getModifierState('AltGraph'))
        );
      };
      const lostCommand = [...held.keys()].some((key) => key.endsWith('Meta') && isUp(key));
      release(event, (key) => isUp(key) || (lostCommand && isOrdinary(key)));
    };

    /** macOS reports Caps Lock's toggle, down for on and up for off, so each event is a whole press. */
    const tapCapsLock = (event: Event): void => {
      for (const capsLock of [1, 0]) page.send(device, { capsLock }, event);
    };

    const isTyping = (event: KeyboardEvent): boolean =>
      isInField(event) || event.isComposing || event.keyCode === 229;

    page.onContextMenu(releaseAll);
    page.onFocusLoss(() => held.clear());

    page.onAnywhere('keydown', (event, inside) => {
      const key = keyName(device, event.code);
      if (key) heal(event, key);
      if (!key || !inside || isTyping(event)) return;
      if (!belongsToPage(event, key, target)) page.claim(event, device, key);
      if (event.repeat) return;
      learn(event);
      if (isMac && key === 'capsLock') return tapCapsLock(event);
      // Under Cmd no keyup comes, so a second keydown is the only sign of a second press.
      if (event.metaKey) release(event, (other) => other === key, false);
      held.set(key, event.key);
      page.send(device, { [key]: 1 }, event);
    });

    page.onAnywhere('keyup', (event, inside) => {
      const key = keyName(device, event.code);
      if (!key) return release(event, (other) => !!event.key && held.get(other) === event.key, false);
      if (isMac && key === 'capsLock' && inside && !isTyping(event)) tapCapsLock(event);
      // Whatever was let go under Cmd said nothing.
      if (key.endsWith('Meta')) release(event, isOrdinary);
      release(event, (other) => other === key, false);
      heal(event, key);
    });

    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
      page.on(window, type, (event) => held.size && event.pointerType !== 'touch' && heal(event));
    }

    if (target !== window) {
      page.on(target, 'focusout', (event) => {
        if (!(target as Node).contains?.(event.relatedTarget as Node | null)) releaseAll(event);
      });
    }
  });
}

/** The browser's shortcuts, and the keys that work the page's own controls, keep their default. */
function belongsToPage(event: KeyboardEvent, key: string, target: EventTarget): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || /^f(5|11|12)$/.test(key)) return true;
  const origin = originOf(event);
  if (origin.matches?.('input') || (key === 'space' && origin.matches?.('button,summary'))) return true;
  const isControl = origin !== target && origin.matches?.('a[href],button,summary,[tabindex]:not(canvas)');
  return !!isControl && /^(tab|enter|numpadEnter)$/.test(key);
}
