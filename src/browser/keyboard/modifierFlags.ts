// Key and pointer events carry a flag for each pair of modifiers. It tells of presses and releases that we missed.
import type { Platform } from '../platform';
import { isModifier, type HeldKeys } from './HeldKeys';

type FlaggedEvent = (KeyboardEvent | PointerEvent) & { readonly key?: string };
type Flag = 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey';

/** Of `leftShift` and `rightShift` it is `Shift`. */
export function pairOf(modifier: string): string {
  return modifier.replace(/left|right/, '');
}

/** The held modifiers that an event shows to be up. `own` is the key that the event is about. */
export function releasedModifiers(
  held: HeldKeys,
  platform: Platform,
  event: FlaggedEvent,
  own = '',
): string[] {
  return [...held.down.keys()].filter(isModifier).filter((key) => {
    const pair = pairOf(key);
    // On Linux a modifier's own events have its flag as it was before, or as if it had no twin.
    if (pair === pairOf(own) || pair === event.key || event[flagOf(pair)] !== false) return false;
    // The Ctrl that Windows invents for AltGr says nothing of that key.
    if (key === 'rightAlt' && own === 'leftCtrl') return false;
    return setsFlag(held.down.get(key)?.key, platform) && !mayBeAltGr(pair, event);
  });
}

/** The modifiers that an event shows to be down, though we hold neither side. A flag has no side, so it is the left. */
export function pressedModifiers({ down }: HeldKeys, event: FlaggedEvent): string[] {
  const holdsAltGr = down.get('rightAlt')?.key === 'AltGraph';
  return ['Shift', 'Ctrl', 'Alt', 'Meta']
    .filter((pair) => event[flagOf(pair)] && !down.has(`left${pair}`) && !down.has(`right${pair}`))
    .filter((pair) => !mayBeAltGr(pair, event) && !(holdsAltGr && pair === 'Ctrl'))
    .map((pair) => `left${pair}`);
}

function flagOf(pair: string): Flag {
  return `${pair.toLowerCase()}Key` as Flag;
}

/** A layout may give a key any job, and WebKitGTK has no flag for Super or AltGr. */
function setsFlag(typed: string | undefined, { chromium, firefox }: Platform): boolean {
  return typed === 'AltGraph' ? chromium || firefox : !typed || /Shift|Control|Alt|Meta/.test(typed);
}

/** While AltGr is down, the flags of Ctrl and Alt may say either. */
function mayBeAltGr(pair: string, event: FlaggedEvent): boolean {
  return /Ctrl|Alt/.test(pair) && event.getModifierState('AltGraph');
}
