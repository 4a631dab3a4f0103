import type { Control } from '../../../devices/state/Control';
import type { Device } from '../../../devices/state/Device';
import type { Reader } from './Reader';

/** Whether each held control of the action is accompanied by one of these modifiers. */
export function isModified(readers: readonly Reader[], modifiers: readonly string[]): boolean {
  const held = readers
    .filter(({ magnitude }) => magnitude)
    .flatMap(({ watches }) => watches.map(({ control }) => control))
    .filter(({ magnitude }) => magnitude);
  const isForeign = (key: Control): boolean =>
    key.magnitude > 0 && !held.some((own) => own.device === key.device && overlap(own, key));
  return held.every(({ device }) =>
    keyboardsOf(device).some((keyboard) =>
      modifiers.some((name) => keyboard.find(`<Keyboard>/${name}`).some(isForeign)),
    ),
  );
}

/** A player may bind the action to a modifier itself: `leftShift` is one of the keys of `shift`. */
function overlap(a: Control, b: Control): boolean {
  return a.node.slots.some((slot) => b.node.slots.includes(slot));
}

/** The keyboards whose modifiers apply to a device. A gamepad has none. */
function keyboardsOf(device: Device): readonly Device[] {
  if (device.matches('<Keyboard>')) return [device];
  return device.matches('<Pointer>') ? device.owner.devices.filter((each) => each.matches('<Keyboard>')) : [];
}
