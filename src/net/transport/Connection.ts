import { Subscription } from 'rxjs';
import { checkWhole } from '../../checks/check';
import { ByteReader, ByteWriter, toBytes } from '../../storage/bytes';
import type { Link, LinkOptions } from './link';
import { DROPPED, LAST, openPacket, writePacket } from './packet';

/** How a connection ends: the peer leaves, the link fails or falls silent, we drop the peer, or it drops us. */
export type Ending = 'left' | 'lost' | 'dropped' | 'droppedUs';

/** What a connection carries, and whom it tells. */
export interface Protocol {
  readonly fingerprint: number;
  readonly sends: number;
  readonly receives: number;
  /** Must check all of a packet before it changes anything. Tells whether it was news. */
  read(bytes: ByteReader, isLast: boolean): boolean;
  /** Is called once. There is no error if the peer has left or the link has completed. */
  ended(ending: Ending, error: Error | undefined): void;
}

export type WriteBody = (bytes: ByteWriter) => void;

export const DEFAULT_TIMEOUT = 300;
/** The packets that a peer may send for each of our steps, and at once. */
const RATE = 16;
const BURST = 512;
/** The same for what we send, with room to spare, so that we never flood a peer that steps slowly. */
const SEND_RATE = RATE / 2;
const SEND_BURST = 180;
/** In timeouts. */
const FIRST_CONTACT = 6;
/** A peer that has been silent for this long may not be stepping. It gets one packet in `QUIET_EVERY` steps. */
const QUIET = 60;
const QUIET_EVERY = 8;
/** Any one packet may be lost, so word of leaving and of a drop is repeated. */
const LAST_COPIES = 3;
const FAREWELLS = 10;
/** In characters, which take up to three bytes each. */
const MAX_REASON = 300;

/** The guarded end of a link: whatever is wrong with what comes over it ends this connection alone. */
export class Connection {
  /** Our steps since the peer's last news. */
  silence = 0;
  heard = false;
  ending: Ending | undefined;
  readonly timeout: number;
  readonly #link: Link;
  readonly #protocol: Protocol;
  readonly #match: number;
  readonly #burst: number;
  readonly #writer = new ByteWriter();
  readonly #reader = new ByteReader();
  readonly #listening = new Subscription();
  #receiveAllowance: number;
  #sendAllowance = SEND_BURST;
  #farewells = FAREWELLS;
  #reason = '';
  /** What the link threw at the latest packet. */
  #sendError: unknown;

  constructor(link: Link, { timeout = DEFAULT_TIMEOUT, match = 0 }: LinkOptions, protocol: Protocol) {
    if (typeof link?.send !== 'function' || typeof link.packets$?.subscribe !== 'function')
      throw new TypeError('A link is { send(packet), packets$ }');
    this.timeout = checkWhole('timeout', timeout, 1);
    this.#link = link;
    this.#protocol = protocol;
    this.#match = checkWhole('match', match) % 256;
    this.#burst = BURST + Math.max(0, timeout - DEFAULT_TIMEOUT);
    this.#receiveAllowance = this.#burst;
  }

  get closed(): boolean {
    return this.#listening.closed;
  }

