import { queueUnnamedPress } from '../devices/dispatchHooks';
import type { SourceHost } from '../devices/SourceHost';
import type { VirtualDevice } from '../devices/VirtualDevice';
import type { Description } from './description';
import type { Entry } from './format';
import { limitToRange } from './remoteRanges';
import { sessionsOf, type Connection } from './resumeTokens';

/** By device, its key labels as JSON. */
const labelsOf = /* @__PURE__ */ new WeakMap<VirtualDevice, string>();

/** The devices of one recording or peer. Its entries can reach no other device. */
export class ReplayedDevices {
  readonly #host: SourceHost;
  readonly #connection: Connection | undefined;
  /** By index. A device exists from its first connect. */
  readonly #devices = new Map<number, VirtualDevice>();
  readonly #descriptions = new Map<number, Description>();
  #isClosed = false;

  /** A peer has a `connection`. Unlike a recording, it chooses no names or usages, and our ticks sum its movement. */
  constructor(host: SourceHost, connection?: Connection) {
    this.#host = host;
    this.#connection = connection;
  }

  get connected(): VirtualDevice[] {
    return [...this.#devices.values()].filter((device) => device.connected);
  }

  /** Commits an entry at the current time. */
  apply({ kind, device: index, description, canceled, controls, values }: Entry): void {
    const device = this.#devices.get(index);
    if (description) this.#describe(index, description);
    else if (kind === 'connect') this.#connect(index);
    else if (kind === 'disconnect') device?.disconnect();
    else if (device && kind === 'unnamedPress') queueUnnamedPress(device);
    else if (device) {
      for (const [i, control] of controls.entries())
        device.writer(control).write(this.#connection ? limitToRange(device, control, values[i]) : values[i]);
      device.commit(undefined, canceled);
    }
  }

  /** Disconnects the devices for good. */
  close(): void {
    this.#isClosed = true;
    for (const device of this.#devices.values()) device.disconnect();
  }

  /** A device is described again when its key labels or usages change. */
  #describe(index: number, description: Description): void {
    const device = this.#devices.get(index);
    this.#descriptions.set(index, description);
    if (!device || updateLabels(device, description)) return;
    device.setUsages(this.#connection ? device.usages : description.usages);
  }

  #connect(index: number): void {
    const description = this.#descriptions.get(index) as Description;
    const device = this.#devices.get(index) ?? this.#resumeOrAdd(description);
    // Listed first, so that whoever hears of the device finds it among the source's.
    this.#devices.set(index, device);
    if (!this.#isClosed) device.reconnect();
  }

  #resumeOrAdd(description: Description): VirtualDevice {
    const { ticket, layout } = description;
    const connection = this.#connection;
    if (!ticket || !connection) return this.#add(description);
    const sessions = sessionsOf(this.#host);
    const layoutJson = JSON.stringify(layout);
    const resumed = sessions.resume(ticket, layoutJson, connection);
    if (resumed) {
      updateLabels(resumed, description);
      return resumed;
    }
    const device = this.#add(description);
    sessions.start(ticket, layoutJson, connection, device);
    return device;
  }

  #add({ layout, name, product, usages, labels, alike }: Description): VirtualDevice {
    const origin = alike ? (this.#connection?.origin ?? this) : undefined;
    const asRecorded = this.#connection ? {} : { name, usages, sumsMovement: true };
    const device = this.#host.addDevice(layout, {
      product,
      labels: new Map(labels),
      origin,
      connected: false,
      ...asRecorded,
    });
    labelsOf.set(device, JSON.stringify(labels));
    return device;
  }
}

/** Sets the described labels if they are new, and returns whether they were. */
function updateLabels(device: VirtualDevice, { labels }: Description): boolean {
  const json = JSON.stringify(labels);
  if (json === labelsOf.get(device)) return false;
  labelsOf.set(device, json);
  device.setLabels(new Map(labels));
  return true;
}
