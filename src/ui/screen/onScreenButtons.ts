import type { Action } from '../../actions/running/Action';
import type { Binding } from '../../actions/defined/binding';
import type { Control } from '../../devices/state/Control';
import type { Device } from '../../devices/state/Device';
import { ZERO2, vec2 } from '../../math/vector';
import { isCandidate } from '../../rebinding/candidates';
import { labelOfGlyph } from '../../rebinding/controlLabels';
import { addButton } from '../dom';
import { createIcon, type IconSet } from '../icons/icons';
import { inRing } from '../icons/padIcons';
import { onScreenPads, type OnScreenPad } from '../touch/OnScreenPad';
import type { ScreenContext } from './context';

/** What is written on the on-screen button that a glyph key stands for. */
export function onScreenLabel(device: Device | undefined, glyph: string): string | undefined {
  const parts = (device && onScreenPads.get(device)?.parts) ?? [];
  return parts.find(({ control, label }) => label && `gamepad/${control}` === glyph)?.label;
}

/** The game's own icons, falling back to a ring with the label of the on-screen button. */
export function withOnScreenIcons(device: Device | undefined, icons: IconSet | undefined): IconSet {
  return (glyph, label) =>
    icons?.(glyph, label) ?? (onScreenLabel(device, glyph) ? inRing(label) : undefined);
}

/**
 * The on-screen controls are out of reach behind the screen. This makes a button for each that could answer a rebind,
 * and a tap on one presses the real control.
 */
export function createPicker(
  { messages, icons }: ScreenContext,
  { device, element, parts }: OnScreenPad,
  action: Action,
  step: Binding,
): HTMLElement | undefined {
  const names = parts.flatMap(({ control }) =>
    control === 'dpad'
      ? [control, 'dpad/x', 'dpad/y', 'dpad/up', 'dpad/left', 'dpad/down', 'dpad/right']
      : control,
  );
  const controls = [...new Set(names)]
    .map((name) => device.control(name))
    .filter((control) => isCandidate(action, step, action.overrides.parentOf(step), control));
  if (!controls.length) return undefined;
  const tap = ({ name, value }: Control): void => {
    const isVector = typeof value === 'object';
    device.set(name, isVector ? vec2(0, 1) : 1);
    device.set(name, isVector ? ZERO2 : 0);
  };
  const picker = element.ownerDocument.createElement('div');
  picker.className = 'rx-controls-picker';
  picker.setAttribute('data-rx-input-ignore', '');
  for (const control of controls) {
    const glyph = `gamepad/${control.name}`;
    const label = onScreenLabel(device, glyph) ?? messages.lookUp(glyph, labelOfGlyph(glyph));
    const button = addButton(picker, 'rx-controls-pick', '', () => tap(control));
    button.append(createIcon(glyph, { label, icons: withOnScreenIcons(device, icons) }));
  }
  return picker;
}
