import { Subscription } from 'rxjs';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import { isIgnored } from './elements';
import { pages, type Page } from './Page';

/** By `MouseEvent.button`. */
const MOUSE_BUTTONS = ['leftButton', 'middleButton', 'rightButton', 'backButton', 'forwardButton'];

/**
 * Stops the page from acting on presses of these buttons, for example by clicking what is under the pointer. The browser
 * acts when a press ends, so a press in progress stays blocked after unsubscription.
 */
export function keepFromPage(device: Device, controls: readonly Control[]): Subscription {
  const page = pages.get(device);
  const names = new Set(controls.map(({ name }) => name));
  if (!page || !names.size || !device.matches('<Pointer>')) return Subscription.EMPTY;
  const type = device.matches('<Touchscreen>') ? 'touch' : device.layout.toLowerCase();
  return page.onAnywhere('pointerdown', (event, inside) => {
    const isWanted = type !== 'mouse' || names.has(MOUSE_BUTTONS[event.button]);
    if (inside && event.pointerType === type && isWanted && !isIgnored(event)) blockClick(page, event);
  });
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
