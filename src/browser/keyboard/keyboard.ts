import type { Source } from '../../devices/Input';
import { isMeantDrag } from '../elements';
import { browserSource, type Page, type SourceOptions } from '../Page';
import { HeldKeys } from './HeldKeys';
import { InventedKeys } from './InventedKeys';
import { keyFinder } from './keyFinder';
import { onKeysLeaving, takeFocus } from './keyFocus';
import { learnKeyLabels } from './keyLabels';
import { belongsToPage, isTyping } from './keyOwners';

/** Windows sends no `keyup` for the keys that switch a Japanese IME (noVNC, `core/input/keyboard.js`). */
const IME_SWITCH = /^(Zenkaku|Hankaku|Alphanumeric|Katakana|Hiragana)$/;

/**
 * The keyboard, by physical key position. Typing in a field or through an IME is not game input.
 *
 * ```ts
 * createInput({ sources: [keyboard({ target: canvas })] });
 * ```
 */
export function keyboard(options: SourceOptions = {}): Source {
  return browserSource(options, listenToKeys);
}

function listenToKeys(page: Page): void {
  const device = page.own(page.host.addDevice('Keyboard'));
  const held = new HeldKeys(page, device);
  const invented = new InventedKeys(held);
  const findKey = keyFinder(device);
  const learn = learnKeyLabels(page, device, findKey);
  const isMac = /Mac|iP/.test(page.window.navigator.platform);
  const isWindows = /^Win/.test(page.window.navigator.platform);
  /** The last key that went down or up, until a pointer is pressed. */
  let lastKey: string | undefined;

  const cancelAll = (event: Event): void => {
    invented.settle();
    held.cancelAll(event);
  };
  // An open menu and a native drag both swallow every `keyup`.
  const checkMenu = page.onUnprevented('contextmenu', cancelAll);
  const checkDrag = page.onUnprevented('dragstart', cancelAll);

  /** macOS reports Caps Lock's toggle, down for on and up for off, so each event is a whole press. */
  const isToggle = (key: string): boolean => isMac && key === 'capsLock';

  page.onAnywhere('keydown', (event, inside) => {
    checkMenu();
    checkDrag();
    const key = findKey(event);
    if (!key) return;
    lastKey = key;
    invented.hearKeyDown(key, event);
    held.heal(event, key);
    if (!inside || isTyping(event)) return;
    if (!belongsToPage(page, event, key)) page.claim(event, held.writer(key));
    if (event.repeat) return;
    learn(key, event);
    if (isToggle(key) || (isWindows && IME_SWITCH.test(event.key))) return held.tap(key, event);
    // Under Cmd no keyup comes, so a second keydown is the only sign of a second press.
    if (event.metaKey) held.release([key], event);
    invented.press(key, event);
  });

  page.onAnywhere('keyup', (event, inside) => {
    invented.settle();
    const typedAlike = event.code ? undefined : [...held.typed].find(([, typed]) => typed === event.key);
    const key = typedAlike?.[0] ?? findKey(event);
    if (!key) return;
    // Windows keeps the keydown of Print Screen to itself.
    const isWholePress = isToggle(key) || (key === 'printScreen' && !held.typed.has(key));
    if (isWholePress && inside && !isTyping(event)) held.tap(key, event);
    // On Windows these open their menus as they come up.
    if (/Alt$|^contextMenu$/.test(key) && held.typed.has(key)) page.claim(event, held.writer(key));
    if (key.endsWith('Meta')) held.cancelOrdinary(event);
    lastKey = key;
    invented.release(key, event);
    if (!key.endsWith('Shift')) held.heal(event, key);
  });

  page.onAnywhere('pointerdown', (event) => {
    checkMenu();
    checkDrag();
    invented.settle();
    lastKey = undefined;
    takeFocus(page, event);
  });
  page.on(page.target, 'contextmenu', (event) => {
    if (lastKey === 'contextMenu' && !isTyping(event as Event as KeyboardEvent))
      page.claim(event, held.writer(lastKey));
  });
  page.on(page.window, 'dragstart', (event) => {
    if (!isMeantDrag(event)) for (const key of held.typed.keys()) page.claim(event, held.writer(key));
  });

  onKeysLeaving(page, cancelAll);
  page.onPoll(() => invented.settle());
  page.onFocusLoss(() => {
    invented.settle();
    held.forget();
  });
}
