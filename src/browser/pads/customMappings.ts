import { builtInLayouts } from '../../devices/layouts/layouts';
import type { LayoutName } from '../../devices/layouts/layoutTypes';
import { checkPath } from '../../devices/paths/paths';
import { usbIds, type GamepadMapping, type MappedControls } from './mappings';
import { EXTRA_BUTTONS, builtInProfile, familyOf, type PadProfile } from './padProfile';
import { mappedReaders } from './readers';

/** The profile from the first of `mappings` that fits, if any does. */
export function mappedProfile(gamepad: Gamepad, mappings: readonly GamepadMapping[]): PadProfile | undefined {
  for (const mapping of mappings.filter((each) => fitsPad(each, gamepad))) {
    const controls = mapping.controlsFor ? mapping.controlsFor(gamepad) : mapping.controls;
    if (controls) return profileBy(gamepad, controls, mapping);
  }
}

function profileBy(gamepad: Gamepad, controls: MappedControls, mapping: GamepadMapping): PadProfile {
  const standsAlone = gamepad.mapping !== 'standard' || mapping.complete;
  const own = mappedReaders(Object.entries(controls).map(([name, from]) => [padControlName(name), from]));
  const extras = Object.entries(EXTRA_BUTTONS) as [LayoutName, string][];
  const layout =
    mapping.layout ?? familyOf(gamepad.id) ?? extras.find(([, name]) => own.has(name))?.[0] ?? 'Gamepad';
  const readers = new Map(standsAlone ? [] : builtInProfile(gamepad).readers);
  for (const [name, read] of own) {
    const ownName = extras.some(([, extra]) => extra === name) ? EXTRA_BUTTONS[layout] : name;
    if (ownName) readers.set(ownName, read);
  }
  return { layout, readers, plain: false };
}

export function fitsPad(mapping: GamepadMapping, { id, buttons, axes }: Gamepad): boolean {
  const { match } = mapping;
  const isNamed =
    typeof match === 'string' ? match === id || match.toLowerCase() === usbIds(id) : id.search(match) >= 0;
  const hasButtons = (mapping.buttons ?? buttons.length) === buttons.length;
  return isNamed && hasButtons && (mapping.axes ?? axes.length) === axes.length;
}

/** The canonical name of a control, given a name or an alias in any letter case. Throws if no gamepad has it. */
function padControlName(name: string): string {
  return checkPath(`<Gamepad>/${name}`, builtInLayouts())[0].name;
}

/** Throws for a misspelt control, and for a whole stick or d-pad that is given a single button or axis. */
export function checkControls(controls: MappedControls): void {
  for (const [name, from] of Object.entries(controls)) {
    const isWhole = /^(dpad|\w+Stick)$/.test(padControlName(name));
    if (isWhole && !('hat' in from))
      throw new TypeError(`"${name}" takes a hat; else map its x and y, or its sides`);
    if (!isWhole && 'hat' in from) throw new TypeError(`"${name}" cannot take a hat, which is a whole d-pad`);
  }
}
