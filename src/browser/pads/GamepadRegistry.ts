import type { DeviceOwner } from '../../devices/state/Device';
import { attempt } from '../../devices/faults';
import type { SourceHost } from '../../devices/SourceHost';
import type { Page } from '../Page';
import { mappedProfile } from './customMappings';
import type { GamepadMapping } from './mappings';
import { Pad, UnknownPadError } from './Pad';
import { builtInProfile, type PadProfile } from './padProfile';

export type PadList = readonly (Gamepad | null)[];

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
  readPad = (pad: Pad, gamepad: Gamepad, since: number, time: number): void => pad.read(gamepad, since, time);
  readonly #page: Page;
  /** The game's own. */
  readonly #mappings: readonly GamepadMapping[];
  readonly #ignore: ((pad: Gamepad) => boolean) | undefined;
  readonly #lost: Pad[] = [];
  /** Unknown gamepads that were used in the last tick. By now, any player who joins with them has joined. */
  #unknownInUse: Pad[] = [];
  readonly #noticedIds = new Set<string>();
  /** The time of the last read. No later change is stamped before it, or a release could overtake its press. */
  #readAt = -Infinity;

  constructor(page: Page, mappings: readonly GamepadMapping[], ignore?: (pad: Gamepad) => boolean) {
    this.#page = page;
    this.#mappings = mappings;
    this.#ignore = ignore;
  }

  get hasPads(): boolean {
    return this.plugged.some(Boolean);
  }

  /** Whether a gamepad may have been connected, disconnected or changed. An idle tick does nothing else. */
  mayHaveChanged(all: PadList): boolean {
    const { plugged } = this;
    for (let index = 0; index < all.length; index++) {
      const gamepad = all[index];
      const pad = plugged[index];
      if (gamepad && pad) {
        if (pad.mayHaveChanged(gamepad) || gamepad.connected === false) return true;
      } else if (gamepad || pad) return true;
    }
    return all.length < plugged.length || this.#unknownInUse.length > 0;
  }

  /** Queues what has changed since the last read. Without a list, nothing had changed by `time`. */
  read(listed: PadList | undefined, time: number): void {
    const ignore = this.#ignore;
    const all =
      listed && ignore
        ? Array.from(listed, (pad) => (pad && !attempt(() => ignore(pad)) ? pad : null))
        : listed;
    const since = this.#readAt;
    this.#readAt = Math.max(since, time);
    if (all && this.mayHaveChanged(all))
      this.#readChanges(all, Math.max(since, this.#page.host.scheduler.now()));
  }

  #readChanges(all: PadList, since: number): void {
    const { plugged } = this;
    if (this.#unknownInUse.length) this.#reportUnbound();
    // Unplug first, so that a gamepad that moved to a lower index is recognised.
    for (let index = 0; index < plugged.length; index++) {
      const gamepad = all[index];
      const pad = plugged[index];
      if (pad && (!gamepad || gamepad.connected === false || gamepad.id !== pad.id)) this.#unplug(pad, since);
    }
    if (plugged.length !== all.length) plugged.length = all.length;
    for (let index = 0; index < all.length; index++) {
      const gamepad = all[index];
      if (!gamepad || gamepad.connected === false) continue;
      const pad = plugged[index] ?? this.#plug(gamepad, index, since);
      this.readPad(pad, gamepad, since, this.#readAt);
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
  #plug(gamepad: Gamepad, index: number, time: number): Pad {
    const alike = this.#lost.filter(({ id }) => id === gamepad.id);
    const returning = alike.find((each) => each.index === index) ?? alike.at(0);
    if (returning) this.#lost.splice(this.#lost.indexOf(returning), 1);
    const profile = this.profileOf(gamepad);
    const pad = returning ?? new Pad(this.#page, gamepad, profile.layout);
    pad.index = index;
    pad.plug(profile, time);
    this.plugged[index] = pad;
    if (profile.layout === 'Joystick')
      for (const notify of new Set(this.#mappings.map(({ onUnknownPad }) => onUnknownPad)))
        attempt(() => notify?.(gamepad));
    return pad;
  }

  #unplug(pad: Pad, time: number): void {
    this.plugged[pad.index] = undefined;
    this.#lost.push(pad);
    pad.device.disconnect(time);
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
