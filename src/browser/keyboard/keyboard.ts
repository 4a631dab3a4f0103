import type { Source } from '../../devices/Input';
import { isField, isIgnored, isMeantDrag, originOf } from '../elements';
import { browserSource, heldKeysOf, ownUnlocks, type Page, type SourceOptions } from '../Page';
import { HeldKeys } from './HeldKeys';
import { KeyEvidence } from './KeyEvidence';
import { keyFinder } from './keyFinder';
import { onKeysLeaving, takeFocus } from './keyFocus';
import { learnKeyLabels } from './keyLabels';
import { belongsToPage, isTyping, worksControl } from './keyOwners';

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
  const { document, window } = page;
  const device = page.own(page.host.addDevice('Keyboard'));
  const held = new HeldKeys(page, device);
  const evidence = new KeyEvidence(page, held);
  const findKey = keyFinder(device);
  const learnLabel = learnKeyLabels(page, device, findKey);
  heldKeysOf.set(page.host, held.down);
  /** What the last click was on, until Tab moves the focus. */
  let clicked: readonly EventTarget[] = [];

  page.onAnywhere('keydown', (event, inside) => {
    const key = findKey(event);
    if (!key) return;
    if (key === 'tab') clicked = [];
    const isTyped = isTyping(event) && !evidence.followsDeadKey(event);
    const isInput = inside && !isTyped && !worksControl(event, key, clicked);
    if (isInput && !belongsToPage(page, event, key)) page.claim(event, held.writer(key));
    if (isInput && !event.repeat) learnLabel(key, event);
    evidence.onKeyDown(key, event, isInput);
  });

  page.onAnywhere('keyup', (event, inside) => {
    const key = (!event.code && held.keyThatTyped(event.key)) || findKey(event);
    if (!key) return;
    // These open their menus as they come up.
    if (/Alt$|^contextMenu$/.test(key) && held.down.has(key)) page.claim(event, held.writer(key));
    evidence.onKeyUp(key, event, inside && !isTyping(event));
  });

  page.onAnywhere('pointerdown', (event, inside) => {
    evidence.onPointerDown(event, inside && !isField(originOf(event)) && !isIgnored(event));
    clicked = event.composedPath();
    takeFocus(page, event);
  });

  page.on(page.target, 'contextmenu', (event) => {
    const isByKey = evidence.lastKey === 'contextMenu' && !isTyping(event as Event as KeyboardEvent);
    if (isByKey) page.claim(event, held.writer('contextMenu'));
  });

  page.on(window, 'dragstart', (event) => {
    if (!isMeantDrag(event)) for (const key of held.down.keys()) page.claim(event, held.writer(key));
    evidence.onDragStart(event);
  });

  page.on(document, 'pointerlockchange', (event) => {
    if (!page.pointerLocked && !ownUnlocks.has(document)) evidence.onLockOrFullscreenEnd(event);
  });
  page.on(document, 'fullscreenchange', (event) => {
    if (!document.fullscreenElement) evidence.onLockOrFullscreenEnd(event);
  });

  onKeysLeaving(page, (event) => evidence.onFocusLoss(event));
  page.onFocusLoss((event) => evidence.onFocusLoss(event));
}
