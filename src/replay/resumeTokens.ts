import type { Subscription } from 'rxjs';
import type { Device } from '../devices/state/Device';
import type { VirtualDevice } from '../devices/VirtualDevice';

/** Identifies a remote device across connections. */
export interface ResumeToken {
  /** The same on every connection, and known only to its sender and the host. */
  readonly secret: string;
  /** Differs for each connection, so that replaying old packets cannot claim the device. */
  readonly visit: string;
}

/** By device, its secrets and whether a connection is using each. */
const secrets = /* @__PURE__ */ new WeakMap<Device, Map<string, boolean>>();

/** Gives each device the secret of its previous connection. A device on two connections at once gets two secrets. */
export function tokenIssuer(
  subscriptions: Subscription,
  key: string | undefined,
): (device: Device) => ResumeToken {
  const visit = randomText();
  const issued = new Map<Device, ResumeToken>();
  const acquireSecret = (device: Device): string => {
    const own = secrets.get(device) ?? new Map<string, boolean>();
    const secret = [...own].find(([, isInUse]) => !isInUse)?.[0] ?? randomText();
    secrets.set(device, own.set(secret, true));
    subscriptions.add(() => own.set(secret, false));
    return secret;
  };
  return (device) => {
    const token = issued.get(device) ?? {
      visit,
      secret: key === undefined ? acquireSecret(device) : `${key}/${device.name.slice(0, 100)}`,
    };
    issued.set(device, token);
    return token;
  };
}

function randomText(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** One connection of a peer. */
export interface Connection {
  /** The `origin` of the peer's devices. A connection that resumes a device takes over that of the earlier one. */
  origin: object;
  /** Ends the connection. */
  evict(): void;
}

interface Session {
  readonly device: VirtualDevice;
  /** The device's layout, as JSON. */
  readonly layout: string;
  readonly visits: readonly string[];
  /** The connection that feeds the device, or fed it last. */
  readonly connection: Connection;
}

const MAX_SESSIONS = 256;
const MAX_VISITS = 16;

/** The remote devices that one input has had, by their secrets. */
export class Sessions {
  readonly #sessions = new Map<string, Session>();

  /** Returns the token's device, if it may be resumed. Ends its old connection, which may not have timed out yet. */
  resume({ secret, visit }: ResumeToken, layout: string, connection: Connection): VirtualDevice | undefined {
    const session = this.#sessions.get(secret);
    if (!session || session.visits.includes(visit) || session.layout !== layout) return undefined;
    if (session.connection === connection) return undefined;
    session.connection.evict();
    connection.origin = session.connection.origin;
    this.#sessions.delete(secret);
    this.#sessions.set(secret, {
      ...session,
      connection,
      visits: [...session.visits, visit].slice(-MAX_VISITS),
    });
    return session.device;
  }

  /** Remembers a new device by its token, unless another device has that secret. */
  start({ secret, visit }: ResumeToken, layout: string, connection: Connection, device: VirtualDevice): void {
    if (this.#sessions.has(secret)) return;
    this.#sessions.set(secret, { device, layout, connection, visits: [visit] });
    if (this.#sessions.size > MAX_SESSIONS) this.#forgetOldest();
  }

  #forgetOldest(): void {
    const oldest = [...this.#sessions].find(([, { device }]) => !device.connected);
    if (oldest) this.#sessions.delete(oldest[0]);
  }
}

const sessionsByInput = /* @__PURE__ */ new WeakMap<object, Sessions>();

export function sessionsOf(input: object): Sessions {
  const sessions = sessionsByInput.get(input) ?? new Sessions();
  sessionsByInput.set(input, sessions);
  return sessions;
}
