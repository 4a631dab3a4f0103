import { isField, originOf } from '../elements';
import { MenuWatcher } from '../MenuWatcher';
import type { Page } from '../Page';
import { mayComeFrom } from '../platform';
import { isModifier, type HeldKeys } from './HeldKeys';
import { ModifierFlags } from './ModifierFlags';
import { WindowsKeys } from './WindowsKeys';

/** A key that is down repeats within this many ms. */
const LONGEST_REPEAT_DELAY = 1000;
/** The keys that switch a Japanese IME (noVNC, `core/input/keyboard.js`). */
const IME_SWITCH = /^(Zenkaku|Hankaku|Alphanumeric|Katakana|Hiragana)$/;

/**
 * Decides which keys are down. The newest evidence wins, and where a release may be hidden we cancel, since a key
 * that is still down proves that by repeating.
 *
 * | Evidence                            | Says                        | Where                                   |
 * | ----------------------------------- | --------------------------- | --------------------------------------- |
 * | `keydown`, `keyup`                  | down, up                    | everywhere, but see `WindowsKeys`       |
 * | A fresh `keydown` of a held key     | its release was lost        | everywhere, but see `#isRepeat`         |
 * | A repeat of a canceled key          | still down                  | everywhere                              |
 * | A modifier flag                     | down or up                  | everywhere; see `ModifierFlags`         |
 * | Lost focus, a context menu, a drag  | releases will be hidden     | everywhere                              |
 * | The end of a lock or of fullscreen  | releases will be hidden     | Chromium, after Escape                  |
 * | A dead key                          | releases will be hidden     | Chromium on Linux; see `#composing`     |
 * | One Enter comes up                  | the other's will be hidden  | Chromium, but not on macOS              |
 * | Alt alone, F10, Alt and a letter    | releases will be hidden     | Firefox's menu bar                      |
 * | Cmd comes up                        | releases were hidden        | macOS                                   |
 * | One event of a key that has no pair | a whole press               | see `#hasNoKeyUp` and `#hasNoKeyDown`   |
 */
export class KeyEvidence {
  /** The last key that went down or up, until a pointer is pressed. */
  lastKey: string | undefined;
  readonly #page: Page;
  readonly #held: HeldKeys;
  readonly #flags: ModifierFlags;
  readonly #windows: WindowsKeys;
  readonly #menus: MenuWatcher;
  /** Alt and a letter, which opened one of Firefox's menus if nothing follows. */
  #accessKey: KeyboardEvent | undefined;
  /** From a dead key until the next key or click that ends its letter, Chromium on Linux sends no `keyup` at all. */
  #composing = false;
  /** Of the last `keydown`. */
  #lastCode: string | undefined;
  /** Whether a key may have gone down while the focus was elsewhere. */
  #wasAway = false;

