import { sameValue, magnitudeOf, type ControlValue } from '../math/vector';
import type { Change } from './queue/Change';
import type { Control } from './state/Control';
import type { Device } from './state/Device';

/** A real control has a new value. */
export interface ControlEvent {
  readonly control: Control;
  readonly device: Device;
  readonly value: ControlValue;
  readonly time: number;
  /** `true` if focus or the device was lost, rather than the player letting go. */
  readonly canceled: boolean;
}

/** The events that a change will cause on its device's real controls. Call this before the change is written. */
export function controlEvents(change: Change): ControlEvent[] {
  const { device, canceled } = change;
  const state = change.writeTo(device.state.slice());
  const time = device.owner.scheduler.deliveryTime;
  const owners = new Set(change.slots.slice(0, change.count).map((slot) => device.shape.slots[slot].owner));
  return [...owners].flatMap((node) => {
    const control = device.controlAt(node);
    const value = node.read(state, device.settings);
    return hasChanged(control, value, control.value) ? { control, device, value, time, canceled } : [];
  });
}

/** Whether a control's value counts as changed. Any movement of a relative control does, even if it equals the last. */
export function hasChanged(control: Control, value: ControlValue, before: ControlValue | undefined): boolean {
  return !sameValue(value, before) || (control.node.relative && magnitudeOf(value) > 0);
}

/** The events of a change that show the player's intent, and not drift, a moving pointer or a release. */
export function usesIn(change: Change): ControlEvent[] {
  const { device, slots, count, canceled } = change;
  // Most changes are a moving pointer, and need no closer look.
  for (let i = 0; i < count && !canceled; i++) {
    if (!device.shape.slots[slots[i]].owner.noisy) return controlEvents(change).filter(isUse);
  }
  return [];
}

function isUse({ control, value }: ControlEvent): boolean {
  // A joystick's extra axes have no dead zone of their own.
  const floor = control.type === 'axis' ? control.device.settings.deadzoneMin : 0;
  return !control.node.noisy && magnitudeOf(value) > floor;
}
