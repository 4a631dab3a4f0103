import type { LayoutName } from '../../devices/layouts/layoutTypes';
import { joystickReaders } from './joystick';
import { knownControls, standardControls } from './knownPads';
import { usbIds } from './mappings';
import { mappedReaders, type Readers } from './readers';

/** A gamepad's layout, and how to read its controls. */
export interface PadProfile {
  readonly layout: LayoutName;
  readonly readers: Readers;
  /** Whether the browser's standard mapping applies unchanged. */
  readonly plain: boolean;
}

/** The button after home, which each family has under its own name. */
export const EXTRA_BUTTONS: Partial<Record<LayoutName, string>> = {
  DualShockGamepad: 'touchpadButton',
  XInputController: 'share',
  SwitchProControllerHID: 'capture',
};

/** Our known layouts take priority over the browser's mapping. */
export function builtInProfile(gamepad: Gamepad): PadProfile {
  const known = knownControls(gamepad);
  const standard = gamepad.mapping === 'standard';
  if (!standard && !known)
    return { layout: 'Joystick', readers: joystickReaders(gamepad.axes.length), plain: false };

  const layout = familyOf(gamepad.id) ?? 'Gamepad';
  const { touchpadButton, ...controls } = { ...(standard && standardControls()), ...known };
  const extra = EXTRA_BUTTONS[layout];
  if (extra && touchpadButton) controls[extra] = touchpadButton;
  return { layout, readers: mappedReaders(Object.entries(controls)), plain: !known };
}

export function familyOf(id: string): LayoutName | undefined {
  const vendor = usbIds(id)?.slice(0, 4);
  if (vendor === '054c' || /dualshock|dualsense/i.test(id)) return 'DualShockGamepad';
  if (vendor === '057e' || /^pro controller/i.test(id)) return 'SwitchProControllerHID';
  if (vendor === '045e' || /xinput|xbox/i.test(id)) return 'XInputController';
}
