// Key and pointer events carry a flag for each pair of modifiers. The flags reveal presses and releases that we missed.
import { isModifier } from '../../devices/layouts/keyCodes';
import type { Platform } from '../platform';
import type { HeldKeys } from './HeldKeys';

type FlaggedEvent = (KeyboardEvent | MouseEvent) & { readonly key?: string };
type Flag = 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey';

/** `Shift` for both `leftShift` and `rightShift`. */
export function pairOf(modifier: string): string {
  return modifier.replace(/left|right/, '');
}

/** The held modifiers that an event's flags show to be up. `own` is the event's own key. */
export function releasedModifiers(
  held: HeldKeys,
  platform: Platform,
  event: FlaggedEvent,
  own = '',
): string[] {
  return [...held.down.keys()].filter(isModifier).filter((key) => {
    const pair = pairOf(key);
    // On Linux a modifier's own events carry the flag's previous value, or ignore the other key of the pair.
    if (pair === pairOf(own) || pair === event.key || event[flagOf(pair)] !== false) return false;
    // The fake Ctrl that Windows sends for AltGr says nothing about AltGr itself.
    if (key === 'rightAlt' && own === 'leftCtrl') return false;
    return setsFlag(held.down.get(key)?.key, platform) && !mayBeAltGr(pair, event);
  });
}

/** The modifiers that an event's flags show to be down but we do not. A flag has no side, so the left key is assumed. */
export function pressedModifiers(
  { down }: { readonly down: ReadonlyMap<string, KeyboardEvent | undefined> },
  event: FlaggedEvent,
): string[] {
  const holdsAltGr = down.get('rightAlt')?.key === 'AltGraph';
  return ['Shift', 'Ctrl', 'Alt', 'Meta']
    .filter((pair) => event[flagOf(pair)] && !down.has(`left${pair}`) && !down.has(`right${pair}`))
    .filter((pair) => !mayBeAltGr(pair, event) && !(holdsAltGr && pair === 'Ctrl'))
    .map((pair) => `left${pair}`);
}

export function hasModifierFlag(event: FlaggedEvent): boolean {
  return event.shiftKey || hasShortcutFlag(event);
}

export function hasShortcutFlag({ ctrlKey, metaKey, altKey }: FlaggedEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

export function flagOf(pair: string): Flag {
  return `${pair.toLowerCase()}Key` as Flag;
}

/** Whether a key sets its modifier flag. A layout may remap any key, and WebKitGTK has no flag for Super or AltGr. */
function setsFlag(typed: string | undefined, { chromium, firefox }: Platform): boolean {
  return typed === 'AltGraph' ? chromium || firefox : !typed || /Shift|Control|Alt|Meta/.test(typed);
}

/** While AltGr is down, the Ctrl and Alt flags are unreliable. */
function mayBeAltGr(pair: string, event: FlaggedEvent): boolean {
  return /Ctrl|Alt/.test(pair) && event.getModifierState('AltGraph');
}
