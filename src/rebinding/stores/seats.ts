import type { Controls } from '../../actions/defined/controls';
import type { Scheme } from '../../actions/defined/schemes';
import type { Input } from '../../devices/Input';
import type { Layout } from '../../devices/layouts/layoutTypes';
import { kindOf, type DeviceKind } from '../../devices/paths/deviceKinds';
import type { Device } from '../../devices/state/Device';
import { kindsOfScheme } from '../kinds';
import { fitsAnyScheme } from '../targets';

/** What settings are kept for: a device, a scheme, or with no `kinds` everything. Each seat has one stored text. */
export interface Seat {
  /** What is added to the store's key. */
  readonly path: string;
  readonly kinds?: readonly DeviceKind[];
  /** Bindings that name schemes are this seat's only if they name this group. */
  readonly group?: string;
  /** For a half of a keyboard, the `path` of the whole. */
  readonly partOf?: string;
}

/** What a seat is chosen by. */
export interface Seated {
  readonly devices: readonly Device[];
  readonly scheme: string | undefined;
}

export function schemeSeat(scheme: Scheme, layouts: readonly Layout[]): Seat {
  return {
    path: `/scheme/${encodeURIComponent(scheme.name)}`,
    kinds: kindsOfScheme(scheme, layouts),
    group: scheme.group,
  };
}

/** One seat for each kind among the devices. A mouse goes with its keyboard, which comes first. */
export function deviceSeats(input: Input, { schemes }: Controls, { devices, scheme }: Seated): Seat[] {
  const keyboards = devices.filter((device) => device.matches('<Keyboard>'));
  const sorted = [...keyboards, ...devices];
  const firsts = sorted.filter(
    ({ shape }, i) => sorted.findIndex((each) => kindOf(each.shape) === kindOf(shape)) === i,
  );
  return firsts.map((device) => {
    const seat = { path: `/device/${nameOf(input, device)}`, kinds: [kindOf(device.shape)] };
    // Two schemes on one keyboard are two people's halves of it.
    const halves = keyboards.includes(device) ? schemes.filter((each) => fitsAnyScheme([each], device)) : [];
    const half = halves.length > 1 ? halves.find(({ name }) => name === scheme) : undefined;
    if (!half) return seat;
    return {
      ...seat,
      path: `${seat.path}/scheme/${encodeURIComponent(half.name)}`,
      group: half.group,
      partOf: seat.path,
    };
  });
}

const numbers = /* @__PURE__ */ new WeakMap<Device, number>();

/** The same in every visit, as far as a page can tell. Pads of one make differ only in the order of connecting. */
function nameOf(input: Input, device: Device): string {
  const { product, layout, name } = device;
  if (!product) return name;
  const taken = new Set<number>();
  const alike = input.devices.filter((each) => each.product === product && each.layout === layout);
  // A device keeps its number while others come and go.
  for (const each of [
    ...alike.filter((one) => numbers.has(one)),
    ...alike.filter((one) => !numbers.has(one)),
  ]) {
    let number = numbers.get(each) ?? 1;
    while (taken.has(number)) number++;
    numbers.set(each, number);
    taken.add(number);
  }
  return `${encodeURIComponent(product)}/${numbers.get(device) ?? 1}`;
}
