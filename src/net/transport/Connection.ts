import { Subscription, type Observable } from 'rxjs';
import { checkWhole } from '../../checks/check';
import { ByteReader, ByteWriter, toBytes } from '../../storage/bytes';
import { hash } from '../hash';

/** A way to one other machine. It may lose, repeat and reorder packets, but must know who is at the other end. */
export interface Link {
  send(packet: Uint8Array<ArrayBuffer>): void;
  /** Its error or completion ends the peer. */
  readonly packets$: Observable<Uint8Array | ArrayBuffer>;
}

/** What all that talks over a link accepts. Times are in steps, so that no clock is needed. */
export interface LinkOptions {
  /** The steps of silence after which a peer is dropped. Before its first packet it gets six times as many. Default 300. */
  readonly timeout?: number;
  /** Give each match on one link the next number, so that late packets of the one before are ignored. Default 0. */
  readonly match?: number;
}

export const ROLLBACK = 1;
export const SAMPLES = 2;
export const RECEIPT = 3;

/** What a connection carries, and whom it tells. */
export interface Protocol {
  readonly fingerprint: number;
  readonly sends: number;
  readonly receives: number;
  /** Must check all of a packet before it changes anything. Tells whether it was news. */
  read(bytes: ByteReader): boolean;
  /** Called once. Without an error, the peer has left. */
  ended(error: Error | undefined): void;
}

const VERSION = 1;
const MAX_PACKET = 1200;
const CHECK_SIZE = 4;
/** The packets that a peer may send for each of our steps, and at once. */
const RATE = 8;
const BURST = 512;
const FIRST_CONTACT = 6;
/** A peer that has been silent for this long may not be stepping, and gets only every eighth packet. */
const QUIET = 60;

/** The guarded end of a link: whatever is wrong with what comes over it ends this connection alone. */
export class Connection {
  /** Our steps since the peer's last news. */
  silence = 0;
  readonly timeout: number;
  readonly #link: Link;
  readonly #protocol: Protocol;
  readonly #match: number;
  readonly #burst: number;
  readonly #writer = new ByteWriter();
  readonly #reader = new ByteReader();
  readonly #listening = new Subscription();
  #allowance: number;
  #heard = false;

  constructor(link: Link, { timeout = 300, match = 0 }: LinkOptions, protocol: Protocol) {
    if (typeof link?.send !== 'function' || typeof link.packets$?.subscribe !== 'function')
      throw new TypeError('A link is { send(packet), packets$ }');
    this.timeout = checkWhole('timeout', timeout, 1);
    this.#link = link;
    this.#protocol = protocol;
    this.#match = checkWhole('match', match) % 256;
    this.#burst = BURST + Math.max(0, timeout - 300);
    this.#allowance = this.#burst;
  }

  get closed(): boolean {
    return this.#listening.closed;
  }

  get heard(): boolean {
    return this.#heard;
  }

  /** The steps of silence that end it. */
  get silenceLimit(): number {
    return this.#heard ? this.timeout : this.timeout * FIRST_CONTACT;
  }

  listen(): void {
    const next = (packet: Uint8Array | ArrayBuffer): void => {
      try {
        if (!this.closed) this.#receive(toBytes(packet));
      } catch (cause) {
        this.fail(`a packet was refused: ${(cause as Error).message}`, cause);
      }
    };
    const error = (cause: unknown): void => this.fail('its connection failed', cause);
    this.#listening.add(this.#link.packets$.subscribe({ next, error, complete: () => this.end() }));
  }

  /** One of our steps has begun. */
  step(): void {
    this.silence++;
    this.#allowance = Math.min(this.#burst, this.#allowance + RATE);
    if (this.silence > this.silenceLimit) this.fail(`it was silent for ${this.silenceLimit} steps`);
  }

  sendForStep(writeBody: (bytes: ByteWriter) => void): void {
    if (this.silence <= QUIET || this.silence % RATE === 0) this.send(writeBody);
  }

  send(writeBody: (bytes: ByteWriter) => void): void {
    const bytes = this.#writer;
    bytes.byte((VERSION << 4) | this.#protocol.sends);
    bytes.byte(this.#match);
    bytes.uint32(this.#protocol.fingerprint);
    writeBody(bytes);
    bytes.uint32(hash(bytes.written));
    try {
      this.#link.send(bytes.take());
    } catch {
      // A channel that is full or not yet open has lost a packet. One that stays so runs into the timeout.
    }
  }

  fail(reason: string, cause?: unknown): void {
    this.end(new Error(`A peer was dropped: ${reason}`, { cause }));
  }

  end(error?: Error): void {
    if (this.closed) return;
    this.close();
    this.#protocol.ended(error);
  }

  /** Stops listening, and tells nobody. */
  close(): void {
    this.#listening.unsubscribe();
  }

  #receive(packet: Uint8Array): void {
    const bytes = this.#reader;
    this.#allowance--;
    if (this.#allowance < 0) throw new Error(`the peer is over the rate limit of ${RATE} packets a step`);
    if (packet.length > MAX_PACKET) throw new Error(`it is over the limit of ${MAX_PACKET} bytes`);
    const body = packet.subarray(0, -CHECK_SIZE);
    bytes.open(packet.subarray(-CHECK_SIZE));
    if (!body.length || bytes.uint32() !== hash(body))
      throw new Error('it is damaged, or no packet of rx-input/net');

    bytes.open(body);
    const head = bytes.byte();
    if (head >> 4 !== VERSION)
      throw new Error(`it has version ${head >> 4}, and this release speaks ${VERSION}`);
    if (bytes.byte() !== this.#match) return;
    if ((head & 15) !== this.#protocol.receives) throw new Error('it is meant for another kind of session');
    if (bytes.uint32() !== this.#protocol.fingerprint)
      throw new Error("the peer's wire differs from ours, in its actions, their types or their options");
    if (!this.#protocol.read(bytes)) return;
    this.silence = 0;
    this.#heard = true;
  }
}
