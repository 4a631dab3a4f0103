import { builtInLayouts } from '../devices/layouts/layouts';
import type { Layout } from '../devices/layouts/layoutTypes';
import type { Device } from '../devices/state/Device';
import { PAD_NAMES } from '../devices/paths/otherNames';
import { candidateShapes, displayNameOf, matchControls, parsePath } from '../devices/paths/paths';
import type { ControlNode, Shape } from '../devices/layouts/shape';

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

/** The label of a path on the first of `devices` that has it, or else on its layout. Otherwise the path itself. */
export function labelOf(
  path: string,
  devices: readonly Device[],
  layouts: readonly Layout[] = builtInLayouts(),
): Label {
  for (const device of devices) {
    const [control] = device.find(path);
    if (control) return label(device.shape, control.node, control.displayName);
  }
  try {
    const [device, ...parts] = parsePath(path);
    for (const shape of candidateShapes(device, layouts)) {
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

/** The usual name of the control that a glyph key stands for. */
export function labelOfGlyph(glyph: string): string {
  const [family, ...names] = glyph.split('/');
  const layout = [...FAMILIES].find(([, each]) => each === family)?.[0] ?? family;
  const label = labelOf(`<${layout}>/${names.join('/')}`, []);
  return label.glyph === 'unknown' ? names.join(' ') : label.text;
}
