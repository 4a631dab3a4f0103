import { checkOptions } from '../../checks/options';
import type { Source } from '../../devices/SourceHost';
import { FocusHistory } from '../owners/FocusHistory';
import { followHiddenField } from '../owners/hiddenField';
import { ownerOfKey, type KeyboardState, type Owner } from '../owners/owner';
import { keyboards } from '../owners/shortcuts';
import { isIntendedDrag } from '../owners/controls';
import { SOURCE_OPTIONS, browserSource, type Page, type SourceOptions } from '../Page';
import { HeldKeys } from './HeldKeys';
import { followKeys } from './keyEvidence';
import { keyFinder } from './keyFinder';
import { makeFocusable, takeFocus } from './keyFocus';
import { learnKeyLabels } from './keyLabels';

/**
 * The keyboard, by physical key position. Typing and the browser's shortcuts are not game input.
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
  const focus = new FocusHistory(page);
  const state: KeyboardState = {
    down: held.down,
    focus,
    isInHiddenField: followHiddenField(page),
    claimsOn: (key) => device.writer(key).claims,
  };
  /** Who has the press of each key that is down. Its repeats and its release are theirs too, wherever the focus goes. */
  const owners = new Map<string, Owner>();
  /** The owner of the menu key's press, until another key or a pointer is pressed. */
  let menuKeyOwner: Owner | undefined;
  keyboards.set(page.host, state);
  makeFocusable(page);

  const ownerOf = (key: string, event: KeyboardEvent, inside: boolean): Owner =>
    inside ? ownerOfKey(page, state, event, key) : 'page';

  page.onAnywhere('keydown', (event, inside) => {
    const key = findKey(event);
    if (!key) return;
    const earlier = event.repeat ? owners.get(key) : undefined;
    const owner = earlier && earlier !== 'nobody' ? earlier : ownerOf(key, event, inside);
    owners.set(key, owner);
    if (key === 'tab' && owner !== 'game') focus.onTab(event);
    else if (inside && !event.repeat) focus.onKey(event);
    // Enter clicks on `keydown` and on each repeat.
    if (owner === 'game') event.preventDefault();
    if (owner !== 'page' && !event.repeat) learnLabel(key, event);
    menuKeyOwner = key === 'contextMenu' ? owner : undefined;
    onKey(key, event, owner !== 'page' && inside);
  });

  page.onAnywhere('keyup', (event, inside) => {
    const typedAlike = event.code
      ? undefined
      : [...held.down].find(([, keydown]) => keydown?.key === event.key);
    const key = typedAlike?.[0] ?? findKey(event);
    if (!key) return;
    const owner = owners.get(key) ?? ownerOf(key, event, inside);
    // Of a Tab from outside the page, only the `keyup` comes.
    if (key === 'tab' && !owners.has(key)) focus.onTab(event);
    owners.delete(key);
    // Space clicks on `keyup`, and Alt and the menu key open their menus.
    if (owner === 'game') event.preventDefault();
    onKey(key, event, owner !== 'page');
  });

  page.onAnywhere('pointerdown', (event) => {
    menuKeyOwner = undefined;
    takeFocus(page, event);
  });
  page.onFocusLoss(() => owners.clear());
  page.on(page.target, 'contextmenu', (event) => menuKeyOwner === 'game' && event.preventDefault());
  page.on(page.window, 'dragstart', (event) => {
    if (!isIntendedDrag(event)) for (const key of held.down.keys()) page.claim(event, device.writer(key));
  });
}
