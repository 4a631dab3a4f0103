import type { LayoutName } from '../../devices/layoutTypes';
import { joystickReaders } from './joystick';
import { knownControls, standardControls } from './knownPads';
import { fitsPad, usbIds, type GamepadMapping, type MappedControls } from './mappings';
import { mappedReaders, type Readers } from './readers';

/** What a pad is, and how it is read. */
export interface PadProfile {
  readonly layout: LayoutName;
  readonly readers: Readers;
  /** Whether the browser's standard mapping is all there is to it. */
  readonly plain: boolean;
}

/** The button after home, which each family has under its own name. */
const EXTRA_BUTTONS: Partial<Record<LayoutName, string>> = {
  DualShockGamepad: 'touchpadButton',
  XInputController: 'share',
  SwitchProControllerHID: 'capture',
};

/** The first of `mappings` that fits beats the layouts that we know, and those beat the browser's word. */
export function profileOf(gamepad: Gamepad, mappings: readonly GamepadMapping[]): PadProfile {
  const controlsOf = ({ controls, controlsFor }: GamepadMapping): MappedControls | undefined =>
    controlsFor ? controlsFor(gamepad) : controls;
  const mapping = mappings.find((each) => fitsPad(each, gamepad) && controlsOf(each));
  const known = knownControls(gamepad);
  const standard = gamepad.mapping === 'standard';
  if (!standard && !mapping && !known)
    return { layout: 'Joystick', readers: joystickReaders(), plain: false };

  const own = mappedReaders((mapping && controlsOf(mapping)) ?? {});
  const extras = Object.entries(EXTRA_BUTTONS) as [LayoutName, string][];
  const layout = familyOf(gamepad.id) ?? extras.find(([, name]) => own.has(name))?.[0] ?? 'Gamepad';
  const standsAlone = mapping && (!standard || mapping.complete);
  const beneath = standsAlone ? [] : [standard ? standardControls() : {}, known ?? {}];
  const readers: Readers = new Map();
  for (const [name, read] of [...beneath.map(mappedReaders), own].flatMap((layer) => [...layer])) {
    const ownName = extras.some(([, extra]) => extra === name) ? EXTRA_BUTTONS[layout] : name;
    if (ownName) readers.set(ownName, read);
  }
  return { layout, readers, plain: !mapping && !known };
}

function familyOf(id: string): LayoutName | undefined {
  const vendor = usbIds(id)?.slice(0, 4);
  if (vendor === '054c' || /dualshock|dualsense/i.test(id)) return 'DualShockGamepad';
  if (vendor === '057e' || /^pro controller/i.test(id)) return 'SwitchProControllerHID';
  if (vendor === '045e' || /xinput|xbox/i.test(id)) return 'XInputController';
}
