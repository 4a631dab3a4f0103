// Decides which keys are down. The newest evidence wins. Where a release may be hidden we cancel, since a key that is
// still down proves that by repeating.
//
// | Evidence                           | Says                       | Where                                |
// | ---------------------------------- | -------------------------- | ------------------------------------ |
// | `keydown`, `keyup`                 | down, up                   | everywhere, but see `WindowsKeys`    |
// | A fresh `keydown` of a held key    | its release was lost       | everywhere, but see `isRepeat`       |
// | A repeat of a canceled key         | still down                 | everywhere                           |
// | A modifier flag                    | down or up                 | everywhere; see `modifierFlags.ts`   |
// | A mouse event older than a key's   | nothing                    | WebKit; see `hasCurrentFlags`        |
// | Lost focus, a context menu, a drag | releases will be hidden    | everywhere                           |
// | The end of a lock or of fullscreen | releases will be hidden    | Chromium, after Escape               |
// | A dead key                         | releases will be hidden    | Chromium on Linux; see `composing`   |
// | One Enter comes up                 | the other's will be hidden | Chromium, but not on macOS           |
// | Alt alone, F10, Alt and a letter   | releases will be hidden    | Firefox, but not on macOS            |
// | Cmd comes up                       | releases were hidden       | macOS                                |
// | Either event of Caps Lock          | a whole press              | macOS                                |
// | Print Screen up, an IME key down   | a whole press              | Windows                              |
import type { Subscription } from 'rxjs';
import { isModifier } from '../../devices/layouts/keyCodes';
import { checkForMenu, onMenuOpened, watchForMenu } from '../browserMenus';
import { isIgnored, originOf } from '../elements';
import { isOnControl } from '../owners/owner';
import { takesText } from '../owners/typing';
import { ownUnlocks, type Page } from '../Page';
import { mayBeReplayed } from '../platform';
import type { HeldKeys } from './HeldKeys';
import { onKeysLeaving } from './keyFocus';
import { hasModifierFlag, pairOf, pressedModifiers, releasedModifiers } from './modifierFlags';
import { WindowsKeys } from './WindowsKeys';

/** A key that is down repeats within this many ms. */
const LONGEST_REPEAT_DELAY = 1000;
/** For this many ms a menu may still be opening, and key repeats may still arrive. */
const MENU_DELAY = 500;
/** The keys that switch a Japanese IME (noVNC, `core/input/keyboard.js`). */
const IME_SWITCH = /^(Zenkaku|Hankaku|Alphanumeric|Katakana|Hiragana)$/;

/**
 * Receives each `keydown` and `keyup`. One that is not game input, as in a text field, is still evidence about other
 * keys.
 */
export type KeyListener = (key: string, event: KeyboardEvent, isInput: boolean) => void;

