import { Subscription } from 'rxjs';
import type { Device } from '../../devices/state/Device';
import { VirtualDevice } from '../../devices/VirtualDevice';
import { alwaysInside, pages } from '../Page';
import { VectorWriter } from './pointers';
import { wheelListener } from './wheel';

/**
 * Lets the mouse's wheel and movement be heard over a controls screen that lies outside the source's target. The
 * source itself listens for them only on its target, since listeners on the window would slow every page.
 */
export function listenOverWidgets(mouse: Device): Subscription {
  const listening = new Subscription();
  const page = pages.get(mouse);
  if (!page || !(mouse instanceof VirtualDevice) || !mouse.matches('<Mouse>')) return listening;
  const delta = new VectorWriter(mouse, 'delta');
  const onWheel = wheelListener(page, mouse);
  const onMove = (event: PointerEvent): void => {
    if (event.pointerType !== 'mouse' || event.buttons) return;
    delta.write(event.movementX, -event.movementY);
    mouse.commit(page.timeOf(event));
  };
  const isOverWidget = (event: Event): boolean => {
    const path = event.composedPath();
    return !path.includes(page.target) && path.some((node) => alwaysInside.has(node));
  };
  listening.add(page.on(page.window, 'wheel', (event) => isOverWidget(event) && onWheel(event)));
  listening.add(page.on(page.window, 'pointermove', (event) => isOverWidget(event) && onMove(event)));
  return listening;
}
