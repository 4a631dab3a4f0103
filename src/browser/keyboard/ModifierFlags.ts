import type { Subscription } from 'rxjs';
import type { Page } from '../Page';
import { mayComeFrom } from '../platform';
import type { HeldKeys } from './HeldKeys';

type FlaggedEvent = KeyboardEvent | PointerEvent;

/** A pair of modifier keys, the field that says whether either is down, and their `KeyboardEvent.key`. */
const PAIRS = [
  { keys: ['leftShift', 'rightShift'], flag: 'shiftKey', name: 'Shift' },
  { keys: ['leftCtrl', 'rightCtrl'], flag: 'ctrlKey', name: 'Control' },
  { keys: ['leftAlt', 'rightAlt'], flag: 'altKey', name: 'Alt' },
  { keys: ['leftMeta', 'rightMeta'], flag: 'metaKey', name: 'Meta' },
] as const;
type Pair = (typeof PAIRS)[number];

/** Reads the modifier flags that key and pointer events carry. They tell of presses and releases that we missed. */
export class ModifierFlags {
  /** Set while Windows says that a held Shift is up. See `WindowsKeys`. */
  shiftHidden = false;
  readonly #page: Page;
  readonly #held: HeldKeys;
  /** Held keys that may set no flag: WebKitGTK has none for Super or AltGr, and a layout may give a key any job. */
  readonly #unflagged = new Set<string>();
  /** Held keys that only a flag has told of. It does not say which side, so they are the left ones. */
  readonly #guessed = new Set<string>();
  /** There only while a modifier is held, so that a moving mouse otherwise costs the keyboard nothing. */
  #readingPointer: Subscription | undefined;

  constructor(page: Page, held: HeldKeys) {
    this.#page = page;
    this.#held = held;
  }

  onModifierDown(key: string, event: FlaggedEvent): void {
    const { name } = pairOf(key);
    const typed = (event as KeyboardEvent).key;
    if (typed && typed !== name) this.#unflagged.add(key);
    else this.#unflagged.delete(key);
    this.#guessed.delete(key);
    this.#readingPointer ??= this.#readPointer();
  }

  /** The release of a modifier that we do not hold shows that the guess was of the wrong side. */
  onModifierUp(key: string, event: KeyboardEvent): void {
    const [left] = pairOf(key).keys;
    if (!this.#held.down.has(key) && this.#guessed.delete(left)) this.#held.release([left], event);
  }

  /** Cancels each modifier that the event shows to be up. `own` is the key that the event is about. */
  readReleases(event: FlaggedEvent, own = ''): void {
    if (!this.#readingPointer) return;
    const heldPairs = PAIRS.filter(({ keys }) => this.#holdsAny(keys));
    for (const pair of heldPairs) {
      // On Linux a modifier's own events have its flag as it was before, or as if it had no twin.
      if (pair.keys.some((key) => key === own) || pair.name === (event as KeyboardEvent).key) continue;
      if (this.#mayBeDown(pair, event)) for (const key of pair.keys) this.#unflagged.delete(key);
      else this.#cancel(pair, event);
    }
    if (heldPairs.length) return;
    this.#readingPointer.unsubscribe();
    this.#readingPointer = undefined;
    this.shiftHidden = false;
  }

  /** Presses each modifier that the event shows to be down, as when it went down before the page had the focus. */
  readPresses(event: FlaggedEvent): void {
    if (!event.shiftKey && !event.ctrlKey && !event.altKey && !event.metaKey) return;
    for (const { keys, flag } of PAIRS) {
      if (!event[flag] || this.#holdsAny(keys) || (flag !== 'shiftKey' && this.#isAltGr(event))) continue;
      const [left] = keys;
      this.#held.press(left, event);
      this.#unflagged.delete(left);
      this.#guessed.add(left);
      this.#readingPointer ??= this.#readPointer();
    }
  }

  #mayBeDown({ flag }: Pair, event: FlaggedEvent): boolean {
    if (event[flag] !== false) return true;
    if (flag === 'shiftKey') return this.shiftHidden;
    return flag !== 'metaKey' && event.getModifierState('AltGraph');
  }

  /** Windows may flag AltGr as Ctrl and Alt. */
  #isAltGr(event: FlaggedEvent): boolean {
    const rightAlt = this.#held.down.get('rightAlt') as KeyboardEvent | undefined;
    return rightAlt?.key === 'AltGraph' || event.getModifierState('AltGraph');
  }

  #cancel({ keys, flag }: Pair, event: FlaggedEvent): void {
    const lost = keys.filter((key) => this.#held.down.has(key) && !this.#unflagged.has(key));
    const isCmd = flag === 'metaKey' && mayComeFrom('mac', this.#page.platform, event);
    if (isCmd && lost.length) this.#held.cancelAllButModifiers(event);
    this.#held.cancel(event, lost);
  }

  #holdsAny(keys: readonly string[]): boolean {
    return keys.some((key) => this.#held.down.has(key));
  }

  #readPointer(): Subscription {
    const page = this.#page;
    const read = (event: PointerEvent): void => {
      // Under the lock, WebKit's moves carry no flags.
      if (event.pointerType !== 'touch' && !page.pointerLocked) this.readReleases(event);
    };
    const listening = page.on(page.window, 'pointermove', read);
    listening.add(page.on(page.window, 'pointerup', read));
    return listening;
  }
}

function pairOf(modifier: string): Pair {
  return PAIRS[PAIRS.findIndex(({ keys }) => keys.some((key) => key === modifier))];
}
