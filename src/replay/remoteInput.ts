import { AsyncSubject, Subscription, type Observable } from 'rxjs';
import type { Device } from '../devices/Device';
import type { Input, Source } from '../devices/Input';
import { checkNumber } from '../math/check';
import { addFeed, type Feed } from '../time/feeds';
import { toBytes } from './bytes';
import { Decoder } from './Decoder';
import type { Entry } from './format';
import { PeerClock } from './PeerClock';
import { Puppets } from './Puppets';

/** Options of {@link remoteInput}. */
export interface RemoteInputOptions {
  /** The ms by which input is held back, so that jitter up to that does not change its spacing. Default 0. */
  readonly delay?: number;
  /** The ms of silence, once the first packet has come, after which the peer is lost. Default 5000. */
  readonly timeout?: number;
  /** How many devices the peer may bring in all. Default 16. */
  readonly maxDevices?: number;
}

/** One peer, ready to feed one input. */
export interface RemoteInput extends Source {
  /** Its connected devices. */
  readonly devices: readonly Device[];
  /** Emits once, when its devices have been lost: the cause, which `input.errors$` gets too, or `undefined` for a clean end. */
  readonly ended$: Observable<Error | undefined>;
}

const MAX_PACKET = 65536;
const MAX_VALUE = 1e9;
/** Entries a second, and how many may come at once or wait for a tick. */
const RATE = 5000;
const BURST = 20_000;

/**
 * Makes a source of the packets of `sendInput`. They are untrusted: whatever is wrong with them ends this peer
 * alone. When the stream ends, fails or falls silent, its devices are lost and nothing stays held.
 */
export function remoteInput(
  packets$: Observable<Uint8Array | ArrayBuffer>,
  options: RemoteInputOptions = {},
): RemoteInput {
  const { delay = 0, timeout = 5000, maxDevices = 16 } = options;
  const limits = {
    delay: checkNumber('remoteInput: delay', delay),
    timeout: checkNumber('remoteInput: timeout', timeout, 1),
    maxDevices: checkNumber('remoteInput: maxDevices', maxDevices),
  };
  const ended = new AsyncSubject<Error | undefined>();
  let peer: Peer | undefined;
  return {
    get devices() {
      return peer?.puppets.all.filter(({ connected }) => connected) ?? [];
    },
    ended$: ended.asObservable(),
    connect(input) {
      if (peer) throw new Error('This remoteInput already feeds an input');
      peer = new Peer(input, limits);
      peer.life.add(() => {
        ended.next(peer!.error);
        ended.complete();
      });
      peer.listen(packets$);
      return peer.life;
    },
  };
}

/** Keeps its own backlog, so that a flood cannot push anyone else's input out of the queue. */
class Peer implements Feed {
  readonly life = new Subscription();
  readonly puppets: Puppets;
  error: Error | undefined;
  readonly #input: Input;
  readonly #timeout: number;
  readonly #decoder: Decoder;
  readonly #clock: PeerClock;
  readonly #listening = new Subscription();
  /** Without an entry, the end. */
  readonly #backlog: { readonly time: number; readonly entry?: Entry }[] = [];
  #heardAt: number | undefined;
  #allowance = BURST;

  constructor(input: Input, { delay, timeout, maxDevices }: Required<RemoteInputOptions>) {
    this.#input = input;
    this.#timeout = timeout;
    this.#decoder = new Decoder(maxDevices);
    this.#clock = new PeerClock(delay);
    this.puppets = new Puppets(input, false);
    this.life.add(this.#listening);
    this.life.add(addFeed(input.scheduler, this));
    this.life.add(() => this.puppets.disconnect());
  }

  get due(): number {
    return this.#backlog.length ? this.#backlog[0].time : Infinity;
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
    this.#listening.add(packets$.subscribe({ next, error, complete: () => this.#end() }));
  }

  poll(): void {
    const { time } = this.#input.scheduler;
    if (time - (this.#heardAt ?? time) > this.#timeout)
      this.#end(`it was silent past the timeout of ${this.#timeout} ms`);
  }

  deliver(): void {
    const { entry } = this.#backlog.shift()!;
    if (entry) return this.puppets.apply(entry);
    this.life.unsubscribe();
  }

  /** The whole packet is checked before any of it counts. */
  #receive(packet: Uint8Array): void {
    if (packet.length > MAX_PACKET) throw new Error(`it is over the limit of ${MAX_PACKET} bytes`);
    const { bytes } = this.#decoder;
    const now = this.#input.scheduler.now();
    const entries: Entry[] = [];
    bytes.open(packet);
    if (this.#heardAt === undefined) this.#decoder.header();
    do entries.push(this.#decoder.next());
    while (!bytes.done);

    // Describing a device is far more work than a change.
    const cost = entries.reduce(
      (sum, { kind }) => sum + (kind === 'change' || kind === 'tick' ? 1 : 50),
      packet.length / 256,
    );
    this.#allowance =
      Math.min(BURST, this.#allowance + ((now - (this.#heardAt ?? now)) * RATE) / 1000) - cost;
    if (this.#allowance < 0) throw new Error(`the peer is over the rate limit of ${RATE} entries a second`);
    if (this.#backlog.length + entries.length > BURST)
      throw new Error(`over ${BURST} entries are waiting for a tick`);
    if (entries.some(({ values }) => values.some((value) => Math.abs(value) > MAX_VALUE)))
      throw new Error(`a value is beyond ±${MAX_VALUE}`);
    this.#clock.sync(
      entries.reduce((latest, { time }) => Math.max(latest, time), -Infinity),
      now,
    );

    this.#heardAt = now;
    for (const entry of entries) if (entry.device >= 0) this.#push(this.#clock.toLocal(entry.time), entry);
    if (entries.some(({ kind }) => kind === 'end')) this.#end();
  }

  #push(time: number, entry?: Entry): void {
    this.#backlog.push({ time: Math.max(time, this.#backlog.at(-1)?.time ?? time), entry });
  }

  /** What had already come in good order is still delivered, so no press is lost. */
  #end(reason?: string, cause?: unknown): void {
    if (this.#listening.closed) return;
    this.#listening.unsubscribe();
    this.#push(this.#input.scheduler.now());
    if (reason)
      this.#input.report((this.error = new Error(`A remote peer was dropped: ${reason}`, { cause })));
  }
}
