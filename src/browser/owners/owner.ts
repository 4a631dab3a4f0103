// Decides whose a press is. Keys, buttons, the wheel and touches all ask here.
//
// | The page's                                              | The game's                                              |
// | ------------------------------------------------------- | ------------------------------------------------------- |
// | Typing, wherever the field is                           | A bound key                                             |
// | The keys of a control that was focused without pointing | The same after a pointer focused it, or in a menu's use |
// | A press on a control; the wheel over a scrolling panel  | The same on the game's surface; what a rebind waits for |
// | A drag beside the game                                  | A drag that begins on a canvas or the game's surface    |
// | The browser's shortcuts, Tab, F5, F11 and F12           | Those that a binding names; any under pointer lock      |
import { isModifier } from '../../devices/layouts/keyCodes';
import { isBinding, type Claim } from '../../devices/state/Claim';
import { isIgnored, originOf } from '../elements';
import { awaitingLock, type Page } from '../Page';
import {
  CONTROL_KEYS,
  closesDialog,
  isClosedList,
  isControl,
  isOnScrollbar,
  isScrollingPanel,
  keysOf,
  mayScrollUnder,
  pageElements,
} from './controls';
import type { FocusHistory } from './FocusHistory';
import { isMenuKey, leavesMenuField } from './menus';
import { claimsUnder, modifiersOf, type ModifierSource } from './shortcuts';
import { hasHiddenFocus, isField, isTyping } from './typing';

/**
 * What the page keeps is not heard, and what the game takes loses its default. A press of `'nobody'` is heard and keeps
 * its default, as when nothing is bound to it.
 */
export type Owner = 'page' | 'game' | 'nobody';

/** What the owner of a key depends on. */
export interface KeyboardState extends ModifierSource {
  readonly focus: FocusHistory;
  readonly isInHiddenField: (event: KeyboardEvent, key: string) => boolean;
}

const BROWSER_KEYS = /^(tab|f5|f11|f12)$/;

export function ownerOfKey(page: Page, keyboard: KeyboardState, event: KeyboardEvent, key: string): Owner {
  if (keyboard.isInHiddenField(event, key) && !leavesMenuField(event)) return 'page';
  if (isTyping(event) && !isOnClickedList(keyboard.focus, event)) return 'page';
  const all = keyboard.claimsOn(key);
  // Or the Escape that closes a pause dialog would reach the actions that its closing enables.
  if (key === 'escape' && !all.some(isBinding) && closesDialog(event)) return 'page';
  if (all.some(isRebind)) return 'game';
  const modifiers = isModifier(key) ? [] : modifiersOf(keyboard, event);
  const { claims, isShortcut } = claimsUnder(page, keyboard, modifiers, key, all);
  const isNamed = claims.some(({ kind }) => kind !== 'wildcard');
  if ((isShortcut || BROWSER_KEYS.test(key)) && !isNamed) return 'page';
  if (page.pointerLocked) return ownerBy(page, claims);
  if (!isShortcut && worksFocusedControl(page, keyboard.focus, event, key)) return 'page';
  // Like the left button, Tab keeps the default that moves the focus, or the game would be a trap.
  return key === 'tab' ? 'nobody' : ownerBy(page, claims);
}

/** For a button of the mouse or of a pen. */
export function ownerOfButton(page: Page, event: MouseEvent, claims: readonly Claim[]): Owner {
  const path = event.composedPath();
  const takesLock = event.button === 0 && path.some((node) => awaitingLock.has(node));
  if (takesLock || isIgnored(event)) return 'page';
  if (claims.some(isRebind)) return 'game';
  const isPages =
    !page.pointerLocked && (isOnControl(path, page.target) || isOnScrollbar(event, page.target));
  return isPages ? 'page' : ownerBy(page, claims);
}

export function ownerOfWheel(
  page: Page,
  keyboard: ModifierSource,
  event: WheelEvent,
  all: readonly Claim[],
): Owner {
  if (isIgnored(event)) return 'page';
  if (all.some(isRebind)) return 'game';
  // With Ctrl or Cmd, the wheel is the browser's zoom.
  const { claims, isShortcut } = claimsUnder(page, keyboard, modifiersOf(keyboard, event), 'scroll', all);
  if (isShortcut && !claims.length) return 'page';
  const isPages = !page.pointerLocked && isOverPanel(event.composedPath(), page.target);
  return isPages ? 'page' : ownerBy(page, claims);
}

/** No panel has a use for a touchpad's pinch. */
export function ownerOfPinch(page: Page, event: Event, claims: readonly Claim[]): Owner {
  return isIgnored(event) ? 'page' : ownerBy(page, claims);
}

/**
 * Beside the game, a finger that drags scrolls the page, and one that taps is heard. Which it does is `'unknown'` until
 * it lifts.
 */
export function ownerOfTouch(page: Page, event: PointerEvent, claims: readonly Claim[]): Owner | 'unknown' {
  if (isIgnored(event)) return 'page';
  if (claims.some(isRebind)) return 'game';
  const path = event.composedPath();
  if (isOnControl(path, page.target)) return 'page';
  const { elements, isOnSurface } = pageElements(path, page.target);
  if (originOf(event).localName === 'canvas' || (isOnSurface && !elements.some(isScrollingPanel)))
    return page.prevents ? 'game' : 'nobody';
  return event.isTrusted && mayScrollUnder(path) ? 'unknown' : 'nobody';
}

/** Whether a press at the start of this event path is the page's. */
export function isOnControl(path: readonly EventTarget[], target?: EventTarget): boolean {
  return pageElements(path, target).elements.some(isControl);
}

/** Whether the wheel at the start of this event path is the page's. A canvas is the game, also inside a panel. */
export function isOverPanel(path: readonly EventTarget[], target?: EventTarget): boolean {
  const { elements } = pageElements(path, target);
  if (!elements.length || elements[0].localName === 'canvas') return false;
  return isField(elements[0]) || elements.some(isScrollingPanel);
}

/** A drop-down list that the mouse has used gives the keys back, as a button does. */
function isOnClickedList(focus: FocusHistory, event: KeyboardEvent): boolean {
  const origin = originOf(event) as HTMLElement;
  return focus.cameByPointer(origin) && isClosedList(origin);
}

function worksFocusedControl(page: Page, focus: FocusHistory, event: KeyboardEvent, key: string): boolean {
  if (!CONTROL_KEYS.test(key)) return false;
  const origin = originOf(event) as HTMLElement;
  if (origin === page.target || !origin.matches || focus.cameByPointer(origin)) return false;
  // What a closed shadow root hides may be a button or the game. Tab suggests the first, and a script the second.
  const isWorked = isControl(origin) || (focus.hasTabbed && hasHiddenFocus(origin));
  return isWorked && keysOf(origin).test(key) && !isMenuKey(event);
}

function ownerBy({ prevents }: Page, claims: readonly Claim[]): Owner {
  return prevents && claims.some(isBinding) ? 'game' : 'nobody';
}

function isRebind({ kind }: Claim): boolean {
  return kind === 'rebind';
}
