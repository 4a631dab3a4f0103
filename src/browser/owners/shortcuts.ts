import { isModifier } from '../../devices/layouts/keyCodes';
import type { SourceHost } from '../../devices/SourceHost';
import type { Claim } from '../../devices/state/Claim';
import { flagOf, hasModifierFlag, pairOf, pressedModifiers } from '../keyboard/modifierFlags';
import type { Page } from '../Page';

/** What is known of an input's modifier keys. */
export interface ModifierSource {
  /** By key, its latest `keydown`. */
  readonly down: ReadonlyMap<string, KeyboardEvent | undefined>;
  claimsOn(key: string): readonly Claim[];
}

/** By input, its keyboard source. */
export const keyboards = /* @__PURE__ */ new WeakMap<SourceHost, ModifierSource>();

/** With Alt, these leave the page: for its history, the address bar, or by closing the window. Not so on macOS. */
const ALT_SHORTCUTS = /^(leftArrow|rightArrow|home|d|f4)$/;

/** The modifier keys that are down for an event. AltGr is for typing, and is none. */
export function modifiersOf(keyboard: ModifierSource, event: KeyboardEvent | MouseEvent): string[] {
  if (!hasModifierFlag(event)) return [];
  const isActive = (key: string): boolean =>
    isModifier(key) && event[flagOf(pairOf(key))] && keyboard.down.get(key)?.key !== 'AltGraph';
  return [...[...keyboard.down.keys()].filter(isActive), ...pressedModifiers(keyboard, event)];
}

/** Whether these modifiers make a shortcut of a control, and the claims on it that hold all the same. */
export function claimsUnder(
  page: Page,
  keyboard: ModifierSource,
  modifiers: readonly string[],
  control: string,
  all: readonly Claim[],
): { claims: readonly Claim[]; isShortcut: boolean } {
  const makesShortcut = (key: string): boolean =>
    /Ctrl|Meta/.test(key) || (key.endsWith('Alt') && !page.platform.mac && ALT_SHORTCUTS.test(control));
  const holds = ({ kind, modifiers: needed = [] }: Claim): boolean => {
    if (!needed.every((keys) => keys.some((key) => modifiers.includes(key)))) return false;
    // A modifier that is a button of the game's, as Ctrl is for crouching, modifies nothing.
    const others = modifiers.filter(
      (key) => !keyboard.claimsOn(key).some((claim) => isButtonFor(kind, claim)),
    );
    if (kind === 'underCtrl' || !others.some(makesShortcut) || page.pointerLocked) return true;
    return others.every((key) => needed.some((keys) => keys.includes(key)));
  };
  return { claims: all.filter(holds), isShortcut: modifiers.some(makesShortcut) };
}

/** A stream of Ctrl lets the streams of other keys go on, but takes no shortcut from the browser. */
function isButtonFor(kind: Claim['kind'], onModifier: Claim): boolean {
  if (onModifier.kind === 'stream') return kind === 'stream';
  return (onModifier.kind === 'binding' || onModifier.kind === 'underCtrl') && !onModifier.modifiers?.length;
}
