import { builtInLayouts } from '../devices/layouts';
import type { Device } from '../devices/Device';
import { candidateShapes, displayNameOf, matchControls, parsePath } from '../devices/paths';
import type { ControlNode, Shape } from '../devices/shape';

/** What to show for one control. */
export interface Label {
  /** `xbox/buttonSouth`, `keyboard/w`. */
  readonly glyph: string;
  readonly text: string;
}

const FAMILIES = /* @__PURE__ */ new Map([
  ['xinputcontroller', 'xbox'],
  ['dualshockgamepad', 'playstation'],
  ['switchprocontrollerhid', 'switch'],
]);

/** What is printed on the pad: on an Xbox, a PlayStation and a Switch pad. Other pads follow the Xbox. */
const PAD_NAMES: Readonly<Record<string, readonly string[]>> = {
  buttonSouth: ['A', 'Cross', 'B'],
  buttonEast: ['B', 'Circle', 'A'],
  buttonWest: ['X', 'Square', 'Y'],
  buttonNorth: ['Y', 'Triangle', 'X'],
  leftShoulder: ['LB', 'L1', 'L'],
  rightShoulder: ['RB', 'R1', 'R'],
  leftTrigger: ['LT', 'L2', 'ZL'],
  rightTrigger: ['RT', 'R2', 'ZR'],
  leftStickPress: ['LS', 'L3', 'Left Stick Press'],
  rightStickPress: ['RS', 'R3', 'Right Stick Press'],
  start: ['Menu', 'Options', 'Plus'],
  select: ['View', 'Share', 'Minus'],
  home: ['Guide', 'PS', 'Home'],
  touchpadButton: ['Share', 'Touchpad', 'Capture'],
};

/** The label of a path on the first of `devices` that has it, or else on its layout. Otherwise the path itself. */
export function labelOf(path: string, devices: readonly Device[]): Label {
  for (const device of devices) {
    const [control] = device.find(path);
    if (control) return label(device.shape, control.node, control.displayName);
  }
  try {
    const [device, ...parts] = parsePath(path);
    for (const shape of candidateShapes(device, builtInLayouts())) {
      const [node] = matchControls(parts, shape);
      if (node) return label(shape, node, displayNameOf(node));
    }
  } catch {
    // A file can name devices that the web lacks.
  }
  return { glyph: 'unknown', text: path };
}

function label({ lineage }: Shape, { name }: ControlNode, displayName: string): Label {
  const family = lineage.map((layout) => FAMILIES.get(layout)).find(Boolean);
  const printed = lineage.includes('gamepad') && Object.hasOwn(PAD_NAMES, name) ? PAD_NAMES[name] : [];
  const text =
    printed[family ? [...FAMILIES.values()].indexOf(family) : 0] ?? displayName.replace('Dpad', 'D-Pad');
  return { glyph: `${family ?? lineage[0]}/${name}`, text };
}