  /** Whether it has ended, and has nothing more to tell the peer. */
  get isFinished(): boolean {
    const owesFarewell = this.ending === 'lost' || this.ending === 'dropped';
    return this.closed && !(owesFarewell && this.#farewells > 0);
  }

  /** Whether the peer keeps up with our packets. */
  get maySendMore(): boolean {
    return this.silence <= QUIET && this.#sendAllowance > 0;
  }

  /** Whether this step gets a packet at all. */
  get maySend(): boolean {
    return this.maySendMore || this.silence % QUIET_EVERY === 0;
  }

  listen(): void {
    const next = (packet: Uint8Array | ArrayBuffer): void => {
      try {
        if (!this.closed) this.#receive(packet instanceof Uint8Array ? packet : toBytes(packet));
      } catch (cause) {
        this.drop(`a packet was refused: ${(cause as Error).message}`, cause);
      }
    };
    const error = (cause: unknown): void => this.#fail('lost', 'its connection failed', cause);
    const complete = (): void => this.#end('lost', 'its connection has closed');
    this.#listening.add(this.#link.packets$.subscribe({ next, error, complete }));
  }

  /** One of our steps has begun. */
  step(): void {
    this.silence++;
    this.#receiveAllowance = Math.min(this.#burst, this.#receiveAllowance + RATE);
    const silenceLimit = this.heard ? this.timeout : this.timeout * FIRST_CONTACT;
    if (this.silence <= silenceLimit) return;
    const cause = this.#sendError;
    const hint = cause instanceof Error ? `, and sending to it fails: ${cause.message}` : '';
    this.#fail('lost', `it was silent for ${silenceLimit} steps${hint}`, cause);
  }

  send(writeBody: WriteBody): void {
    this.#sendAllowance = Math.max(0, this.#sendAllowance - 1);
    this.#send(this.#protocol.sends, writeBody);
  }

  /** Tells a peer that we have given up on why. Call it once a step after the end. */
  sendFarewell(): void {
    if (this.isFinished) return;
    this.#farewells--;
    this.#send(DROPPED, (bytes) => bytes.text(this.#reason.slice(0, MAX_REASON)));
  }

  drop(reason: string, cause?: unknown): void {
    this.#fail('dropped', reason, cause);
  }

  /** Stops listening, and sends a last packet if there is one. The protocol is not told. */
  leave(writeBody: WriteBody | undefined): void {
    if (this.closed) return;
    this.#listening.unsubscribe();
    for (let i = 0; writeBody && i < LAST_COPIES; i++) this.#send(this.#protocol.sends | LAST, writeBody);
  }

  #send(kind: number, writeBody: WriteBody): void {
    const envelope = { kind, match: this.#match, fingerprint: this.#protocol.fingerprint };
    const packet = writePacket(this.#writer, envelope, writeBody);
    try {
      this.#link.send(packet);
      this.#sendError = undefined;
    } catch (error) {
      // A channel that is full or not yet open has lost a packet. One that stays so runs into the timeout.
      this.#sendError = error;
    }
  }

  #fail(ending: Ending, reason: string, cause?: unknown): void {
    if (!this.closed) this.#end(ending, reason, new Error(`A peer was dropped: ${reason}`, { cause }));
  }

  #end(ending: Ending, reason: string, error?: Error): void {
    if (this.closed) return;
    this.#listening.unsubscribe();
    this.ending = ending;
    this.#reason = reason;
    this.#protocol.ended(ending, error);
  }

  #receive(packet: Uint8Array): void {
    const bytes = this.#reader;
    this.#receiveAllowance--;
    if (this.#receiveAllowance < 0)
      throw new Error(`the peer is over the rate limit of ${RATE} packets a step`);
    const { kind, match, fingerprint } = openPacket(bytes, packet);
    if (match !== this.#match) return;
    if (kind !== DROPPED && (kind & ~LAST) !== this.#protocol.receives)
      throw new Error('it is meant for another kind of session');
    if (fingerprint !== this.#protocol.fingerprint)
      throw new Error("the peer's wire differs from ours, in its actions, their types or their options");
    if (kind === DROPPED)
      return this.#fail('droppedUs', `it has dropped us, and says: "${bytes.text(MAX_REASON * 3)}"`);

    const isLast = !!(kind & LAST);
    const isNews = this.#protocol.read(bytes, isLast);
    if (isLast) this.#end('left', 'it has left');
    if (isNews) this.#noteNews();
  }

  #noteNews(): void {
    this.#sendAllowance = Math.min(SEND_BURST, this.#sendAllowance + SEND_RATE);
    this.silence = 0;
    this.heard = true;
  }
}
