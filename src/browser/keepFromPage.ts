import { Subscription } from 'rxjs';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import { keyOfCode } from '../devices/layouts/keyCodes';
import { isIgnored } from './elements';
import { isTyping } from './keyboard/keyOwners';
import { pages, type Page } from './Page';

/** By `MouseEvent.button`. */
const MOUSE_BUTTONS = ['leftButton', 'middleButton', 'rightButton', 'backButton', 'forwardButton'];

/**
 * Stops the page from acting on presses of these controls, for example by clicking the focused button. The browser acts
 * when a press ends, so a press in progress stays blocked after unsubscription.
 */
export function keepFromPage(device: Device, controls: readonly Control[]): Subscription {
  const page = pages.get(device);
  const blocking = new Subscription();
  const names = new Set(controls.map(({ name }) => name));
  if (!page || !names.size) return blocking;
  if (device.matches('<Keyboard>')) {
    const block = (event: KeyboardEvent, inside: boolean): void => {
      if (inside && names.has(keyOfCode(event.code)) && !isTyping(event)) blockKey(page, event);
    };
    blocking.add(page.onAnywhere('keydown', block));
  } else if (device.matches('<Pointer>')) {
    const type = device.matches('<Touchscreen>') ? 'touch' : device.layout.toLowerCase();
    const block = (event: PointerEvent, inside: boolean): void => {
      const isWanted = type !== 'mouse' || names.has(MOUSE_BUTTONS[event.button]);
      if (inside && event.pointerType === type && isWanted && !isIgnored(event)) blockClick(page, event);
    };
    blocking.add(page.onAnywhere('pointerdown', block));
  }
  return blocking;
}

/** Enter clicks on `keydown` and on each repeat, and Space on `keyup`. */
function blockKey(page: Page, press: KeyboardEvent): void {
  press.preventDefault();
  if (press.repeat) return;
  const following = page.on(page.window, 'keyup', (event) => {
    if (event.code !== press.code) return;
    event.preventDefault();
    following.unsubscribe();
  });
  const blockRepeats = (event: KeyboardEvent): void => {
    if (event === press || event.code !== press.code) return;
    if (event.repeat) event.preventDefault();
    else following.unsubscribe();
  };
  following.add(page.on(page.window, 'keydown', blockRepeats));
}

/** Which of these events ends a press depends on the button and the system, so block all until the next press. */
function blockClick(page: Page, press: PointerEvent): void {
  const following = page.on(
    page.window,
    'pointerdown',
    (event) => event !== press && following.unsubscribe(),
  );
  following.add(page.on(page.window, 'keydown', () => following.unsubscribe()));
  for (const type of ['mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu'] as const) {
    const swallow = (event: MouseEvent): void => {
      // A click from a script or a menu has a click count of 0.
      if (type === 'click' && !event.detail) return;
      event.preventDefault();
      if (type !== 'mouseup') event.stopPropagation();
    };
    following.add(page.on(page.window, type, swallow));
  }
}
