import { withParts } from '../actions/defined/binding';
import type { Controls } from '../actions/defined/controls';
import type { Scheme } from '../actions/defined/schemes';
import type { Device } from '../devices/state/Device';
import { bestScheme, devicesOf, matchScheme, type SchemeMatch } from './matchScheme';
import type { User } from './User';
import type { Users } from './Users';

/** The devices and scheme that a new player starts with. */
export interface Assignment {
  readonly devices: readonly Device[];
  readonly scheme: string | undefined;
  /** Set if no devices were given and there are no schemes. While alone, the player then gets any device that they use. */
  readonly roams?: boolean;
}

/** Chooses the devices and the scheme of a player. */
export class DeviceAssigner {
  readonly roaming = new WeakSet<User>();
  readonly #users: Users;
  readonly #controls: Controls;
  readonly #preferred: readonly Scheme[];

  constructor(users: Users, controls: Controls, preferred: readonly Scheme[]) {
    this.#users = users;
    this.#controls = controls;
    this.#preferred = preferred;
  }

  /** For `players.add`: the given devices, plus the free devices that go with them. */
  forManualJoin(devices: readonly Device[] | undefined, asked: Scheme | undefined): Assignment {
    const free = this.#users.unpairedDevices;
    if (!devices && !this.#controls.schemes.length) {
      return {
        devices: free.filter((device) => isUsable(this.#controls, device)),
        scheme: undefined,
        roams: true,
      };
    }
    const given = devices ?? [];
    if (!asked) {
      // An empty list asks for no devices at all.
      const best = devices?.length === 0 ? undefined : this.#best(given);
      return best ?? { devices: given, scheme: undefined };
    }
    // Given both a scheme and its devices, the game has chosen: only a required device is added.
    const added = matchScheme(asked, [...given, ...free]).devices.filter(
      (_, i) => !devices || !asked.requirements[i].optional,
    );
    return { devices: [...given, ...added.filter((device) => !!device)], scheme: asked.name };
  }

  /** For a player who joins with this device. `undefined` if the controls cannot use it. */
  forDevice(device: Device): Assignment | undefined {
    if (this.#controls.schemes.length) return this.#best([device]);
    return isUsable(this.#controls, device) ? { devices: [device], scheme: undefined } : undefined;
  }

  /** Switches a lone player to a device that they have used. Returns whether the device is now paired with them. */
  switchTo(user: User, device: Device): boolean {
    const match = bestScheme(
      this.#controls.schemes,
      [...user.devices, ...this.#users.unpairedDevices],
      [device],
    );
    if (match) {
      user.batch(() => {
        user.pair(devicesOf(match), { replace: true });
        user.activateScheme(match.scheme.name);
      });
    } else if (this.roaming.has(user) && isUsable(this.#controls, device)) user.pair(device);
    return user.devices.includes(device);
  }

  /** A sensor never counts as used, so a lone player gets a new one if their scheme, or the controls, can use it. */
  offerSensor(user: User, sensor: Device): void {
    const scheme = user.match?.scheme;
    const isWanted = scheme
      ? matchScheme(scheme, [...user.devices, sensor]).devices.includes(sensor)
      : this.roaming.has(user) && isUsable(this.#controls, sensor);
    if (isWanted && this.#users.unpairedDevices.includes(sensor)) user.pair(sensor);
  }

  #best(needed: readonly Device[]): Assignment | undefined {
    const among = (schemes: readonly Scheme[]): SchemeMatch | undefined =>
      bestScheme(schemes, this.#users.unpairedDevices, needed);
    const match = among(this.#preferred) ?? among(this.#controls.schemes);
    return match && { devices: devicesOf(match), scheme: match.scheme.name };
  }
}

/** Whether any binding of the controls matches a control of the device. */
function isUsable(controls: Controls, device: Device): boolean {
  return controls.plans.some(({ actions }) =>
    actions.some(({ bindings }) =>
      withParts(bindings).some(({ path, composite }) => !composite && device.find(path).length > 0),
    ),
  );
}
