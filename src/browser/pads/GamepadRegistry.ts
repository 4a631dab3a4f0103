import type { DeviceOwner } from '../../devices/state/Device';
import type { SourceHost } from '../../devices/SourceHost';
import type { Page } from '../Page';
import { mappedProfile } from './customMappings';
import type { GamepadMapping } from './mappings';
import { Pad, UnknownPadError } from './Pad';
import { builtInProfile, type PadProfile } from './padProfile';

/** The mappings that the player has taught one input, and the registry of each of its gamepad sources. */
export interface InputPadState {
  taught: readonly GamepadMapping[];
  /** In force before the taught ones, but not saved: the player has yet to confirm them. */
  onTrial: readonly GamepadMapping[];
  readonly registries: Set<GamepadRegistry>;
}

const padStates = /* @__PURE__ */ new WeakMap<SourceHost | DeviceOwner, InputPadState>();

export function padStateOf(host: SourceHost | DeviceOwner): InputPadState {
  const found = padStates.get(host) ?? { taught: [], onTrial: [], registries: new Set() };
  padStates.set(host, found);
  return found;
}

/** The gamepads of one source, by their index in the browser's list. */
export class GamepadRegistry {
  readonly plugged: (Pad | undefined)[] = [];
  /** Replaced by `restInBackground`, to keep some snapshots from the game. */
  readPad = (pad: Pad, gamepad: Gamepad, time: number): void => pad.read(gamepad, time);
  readonly #page: Page;
  /** The game's own. */
  readonly #mappings: readonly GamepadMapping[];
  readonly #lost: Pad[] = [];
  /** Unknown gamepads that were used in the last tick. By now, any player who joins with them has joined. */
  #unknownInUse: Pad[] = [];
  readonly #noticedIds = new Set<string>();

  constructor(page: Page, mappings: readonly GamepadMapping[]) {
    this.#page = page;
    this.#mappings = mappings;
  }

  /** Whether a gamepad was connected, disconnected or changed. An idle tick does nothing else. */
  hasChanges(all: readonly (Gamepad | null)[]): boolean {
    const { plugged } = this;
    for (let index = 0; index < all.length; index++) {
      const gamepad = all[index];
      const pad = plugged[index];
      if (gamepad && pad) {
        if (gamepad.timestamp !== pad.timestamp || gamepad.connected === false) return true;
      } else if (gamepad || pad) return true;
    }
    return all.length < plugged.length || this.#unknownInUse.length > 0;
  }

  read(all: readonly (Gamepad | null)[], time: number): void {
    const { plugged } = this;
    if (this.#unknownInUse.length) this.#reportUnbound();
    // Unplug first, so that a gamepad that moved to a lower index is recognised.
    for (let index = 0; index < plugged.length; index++) {
      const gamepad = all[index];
      const pad = plugged[index];
      if (pad && (!gamepad || gamepad.connected === false || gamepad.id !== pad.id)) this.#unplug(pad);
    }
    if (plugged.length !== all.length) plugged.length = all.length;
    for (let index = 0; index < all.length; index++) {
      const gamepad = all[index];
      if (!gamepad || gamepad.connected === false) continue;
      const pad = plugged[index] ?? this.#plug(gamepad, index);
      this.readPad(pad, gamepad, time);
      if (pad.used) this.#noticeUse(pad);
    }
  }

  profileOf(gamepad: Gamepad): PadProfile {
    const { onTrial, taught } = padStateOf(this.#page.host);
    return mappedProfile(gamepad, [...onTrial, ...taught, ...this.#mappings]) ?? builtInProfile(gamepad);
  }

  /** Whether it would be a `Joystick`, of no use to most games, if the player had not taught it. */
  needsTeaching(gamepad: Gamepad): boolean {
    return (mappedProfile(gamepad, this.#mappings) ?? builtInProfile(gamepad)).layout === 'Joystick';
  }

  /** A gamepad that reconnects gets its old device back, at any index. */
  #plug(gamepad: Gamepad, index: number): Pad {
    const alike = this.#lost.filter(({ id }) => id === gamepad.id);
    const returning = alike.find((each) => each.index === index) ?? alike.at(0);
    if (returning) this.#lost.splice(this.#lost.indexOf(returning), 1);
    const profile = this.profileOf(gamepad);
    const pad = returning ?? new Pad(this.#page, gamepad, profile.layout);
    pad.index = index;
    pad.plug(profile);
    this.plugged[index] = pad;
    if (profile.layout === 'Joystick')
      for (const notify of new Set(this.#mappings.map(({ onUnknownPad }) => onUnknownPad))) notify?.(gamepad);
    return pad;
  }

  #unplug(pad: Pad): void {
    this.plugged[pad.index] = undefined;
    this.#lost.push(pad);
    pad.device.disconnect();
  }

  #noticeUse(pad: Pad): void {
    pad.used = false;
    if (pad.device.layout !== 'Joystick' || this.#noticedIds.has(pad.id)) return;
    this.#noticedIds.add(pad.id);
    this.#unknownInUse.push(pad);
  }

  #reportUnbound(): void {
    const unbound = this.#unknownInUse.filter(
      ({ device }) => device.layout === 'Joystick' && !device.hasBeenBound,
    );
    this.#unknownInUse = [];
    for (const { device } of unbound) this.#page.host.report(new UnknownPadError(device));
  }
}
