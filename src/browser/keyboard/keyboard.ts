import { isDev } from '../../checks/dev';
import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/Input';
import { isIntendedDrag } from '../elements';
import { SOURCE_OPTIONS, browserSource, heldKeysOf, type Page, type SourceOptions } from '../Page';
import { warnIfUnfocusable } from '../warnings';
import { HeldKeys } from './HeldKeys';
import { followKeys } from './keyEvidence';
import { keyFinder } from './keyFinder';
import { takeFocus } from './keyFocus';
import { learnKeyLabels } from './keyLabels';
import { belongsToPage, isTyping, operatesControl } from './keyOwners';

/**
 * The keyboard, by physical key position. Typing in a field or through an IME is not game input.
 *
 * ```ts
 * createInput({ sources: [keyboard({ target: canvas })] });
 * ```
 */
export function keyboard(options: SourceOptions = {}): Source {
  checkOptions('keyboard', options, SOURCE_OPTIONS);
  return browserSource('keyboard', options, listenToKeys);
}

function listenToKeys(page: Page): void {
  const device = page.own(page.host.addDevice('Keyboard'));
  const held = new HeldKeys(page, device);
  const onKey = followKeys(page, held);
  const findKey = keyFinder(device);
  const learnLabel = learnKeyLabels(page, device, findKey);
  const claim = (event: Event, key: string): void => page.claim(event, device.writer(key));
  if (isDev() && process.env.NODE_ENV !== 'production') warnIfUnfocusable(page);
  heldKeysOf.set(page.host, held.down);
  /** The last key pressed, until a pointer is pressed. */
  let lastKey: string | undefined;
  /** The event path of the last click, until Tab moves the focus. */
  let clicked: readonly EventTarget[] = [];

  page.onAnywhere('keydown', (event, inside) => {
    const key = findKey(event);
    if (!key) return;
    if (key === 'tab') clicked = [];
    const isInput = inside && !isTyping(event) && !operatesControl(event, key, clicked);
    if (isInput && !belongsToPage(page, event, key)) claim(event, key);
    if (isInput && !event.repeat) learnLabel(key, event);
    lastKey = key;
    onKey(key, event, isInput);
  });

  page.onAnywhere('keyup', (event, inside) => {
    const typedAlike = event.code
      ? undefined
      : [...held.down].find(([, keydown]) => keydown?.key === event.key);
    const key = typedAlike?.[0] ?? findKey(event);
    if (!key) return;
    const isInput = inside && !isTyping(event);
    // These keys open their menus on release, also after a loss of focus has canceled them.
    if (/Alt$|^contextMenu$/.test(key) && (isInput || held.down.has(key))) claim(event, key);
    onKey(key, event, isInput);
  });

  page.onAnywhere('pointerdown', (event) => {
    lastKey = undefined;
    clicked = event.composedPath();
    takeFocus(page, event);
  });
  page.on(page.target, 'contextmenu', (event) => {
    if (lastKey === 'contextMenu' && !isTyping(event as Event as KeyboardEvent)) claim(event, lastKey);
  });
  page.on(page.window, 'dragstart', (event) => {
    if (!isIntendedDrag(event)) for (const key of held.down.keys()) claim(event, key);
  });
}
