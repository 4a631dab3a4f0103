import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Vec2 } from '../../math/vector';

/** Sets a control of the on-screen gamepad. With `canceled`, it goes to rest and the player did not let go. */
export function sendValue(
  device: VirtualDevice,
  control: string,
  value: number | Vec2,
  time: number,
  canceled: boolean,
): void {
  if (!canceled) return device.set(control, value, time);
  // Only `commit` can say that a change is a cancel.
  for (const name of writablePartsOf(control)) device.writer(name).write(0);
  device.commit(time, true);
}

/** The buttons and axes that hold the value of a gamepad's control. */
function writablePartsOf(control: string): string[] {
  const [parent, direction] = control.split('/');
  if (control === 'dpad') return ['dpad/up', 'dpad/down', 'dpad/left', 'dpad/right'];
  if (!parent.endsWith('Stick')) return [control];
  if (!direction) return [`${parent}/x`, `${parent}/y`];
  return direction === 'left' || direction === 'right' ? [`${parent}/x`] : [`${parent}/y`];
}
