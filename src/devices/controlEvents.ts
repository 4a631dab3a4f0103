import { sameValue, magnitudeOf, type ControlValue } from '../math/vector';
import type { Change } from './queue/Change';
import type { Control } from './state/Control';
import type { ControlEvent } from './state/Device';

/** The events that a change will cause on its device's real controls. Call this before the change is written. */
export function controlEvents(change: Change): ControlEvent[] {
  const { device, canceled } = change;
  const state = change.writeTo(device.state.slice());
  const time = device.owner.scheduler.timeline.time;
  const owners = new Set(change.slots.slice(0, change.count).map((slot) => device.shape.slots[slot].owner));
  return [...owners].flatMap((node) => {
    const control = device.controlAt(node);
    const value = node.read(state, device.settings);
    return hasChanged(control, value, control.peek()) ? { control, device, value, time, canceled } : [];
  });
}

/** Whether a control's value counts as changed. Any movement of a relative control does, even if it equals the last. */
export function hasChanged(control: Control, value: ControlValue, before: ControlValue | undefined): boolean {
  return !sameValue(value, before) || (control.node.relative && magnitudeOf(value) > 0);
}

/**
 * The events of a change that show the player's intent, and not drift, a moving pointer or a release.
 * A replay gives `anyKey` for a key that was heard only here, so a caller who looks at the control must `noteHeard`.
 */
export function usesIn(change: Change): ControlEvent[] {
  const { device, canceled } = change;
  if (change.isUnnamedPress) {
    const time = device.owner.scheduler.timeline.time;
    return [{ control: device.control('anyKey'), device, value: 1, time, canceled }];
  }
  // Most changes are a moving pointer, and need no closer look.
  if (canceled || isAllNoise(change)) return [];
  const uses = controlEvents(change).filter(isUse);
  for (const { control } of uses) device.noteHeard(control.node, 'device');
  return uses;
}

function isAllNoise({ device, slots, count }: Change): boolean {
  for (let i = 0; i < count; i++) if (!device.shape.slots[slots[i]].owner.noisy) return false;
  return true;
}

function isUse({ control, value }: ControlEvent): boolean {
  // A joystick's extra axes have no dead zone of their own.
  const floor = control.type === 'axis' ? control.device.settings.deadzoneMin : 0;
  return !control.node.noisy && magnitudeOf(value) > floor;
}
