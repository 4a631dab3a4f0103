import { Subscription, type Observable } from 'rxjs';
import { endSafely } from '../devices/faults';
import type { SourceHost } from '../devices/SourceHost';
import { addSourceQueue, type SourceQueue, type SourceQueueHandle } from '../devices/sourceQueue';
import { readSignature } from '../formats/binaryFile';
import { toBytes } from '../formats/bytes';
import { Decoder } from './Decoder';
import { MAGIC, PACKET_VERSION, type Entry } from './format';
import { PeerClock } from './PeerClock';
import { checkRanges } from './remoteRanges';
import { ReplayedDevices } from './ReplayedDevices';

const MAX_PACKET = 65536;
const MAX_VALUE = 1e9;
/** The rate limit, in entries a second. */
const RATE = 5000;
/** The most entries that may arrive at once, or wait for a tick. */
const BURST = 20_000;

/** One sender of packets. It has its own backlog, so that a flood cannot push other input out of the input's queue. */
export class Peer implements SourceQueue {
  readonly subscriptions = new Subscription();
  readonly devices: ReplayedDevices;
  error: Error | undefined;
  readonly #host: SourceHost;
  readonly #timeout: number;
  readonly #decoder: Decoder;
  readonly #clock: PeerClock;
  readonly #handle: SourceQueueHandle;
  readonly #listening = new Subscription();
  readonly #backlog: { readonly time: number; readonly commit: () => void }[] = [];
  #lastPacketAt: number | undefined;
  /** The time of the first tick after the last packet. A hand-ticked scheduler has no time between ticks. */
  #silentSince: number | undefined;
  #rateBudget = BURST;

  constructor(
    host: SourceHost,
    { delay, timeout, maxDevices }: Record<'delay' | 'timeout' | 'maxDevices', number>,
  ) {
    this.#host = host;
    this.#timeout = timeout;
    this.#decoder = new Decoder(maxDevices);
    this.#clock = new PeerClock(delay);
    this.devices = new ReplayedDevices(host, { origin: {}, evict: () => this.subscriptions.unsubscribe() });
    this.subscriptions.add(this.#listening);
    this.#handle = addSourceQueue(host, this);
    this.subscriptions.add(this.#handle);
    this.subscriptions.add(host.onPoll((time) => this.#checkSilence(time)));
    this.subscriptions.add(() => this.devices.close());
  }

  nextTime(): number | undefined {
    return this.#backlog.at(0)?.time;
  }

  commitNext(): void {
    this.#backlog.shift()?.commit();
  }

  listen(packets$: Observable<Uint8Array | ArrayBuffer>): void {
    const next = (packet: Uint8Array | ArrayBuffer): void => {
      try {
        if (!this.#listening.closed) this.#receive(toBytes(packet));
      } catch (cause) {
        this.#end(`a packet was refused: ${(cause as Error).message}`, cause);
      }
    };
    const error = (cause: unknown): void =>
      this.#end(`its connection failed${cause instanceof Error ? `: ${cause.message}` : ''}`, cause);
    const packets = packets$.subscribe({ next, error, complete: () => this.#end() });
    this.#listening.add(() => endSafely(packets));
  }

  #checkSilence(time: number): void {
    if (this.#lastPacketAt === undefined) return;
    this.#silentSince ??= time;
    if (time - this.#silentSince > this.#timeout)
      this.#end(`it was silent past the timeout of ${this.#timeout} ms`);
  }

  /** Checks the whole packet before it queues any of it. */
  #receive(packet: Uint8Array): void {
    if (packet.length > MAX_PACKET) throw new Error(`it is over the limit of ${MAX_PACKET} bytes`);
    const { bytes } = this.#decoder;
    const now = this.#host.scheduler.now();
    const entries: Entry[] = [];
    bytes.open(packet);
    if (this.#lastPacketAt === undefined) this.#readHeader();
    do entries.push(this.#decoder.next());
    while (!bytes.done);

    // Describing a device is far more work than a change.
    const cost = entries.reduce(
      (sum, { kind }) => sum + (kind === 'change' || kind === 'tick' ? 1 : 50),
      packet.length / 256,
    );
    this.#rateBudget =
      Math.min(BURST, this.#rateBudget + ((now - (this.#lastPacketAt ?? now)) * RATE) / 1000) - cost;
    if (this.#rateBudget < 0) throw new Error(`the peer is over the rate limit of ${RATE} entries a second`);
    if (this.#backlog.length + entries.length > BURST)
      throw new Error(`over ${BURST} entries are waiting for a tick`);
    if (entries.some(({ values }) => values.some((value) => Math.abs(value) > MAX_VALUE)))
      throw new Error(`a value is beyond ±${MAX_VALUE}`);
    for (const { description } of entries) if (description) checkRanges(this.#host, description.layout);
    this.#clock.sync(
      entries.reduce((latest, { time }) => Math.max(latest, time), -Infinity),
      now,
    );

    this.#lastPacketAt = now;
    this.#silentSince = undefined;
    for (const entry of entries) {
      if (entry.device >= 0) this.#push(this.#clock.toLocal(entry.time), () => this.devices.apply(entry));
    }
    if (entries.some(({ kind }) => kind === 'end')) this.#end();
  }

  #readHeader(): void {
    const version = readSignature(this.#decoder.bytes, MAGIC);
    if (version !== PACKET_VERSION)
      throw new Error(`it has format version ${version}, and this release speaks ${PACKET_VERSION}`);
    this.#decoder.startTime();
  }

  #push(time: number, commit: () => void): void {
    this.#backlog.push({ time: Math.max(time, this.#backlog.at(-1)?.time ?? time), commit });
    this.#handle.update();
  }

  /** Stops listening. Valid packets that have already arrived are still delivered, so no press is lost. */
  #end(reason?: string, cause?: unknown): void {
    if (this.#listening.closed) return;
    this.#listening.unsubscribe();
    const now = this.#host.scheduler.now();
    // Two items, so that the disconnects are delivered before `ended$` emits.
    this.#push(now, () => this.devices.close());
    this.#push(now, () => this.subscriptions.unsubscribe());
    if (!reason) return;
    this.error = new Error(`A remote peer was dropped: ${reason}`, { cause });
    this.#host.report(this.error);
  }
}
