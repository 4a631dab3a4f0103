import type { Requirement, Scheme } from '../actions/schemes';
import type { Device } from '../devices/Device';
import { parsePath } from '../devices/paths';

/** How some devices fill the requirements of a scheme. */
export interface SchemeMatch {
  readonly scheme: Scheme;
  /** For each requirement, the device that fills it. */
  readonly devices: readonly (Device | undefined)[];
  /** The requirements that are neither optional nor filled. */
  readonly missing: readonly Requirement[];
}

/** One device fills one requirement. Earlier devices are preferred, and required places are filled first. */
export function matchScheme(scheme: Scheme, candidates: readonly Device[]): SchemeMatch {
  const { requirements } = scheme;
  const devices = requirements.map((): Device | undefined => undefined);
  // A device may push another to a second place: any pad must leave the DualShock's place to the DualShock.
  const seat = (device: Device, optional: boolean, tried: Set<number>): boolean => {
    const places = [...requirements.keys()].filter(
      (i) => requirements[i].optional === optional && fills(device, requirements[i]),
    );
    const place =
      places.find((i) => !devices[i]) ??
      places.find((i) => !tried.has(i) && seat(devices[i]!, optional, tried.add(i)));
    if (place !== undefined) devices[place] = device;
    return place !== undefined;
  };
  for (const optional of [false, true]) {
    for (const device of candidates) if (!devices.includes(device)) seat(device, optional, new Set());
  }
  return { scheme, devices, missing: requirements.filter(({ optional }, i) => !optional && !devices[i]) };
}

/** The most specific satisfied scheme, among those that use `needed`. Of equals, the first. */
export function bestScheme(
  schemes: readonly Scheme[],
  candidates: readonly Device[],
  needed: readonly Device[],
): SchemeMatch | undefined {
  return schemes
    .map((scheme) => matchScheme(scheme, [...needed, ...candidates]))
    .filter(
      ({ missing, devices }) =>
        !missing.length && devices.some(Boolean) && needed.every((each) => devices.includes(each)),
    )
    .sort((a, b) => specificity(b) - specificity(a))[0];
}

export function fills(device: Device, { paths }: Requirement): boolean {
  return paths.some((path) => isAt(device, path));
}

/** A path that goes on to a control asks for a device that has it. */
function isAt(device: Device, path: string): boolean {
  // A pad's cursor must not take the place of a real mouse.
  if (device.layout === 'VirtualMouse' && !/virtualmouse/i.test(path)) return false;
  return device.matches(path) && (parsePath(path).length === 1 || device.find(path).length > 0);
}

export function devicesOf(match: SchemeMatch): Device[] {
  return match.devices.filter((device) => !!device);
}

/** Each filled requirement counts, and more the nearer it names the device's own layout. */
function specificity({ scheme, devices }: SchemeMatch): number {
  return devices.reduce((score, device, i) => {
    if (!device) return score;
    const [{ layout, usages }] = parsePath(scheme.requirements[i].paths.find((path) => isAt(device, path))!);
    const nearness = layout ? 1 / (1 + device.shape.lineage.indexOf(layout.toLowerCase())) : 0;
    return score + 1 + nearness + usages.length / 10;
  }, 0);
}
