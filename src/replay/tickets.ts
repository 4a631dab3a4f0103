import type { Subscription } from 'rxjs';
import type { Device } from '../devices/Device';
import type { VirtualDevice } from '../devices/VirtualDevice';

/** What lets a remote device be known again on another connection. */
export interface Ticket {
  /** The same on every connection, and known only to its sender and the host. */
  readonly secret: string;
  /** Differs for each connection, so that a copy of old packets claims nothing. */
  readonly visit: string;
}

/** By device, its secrets and whether a connection is using each. */
const secrets = /* @__PURE__ */ new WeakMap<Device, Map<string, boolean>>();

/** Gives each device the same secret as on the connection before. One that is sent twice at once has two. */
export function ticketOffice(life: Subscription, key: string | undefined): (device: Device) => Ticket {
  const visit = randomText();
  const issued = new Map<Device, Ticket>();
  const lend = (device: Device): string => {
    const own = secrets.get(device) ?? new Map<string, boolean>();
    const secret = [...own].find(([, isInUse]) => !isInUse)?.[0] ?? randomText();
    secrets.set(device, own.set(secret, true));
    life.add(() => own.set(secret, false));
    return secret;
  };
  return (device) => {
    const ticket = issued.get(device) ?? {
      visit,
      secret: key === undefined ? lend(device) : `${key}/${device.name.slice(0, 100)}`,
    };
    issued.set(device, ticket);
    return ticket;
  };
}

function randomText(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

interface Seat {
  readonly device: VirtualDevice;
  /** As JSON. */
  readonly layout: string;
  readonly visits: readonly string[];
  /** Ends the connection that has it. */
  readonly evict: () => void;
}

const MAX_SEATS = 256;
const MAX_VISITS = 16;

/** The remote devices that one input has had, by their secrets. */
export class Seats {
  readonly #seats = new Map<string, Seat>();

  /** The device that a ticket is for, or else a new one. Its old connection may not yet have noticed that it is dead. */
  take(
    { secret, visit }: Ticket,
    layout: string,
    create: () => VirtualDevice,
    evict: () => void,
  ): VirtualDevice {
    const seat = this.#seats.get(secret);
    if (seat && (seat.visits.includes(visit) || seat.layout !== layout || seat.evict === evict))
      return create();
    seat?.evict();
    const device = seat?.device ?? create();
    const visits = [...(seat?.visits ?? []), visit].slice(-MAX_VISITS);
    this.#seats.delete(secret);
    this.#seats.set(secret, { device, layout, visits, evict });
    if (this.#seats.size > MAX_SEATS) this.#forgetOldest();
    return device;
  }

  #forgetOldest(): void {
    const oldest = [...this.#seats].find(([, { device }]) => !device.connected);
    if (oldest) this.#seats.delete(oldest[0]);
  }
}

const seatsByInput = /* @__PURE__ */ new WeakMap<object, Seats>();

export function seatsOf(input: object): Seats {
  const seats = seatsByInput.get(input) ?? new Seats();
  seatsByInput.set(input, seats);
  return seats;
}
