import type { Requirement, Scheme } from '../actions/defined/schemes';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import { parsePath } from '../devices/paths/paths';

/** How some devices fill the requirements of a scheme. */
export interface SchemeMatch {
  readonly scheme: Scheme;
  /** For each requirement, the device that fills it. */
  readonly devices: readonly (Device | undefined)[];
  /** The requirements that are neither optional nor filled. */
  readonly missing: readonly Requirement[];
}

/** A match for one requirement: a whole device, or the control that the requirement's path names. */
type Filler = Device | Control;

/**
 * A device fills at most one requirement, and so does each of its controls. Earlier devices are preferred, and optional
 * requirements are filled last. Each `needed` device fills one before any device fills a second.
 */
export function matchScheme(
  scheme: Scheme,
  candidates: readonly Device[],
  needed: readonly Device[] = [],
): SchemeMatch {
  const { requirements } = scheme;
  const assigned = requirements.map((): Filler | undefined => undefined);
  const indicesFor = (filler: Filler, optional: boolean): number[] =>
    [...requirements.keys()].filter(
      (i) =>
        requirements[i].optional === optional &&
        fillersOf(deviceOf(filler), requirements[i]).includes(filler),
    );
  // A device may move another to a different requirement: a generic gamepad must leave the DualShock's to the
  // DualShock.
  const reassign = (index: number, tried: Set<number>): boolean => {
    if (tried.has(index)) return false;
    tried.add(index);
    return assign(assigned[index] as Filler, requirements[index].optional, tried);
  };
  const assign = (filler: Filler, optional: boolean, tried: Set<number>): boolean => {
    const indices = indicesFor(filler, optional);
    const index = indices.find((i) => !assigned[i]) ?? indices.find((i) => reassign(i, tried));
    if (index === undefined) return false;
    assigned[index] = filler;
    return true;
  };
  const assignOneOf = (device: Device, optional: boolean): boolean =>
    requirements
      .flatMap((requirement) => fillersOf(device, requirement))
      .some((filler) => !assigned.includes(filler) && assign(filler, optional, new Set()));
  for (const optional of [false, true]) {
    for (const device of needed) {
      if (!assigned.some((filler) => filler && deviceOf(filler) === device)) assignOneOf(device, optional);
    }
    for (const device of [...needed, ...candidates]) {
      let hasMore = true;
      while (hasMore) hasMore = assignOneOf(device, optional);
    }
  }
  const devices = assigned.map((filler) => filler && deviceOf(filler));
  return { scheme, devices, missing: requirements.filter(({ optional }, i) => !optional && !devices[i]) };
}

function deviceOf(filler: Filler): Device {
  return 'device' in filler ? filler.device : filler;
}

function fillersOf(device: Device, { paths }: Requirement): Filler[] {
  return paths
    .filter((path) => isAt(device, path))
    .map((path) => (parsePath(path).length === 1 ? device : device.find(path)[0]));
}

/** The most specific satisfied scheme among those that use `needed`. In a tie, the first. */
export function bestScheme(
  schemes: readonly Scheme[],
  candidates: readonly Device[],
  needed: readonly Device[],
): SchemeMatch | undefined {
  return schemes
    .map((scheme) => matchScheme(scheme, candidates, needed))
    .filter(
      ({ missing, devices }) =>
        !missing.length && devices.some(Boolean) && needed.every((each) => devices.includes(each)),
    )
    .sort((a, b) => specificity(b) - specificity(a))[0];
}

export function fills(device: Device, { paths }: Requirement): boolean {
  return paths.some((path) => isAt(device, path));
}

/** A path that names a control matches only a device that has that control. */
function isAt(device: Device, path: string): boolean {
  // A gamepad's virtual cursor must not count as a real mouse.
  if (device.layout === 'VirtualMouse' && !/virtualmouse/i.test(path)) return false;
  return device.matches(path) && (parsePath(path).length === 1 || device.find(path).length > 0);
}

export function devicesOf(match: SchemeMatch): Device[] {
  return [...new Set(match.devices)].filter((device) => !!device);
}

/** Each filled requirement scores, and scores more the closer its layout is to the device's own. */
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
