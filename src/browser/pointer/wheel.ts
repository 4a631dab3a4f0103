import type { VirtualDevice } from '../../devices/VirtualDevice';
import { keyboards } from '../owners/shortcuts';
import { ownerOfWheel } from '../owners/owner';
import type { Page } from '../Page';
import { notchesOf } from './notches';
import { VectorWriter } from './pointers';
import { TouchpadPinch } from './TouchpadPinch';

export function wheelListener(
  page: Page,
  mouse: VirtualDevice,
  pinch = new TouchpadPinch(page, mouse),
): (event: WheelEvent) => void {
  const scroll = new VectorWriter(mouse, 'scroll');
  return (event) => {
    if (pinch.onWheel(event)) return;
    const { x, y } = notchesOf(page, event);
    const keyboard = keyboards.get(page.host) ?? { down: new Map(), claimsOn: () => [] };
    const owner = ownerOfWheel(page, keyboard, event, (y ? scroll.y : scroll.x).claims);
    if (owner === 'page') return;
    if (owner === 'game') event.preventDefault();
    scroll.write(x, y);
    mouse.commit(page.timeOf(event));
  };
}
