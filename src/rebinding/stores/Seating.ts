import type { ActionSet } from '../../actions/running/ActionSet';
import type { PlayerList } from '../../users/Player';
import { deviceSeats, schemeSeat, type Seat, type Seated } from './seats';

/** A set, or a player. */
export type StoreOwner = ActionSet & { readonly index?: number; readonly players?: PlayerList };

/** A profile is the same on any device, so it goes by nothing more. */
type StoreBy = 'device' | 'scheme' | 'index' | 'nothing';

const seatings = /* @__PURE__ */ new WeakMap<StoreOwner, Map<string, Seating>>();

/** The same for all of an owner's stores with this key, such as the game's and the controls screen's. */
export function seatingOf(owner: StoreOwner, key: string, by: StoreBy): Seating {
  const own = seatings.get(owner) ?? new Map<string, Seating>();
  const seating = own.get(`${by} ${key}`) ?? new Seating(owner, by);
  seatings.set(owner, own.set(`${by} ${key}`, seating));
  return seating;
}

/** Which seats one owner has: those of what it plays with, and those that it has had, until another player takes them. */
class Seating {
  readonly #owner: StoreOwner;
  readonly #by: StoreBy;
  #seats: readonly Seat[] = [];

  constructor(owner: StoreOwner, by: StoreBy) {
    this.#owner = owner;
    this.#by = by;
  }

  get isAlone(): boolean {
    return !this.#others.length;
  }

  /** The seats that may hold something that waits for one of the owner's. */
  get neighbours(): Seat[] {
    const { input, controls, live } = this.#owner;
    if (this.#by === 'scheme') return controls.schemes.map((scheme) => schemeSeat(scheme, live.layouts));
    if (this.#by !== 'device' || this.#owner.index === undefined) return [];
    return input.devices.flatMap((device) =>
      deviceSeats(input, controls, { devices: [device], scheme: undefined }),
    );
  }

  /** The seats that the owner would have if the store went by scheme and not by device, or the reverse. */
  get counterparts(): readonly Seat[] {
    if (this.#by === 'index' || this.#by === 'nothing' || this.#owner.index === undefined) return [];
    return this.#seatsOf(this.#owner, this.#by === 'scheme' ? 'device' : 'scheme');
  }

  /** Of a set, of a profile, of a store by index, or of a player who has no device or scheme yet. */
  get #onlySeat(): Seat {
    const { index } = this.#owner;
    if (index === undefined || this.#by === 'nothing') return { path: '' };
    return { path: `/${index}`, kinds: this.#by === 'index' ? undefined : [] };
  }

  get #others(): (Seated & { readonly index: number })[] {
    const { players, index } = this.#owner;
    return (players?.all ?? [])
      .filter((player) => player.index !== index)
      .map(({ index: own, user }) => ({ index: own, devices: user.devices, scheme: user.scheme }));
  }

  /** The seats as they are now, the present ones first. `isInUse` tells whether something is stored for a seat. */
  update(isInUse: (seat: Seat) => boolean): readonly Seat[] {
    const { index } = this.#owner;
    const others = this.#others.map((other) => ({
      ...other,
      paths: this.#seatsOf(other).map(({ path }) => path),
    }));
    const has = (path: string): boolean => this.#seats.some((seat) => seat.path === path);
    // Players who share a device and a scheme can only be told apart by their index.
    const present = this.#seatsOf(this.#owner).map((seat) => {
      const own = { ...seat, path: `${seat.path}/${index}` };
      const isShared = others.some((other) => other.index < (index ?? 0) && other.paths.includes(seat.path));
      return this.#by === 'device' && (isShared || has(own.path)) ? own : seat;
    });
    // A pad that has settings of its own takes the place of the last one. One without them carries on from it.
    const settled = present.filter((seat) => this.#by === 'device' && !has(seat.path) && isInUse(seat));
    const earlier = this.#seats.filter(
      ({ path, kinds }) =>
        !present.some((seat) => seat.path === path) &&
        !others.some(({ paths }) => paths.includes(path)) &&
        !settled.some((seat) => String(seat.kinds) === String(kinds)),
    );
    const all = [...present, ...earlier];
    this.#seats = all.length ? all : [this.#onlySeat];
    return this.#seats;
  }

  #seatsOf(seated: Seated, by = this.#by): Seat[] {
    const { input, controls, live, index } = this.#owner;
    if (by === 'scheme') {
      // A set without a scheme is everybody's, as on a settings page.
      const isForAll = index === undefined && seated.scheme === undefined;
      const schemes = controls.schemes.filter(({ name }) => isForAll || name === seated.scheme);
      return schemes.map((scheme) => schemeSeat(scheme, live.layouts));
    }
    return by === 'device' && index !== undefined ? deviceSeats(input, controls, seated) : [];
  }
}
