import type { Requirement, Scheme } from '../actions/defined/schemes';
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
  const placesFor = (device: Device, optional: boolean): number[] =>
    [...requirements.keys()].filter(
      (i) => requirements[i].optional === optional && fills(device, requirements[i]),
    );
  // A device may push another to a second place: any pad must leave the DualShock's place to the DualShock.
  const vacate = (place: number, tried: Set<number>): boolean => {
    if (tried.has(place)) return false;
    tried.add(place);
    return seat(devices[place] as Device, requirements[place].optional, tried);
  };
  const seat = (device: Device, optional: boolean, tried: Set<number>): boolean => {
    const places = placesFor(device, optional);
    const place = places.find((i) => !devices[i]) ?? places.find((i) => vacate(i, tried));
    if (place === undefined) return false;
    devices[place] = device;
    return true;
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
  let score = 0;
  for (const [i, device] of devices.entries()) {
    const path = device && scheme.requirements[i].paths.find((each) => isAt(device, each));
    if (!path) continue;
    const [{ layout, usages }] = parsePath(path);
    const nearness = layout ? 1 / (1 + device.shape.lineage.indexOf(layout.toLowerCase())) : 0;
    score += 1 + nearness + usages.length / 10;
  }
  return score;
}