export function followKeys(page: Page, held: HeldKeys): KeyListener {
  const { platform, window, document } = page;
  const { mac, windows, linux, chromium, firefox } = platform;
  const windowsKeys = new WindowsKeys(held);
  /** The last key event, until a pointer is pressed. */
  let lastEvent: KeyboardEvent | undefined;
  /** The key of the last `keydown`, which is the only one that can repeat. */
  let lastDown: string | undefined;
  /** Alt and a letter, which opened one of Firefox's menus if nothing follows. */
  let accessKey: KeyboardEvent | undefined;
  let menuTime = -Infinity;
  let lastKeyTime = -Infinity;
  /** From a dead key until the next key or click that ends its letter, Chromium on Linux sends no `keyup` at all. */
  let composing = false;
  /** Subscribed only while a modifier is held, so that mouse moves otherwise cost the keyboard nothing. */
  let readingMoves: Subscription | undefined;

  const mayBeMac = (event: Event): boolean => mac || mayBeReplayed(platform, event);
  const mayBeWindows = (event: Event): boolean => windows || mayBeReplayed(platform, event);
  /** Firefox's menu bar takes the keys without a `blur`. */
  const hasMenuBar = (event: Event): boolean => firefox && !mac && event.isTrusted;

  onMenuOpened(page, (event) => {
    cancelAll(event);
    menuTime = event.timeStamp;
  });

  function cancelAll(event: Event): void {
    windowsKeys.settle();
    held.cancel(held.down.keys(), event);
  }

  function onFocusLoss(event: Event): void {
    cancelAll(event);
    held.unsure = true;
  }

  /** On macOS, keys released while Cmd is down send no `keyup`. */
  function cancelAfterCmd(modifiers: readonly string[], event: Event): void {
    if (!modifiers.some((key) => key.endsWith('Meta')) || !mayBeMac(event)) return;
    const ordinary = [...held.down.keys()].filter((key) => !isModifier(key));
    held.cancel(ordinary, event);
  }

  function cancelReleased(event: KeyboardEvent | PointerEvent, key?: string): void {
    const released = releasedModifiers(held, platform, event, key).filter((each) => !windowsKeys.hides(each));
    cancelAfterCmd(released, event);
    held.cancel(released, event);
  }

  function readFlags(event: KeyboardEvent | PointerEvent, canPress: boolean, key?: string): void {
    if (held.hasModifier) cancelReleased(event, key);
    if (canPress && !composing && hasModifierFlag(event))
      for (const modifier of pressedModifiers(held, event)) held.press(modifier, event);
    if (isModifier(key ?? '') || held.hasModifier) {
      readingMoves ??= page.on(window, 'pointermove', onPointerMove);
    } else {
      readingMoves?.unsubscribe();
      readingMoves = undefined;
    }
  }

  /** A click ends a dead key's letter, except under the lock. */
  function endComposing(): void {
    if (!page.pointerLocked) composing = false;
  }

  /** While the page is busy, WebKit lets key events overtake those of the mouse, whose flags are then out of date. */
  function hasCurrentFlags({ pointerType, isTrusted, timeStamp }: PointerEvent): boolean {
    return pointerType !== 'touch' && (!isTrusted || timeStamp > lastKeyTime);
  }

  /** Under the lock, WebKit's moves carry no flags. */
  function onPointerMove(event: PointerEvent): void {
    if (hasCurrentFlags(event) && !page.pointerLocked) readFlags(event, false);
  }

  /** On Linux a repeat comes without its flag after a click in Firefox, and after another key's event in WebKit. */
  function isRepeat(event: KeyboardEvent, previous?: KeyboardEvent): boolean {
    const mayLackFlag = linux && !chromium && event.isTrusted;
    return (
      event.repeat || (mayLackFlag && event.timeStamp - (previous?.timeStamp ?? NaN) < LONGEST_REPEAT_DELAY)
    );
  }

  function press(key: string, event: KeyboardEvent): void {
    if (held.down.has(key) && isRepeat(event, held.down.get(key))) return void held.down.set(key, event);
    // Chromium flags a press as a repeat if it has the `keyCode` of the key before, as both Enters do, or falls in the
    // same millisecond as that key's repeat.
    const isOtherKey = event.isTrusted && key !== (lastDown ?? key);
    if (event.repeat && !held.unsure && !isOtherKey) return;
    // Under Cmd no `keyup` comes, so a second `keydown` is the only sign of a second press.
    held.release([key], event, !event.metaKey);
    const hasNoKeyUp = composing || (mac && key === 'capsLock') || (windows && IME_SWITCH.test(event.key));
    if (key === 'leftCtrl' && !hasNoKeyUp && mayBeWindows(event)) return windowsKeys.pressCtrl(event);
    held.press(key, event, event);
    if (hasNoKeyUp) held.release([key], event);
  }

  function onKeyDown(key: string, event: KeyboardEvent, isInput: boolean): void {
    checkForMenu();
    const isFake = windowsKeys.onKeyDown(key, event);
    windowsKeys.settle();
    const isMenuOpening = event.isTrusted && event.timeStamp - menuTime < MENU_DELAY;
    if (isFake || (isMenuOpening && (event.repeat || key === lastDown))) return;
    // A key that cannot take the dead key's accent looks like IME input, although no text field has the focus.
    const followsDeadKey = composing && event.key === 'Process' && !takesText(originOf(event));
    const leavesLetterOpen =
      isModifier(key) || key.endsWith('Lock') || (composing && (event.ctrlKey || event.altKey));
    if (!leavesLetterOpen) composing = followsDeadKey || (chromium && linux && event.key === 'Dead');
    if (composing) cancelAll(event);
    readFlags(event, isInput && !isModifier(key), key);
    if (isInput || followsDeadKey) press(key, event);
    if (isInput || !event.repeat) held.unsure = false;
    lastDown = key;
    accessKey = hasMenuBar(event) && event.altKey && key.length === 1 ? event : undefined;
    if (hasMenuBar(event) && key === 'f10') watchForMenu(event);
  }

  function onKeyUp(key: string, event: KeyboardEvent, isInput: boolean): void {
    windowsKeys.settle();
    composing = false;
    // The letter may come up before its menu has opened.
    if (event.code !== accessKey?.code) accessKey = undefined;
    if (hasMenuBar(event) && event.key === 'Alt' && event.code === lastEvent?.code) watchForMenu(event);
    const hasNoKeyDown = (mac && key === 'capsLock') || (key === 'printScreen' && mayBeWindows(event));
    if (isInput && hasNoKeyDown) held.press(key, event, event);
    if (isModifier(key)) {
      cancelAfterCmd([key], event);
      // A modifier known only from a flag was assumed to be the left one, but may have been the right.
      const left = `left${pairOf(key)}`;
      if (!held.down.has(key) && !held.down.get(left)) held.release([left], event);
    }
    if (mayBeWindows(event)) windowsKeys.release(key, event);
    else held.release([key], event);
    // Chromium passes on one `keyup` for both Enters (`accept_return_character_`).
    if (chromium && !mac && event.isTrusted && event.key === 'Enter')
      held.cancel(['enter', 'numpadEnter'], event);
    readFlags(event, false, key);
  }

  page.onAnywhere('pointerdown', (event, inside) => {
    checkForMenu();
    windowsKeys.settle();
    lastEvent = undefined;
    endComposing();
    const isOnGame = inside && !isIgnored(event) && !isOnControl(event.composedPath(), page.target);
    if (hasCurrentFlags(event)) readFlags(event, isOnGame);
  });
  // A second button sends no `pointerdown`.
  page.on(window, 'mousedown', endComposing);
  page.on(window, 'pointerup', onPointerMove);
  page.on(window, 'dragstart', watchForMenu);
  // Chromium swallows the Escape that ends pointer lock or fullscreen, and then every `keyup` until the next `keydown`.
  page.on(document, 'pointerlockchange', (event) => {
    if (chromium && !page.pointerLocked && !ownUnlocks.has(document)) cancelAll(event);
  });
  page.on(document, 'fullscreenchange', (event) => {
    if (chromium && !document.fullscreenElement) cancelAll(event);
  });
  onKeysLeaving(page, onFocusLoss);
  page.onFocusLoss(onFocusLoss);
  page.onPoll((time) => {
    windowsKeys.settle();
    if (!accessKey || time - accessKey.timeStamp < LONGEST_REPEAT_DELAY) return;
    watchForMenu(accessKey);
    accessKey = undefined;
  });

  return (key, event, isInput) => {
    if (event.type === 'keydown') onKeyDown(key, event, isInput);
    else onKeyUp(key, event, isInput);
    lastEvent = event;
    lastKeyTime = event.timeStamp;
  };
}