  constructor(page: Page, held: HeldKeys) {
    this.#page = page;
    this.#held = held;
    this.#flags = new ModifierFlags(page, held);
    this.#windows = new WindowsKeys(held, this.#flags);
    this.#menus = new MenuWatcher(page, (event) => this.#cancelAll(event));
    page.onPoll((time) => this.#onPoll(time));
  }

  /** A key that is not `isInput`, as one typed into a field, presses nothing but is evidence of the others. */
  onKeyDown(key: string, event: KeyboardEvent, isInput: boolean): void {
    this.#menus.check();
    const isInvented = this.#windows.onKeyDown(key, event);
    this.#windows.settle();
    if (isInvented) return;
    if (!event.repeat) this.#held.canceled.delete(key);
    this.#flags.readReleases(event, key);
    if (!isModifier(key) && !key.endsWith('Lock')) this.#composing = this.#beginsComposing(event);
    if (this.#composing) this.#cancelAll(event);
    else if (isInput && !isModifier(key)) this.#flags.readPresses(event);
    if (isInput) this.#press(key, event);
    this.#wasAway = false;
    this.#lastCode = event.code;
    this.lastKey = key;
    if (!this.#hasMenuBar(event)) return;
    this.#accessKey = event.altKey && key.length === 1 ? event : undefined;
    if (key === 'f10') this.#menus.watch(event);
  }

  /** A key that cannot take the dead key's accent comes as if an IME had it, though there is no field to type in. */
  followsDeadKey(event: KeyboardEvent): boolean {
    return this.#composing && event.key === 'Process' && !isField(originOf(event));
  }

  onKeyUp(key: string, event: KeyboardEvent, isInput: boolean): void {
    const held = this.#held;
    this.#windows.settle();
    // The letter may come up before its menu has opened.
    if (event.code !== this.#accessKey?.code) this.#accessKey = undefined;
    this.#composing = false;
    if (isInput && this.#hasNoKeyDown(key, event)) held.tap(key, event);
    if (key.endsWith('Meta') && this.#mayComeFrom('mac', event)) held.cancelAllButModifiers(event);
    if (event.key === 'Alt' && key === this.lastKey && this.#hasMenuBar(event)) this.#menus.watch(event);
    if (isModifier(key)) this.#flags.onModifierUp(key, event);
    if (this.#mayComeFrom('windows', event)) this.#windows.release(key, event);
    else held.release([key], event);
    if (event.key === 'Enter' && this.#hasOneEnter(event)) held.cancel(event, ['enter', 'numpadEnter']);
    this.#flags.readReleases(event, key);
    this.lastKey = key;
  }

  onPointerDown(event: PointerEvent, isInput: boolean): void {
    this.#menus.check();
    this.#windows.settle();
    this.lastKey = undefined;
    this.#composing = false;
    if (event.pointerType === 'touch') return;
    this.#flags.readReleases(event);
    if (isInput) this.#flags.readPresses(event);
  }

  /** A native drag swallows releases as a menu does. */
  onDragStart(event: Event): void {
    this.#menus.watch(event);
  }

  /** Chromium keeps the Escape that ends either to itself, and then every `keyup` until the next `keydown`. */
  onLockOrFullscreenEnd(event: Event): void {
    if (this.#page.platform.engine === 'chromium') this.#cancelAll(event);
  }

  onFocusLoss(event: Event): void {
    this.#cancelAll(event);
    this.#wasAway = true;
  }

  #cancelAll(event: Event): void {
    this.#windows.settle();
    this.#held.cancel(event);
  }

  #press(key: string, event: KeyboardEvent): void {
    const held = this.#held;
    const previous = held.down.get(key);
    if (previous && this.#isRepeat(event, previous)) return void held.down.set(key, event);
    if (event.repeat && !held.canceled.has(key) && !this.#wasAway && !this.#isFalseRepeat(event)) return;
    // Under Cmd no `keyup` comes, so a second `keydown` is the only sign of a second press.
    if (previous && event.metaKey) held.release([key], event);
    else if (previous) held.cancel(event, [key]);
    held.canceled.delete(key);
    if (isModifier(key)) this.#flags.onModifierDown(key, event);
    if (this.#hasNoKeyUp(key, event)) held.tap(key, event);
    else if (this.#mayComeFrom('windows', event)) this.#windows.press(key, event);
    else held.press(key, event);
  }

  /** On Linux a repeat comes without its flag after a click in Firefox, and after another key's event in WebKit. */
  #isRepeat(event: KeyboardEvent, previous: Event): boolean {
    const { system, engine } = this.#page.platform;
    if (event.repeat) return true;
    const mayLackFlag = event.isTrusted && system === 'other' && engine !== 'chromium';
    return mayLackFlag && event.timeStamp - previous.timeStamp < LONGEST_REPEAT_DELAY;
  }

  /**
   * Chromium flags a press as a repeat if it has the `keyCode` of the key before, as both Enters do, or falls in the
   * same millisecond as that key's repeat.
   */
  #isFalseRepeat({ code, isTrusted }: KeyboardEvent): boolean {
    return isTrusted && code !== (this.#lastCode ?? code);
  }

  /** macOS reports Caps Lock's toggle: down for on, and up for off. */
  #hasNoKeyUp(key: string, event: KeyboardEvent): boolean {
    const { system } = this.#page.platform;
    if (system === 'mac') return key === 'capsLock';
    if (system === 'windows') return IME_SWITCH.test(event.key);
    return this.#composing;
  }

  #beginsComposing(event: KeyboardEvent): boolean {
    const { system, engine } = this.#page.platform;
    const isDead = event.key === 'Dead' || this.followsDeadKey(event);
    return isDead && system === 'other' && engine === 'chromium';
  }

  /** Windows keeps the `keydown` of Print Screen to itself. */
  #hasNoKeyDown(key: string, event: KeyboardEvent): boolean {
    if (key === 'printScreen') return !this.#held.down.has(key) && this.#mayComeFrom('windows', event);
    return key === 'capsLock' && this.#page.platform.system === 'mac';
  }

  /** Chromium passes on one `keyup` for both Enters (`accept_return_character_`). */
  #hasOneEnter(event: Event): boolean {
    const { system, engine } = this.#page.platform;
    return engine === 'chromium' && system !== 'mac' && event.isTrusted;
  }

  /** Firefox's menu bar takes the keys without a `blur`. */
  #hasMenuBar(event: Event): boolean {
    const { system, engine } = this.#page.platform;
    return engine === 'firefox' && system !== 'mac' && event.isTrusted;
  }

  #mayComeFrom(system: 'mac' | 'windows', event: Event): boolean {
    return mayComeFrom(system, this.#page.platform, event);
  }

  #onPoll(time: number): void {
    this.#windows.settle();
    const accessKey = this.#accessKey;
    if (!accessKey || time - accessKey.timeStamp < LONGEST_REPEAT_DELAY) return;
    this.#accessKey = undefined;
    if (!accessKey.defaultPrevented) this.#cancelAll(accessKey);
  }
}
