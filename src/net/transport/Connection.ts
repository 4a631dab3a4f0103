import { Subscription } from 'rxjs';
import { checkWhole } from '../../checks/check';
import { checkTimeoutSteps } from '../../checks/units';
import { ByteReader, ByteWriter, toBytes } from '../../formats/bytes';
import { endSafely } from '../../devices/faults';
import { Handshake } from './Handshake';
import type { Link, LinkOptions } from './link';
import { DROPPED, LAST, openPacket, writePacket, type Envelope } from './packet';

/** How a connection ends: the peer leaves, the link fails or falls silent, we drop the peer, or it drops us. */
export type EndKind = 'left' | 'lost' | 'dropped' | 'droppedUs';

/** The packets that a connection carries, and its callbacks. */
export interface Protocol {
  readonly fingerprint: number;
  readonly sends: number;
  readonly receives: number;
  /** Must check the whole packet before it changes anything. Returns whether the packet is the newest so far. */
  read(bytes: ByteReader, isLast: boolean): boolean;
  /** Throws if a packet that comes before the handshake shows that its sender is set up wrongly. */
  checkOpening?(bytes: ByteReader): void;
  /**
   * Forgets all that was read. A protocol that can do so reads a peer's first packets without waiting for the handshake,
   * and starts over if they turn out to be those of an earlier match.
   */
  readonly restart?: () => void;
  /** Called once. There is no error if the peer has left or the link has completed. */
  ended(endKind: EndKind, error: Error | undefined): void;
}

export type WriteBody = (bytes: ByteWriter) => void;

export const DEFAULT_TIMEOUT = 300;
/** The rate limit, as a token bucket: the packets that a peer may send for each of our steps, and in one burst. */
const RECEIVE_RATE = 16;
const RECEIVE_BURST = 512;
/** Our own limit is lower, and is refilled by the peer's packets, so that we never flood a peer that steps slowly. */
const SEND_RATE = RECEIVE_RATE / 2;
const SEND_BURST = 180;
/** How long we wait for a peer's first packet. */
const FIRST_PACKET_TIMEOUTS = 6;
/** A peer that is silent for this many steps may be paused. It then gets one packet in `BACKOFF_INTERVAL` steps. */
const BACKOFF_AFTER = 60;
const BACKOFF_INTERVAL = 8;
/** If the peer is silent for this many steps while another calls us on its link, it has reloaded without a farewell. */
const REPLACED_AFTER = 30;
/** Any packet may be lost, so the last packet and the drop notice are sent several times. */
const LAST_COPIES = 3;
const DROP_NOTICES = 10;
/** In characters, which take up to three bytes each. */
const MAX_REASON = 300;

/** Checks the packets of one link. A bad packet or a timeout ends only this connection, and never throws. */
export class Connection {
  /** Our steps since the last new packet. */
  silentSteps = 0;
  hasReceived = false;
  endKind: EndKind | undefined;
  readonly timeout: number;
  readonly #link: Link;
  readonly #protocol: Protocol;
  readonly #match: number;
  readonly #handshake: Handshake;
  readonly #burst: number;
  readonly #writer = new ByteWriter();
  readonly #reader = new ByteReader();
  readonly #subscription = new Subscription();
  #receiveTokens: number;
  #sendTokens = SEND_BURST;
  #dropNoticesLeft = DROP_NOTICES;
  #reason = '';
  /** Whether somebody who may be the peer waits for our next packet. */
  #owesAnswer = false;
  /** What the link threw when the latest packet was sent. */
  #sendError: unknown;

  constructor(link: Link, { timeout = DEFAULT_TIMEOUT, match = 0 }: LinkOptions, protocol: Protocol) {
    if (typeof link?.send !== 'function' || typeof link.packets$?.subscribe !== 'function')
      throw new TypeError('A link is { send(packet), packets$ }');
    this.timeout = checkTimeoutSteps('timeout', timeout);
    this.#link = link;
    this.#protocol = protocol;
    this.#match = checkWhole('match', match) % 256;
    this.#burst = RECEIVE_BURST + Math.max(0, timeout - DEFAULT_TIMEOUT);
    this.#receiveTokens = this.#burst;
    this.#handshake = new Handshake(link, {
      checkPurpose: (envelope) => this.#checkPurpose(envelope),
      checkOpening: () => protocol.checkOpening?.(this.#reader),
      restart: protocol.restart && (() => this.#restart()),
      onRival: () => this.#onRival(),
    });
  }

  get closed(): boolean {
    return this.#subscription.closed;
  }

  /** Whether it has ended, and has no drop notices left to send. */
  get isFinished(): boolean {
    const owesDropNotice = this.endKind === 'lost' || this.endKind === 'dropped';
    return this.closed && !(owesDropNotice && this.#dropNoticesLeft > 0);
  }

  /** Whether the peer keeps up with our packets. */
  get maySendMore(): boolean {
    return this.silentSteps <= BACKOFF_AFTER && this.#sendTokens > 0;
  }

  /** Whether this step gets a packet at all. */
  get maySend(): boolean {
    return this.maySendMore || this.#owesAnswer || this.silentSteps % BACKOFF_INTERVAL === 0;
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
    this.#subscription.add(this.#link.packets$.subscribe({ next, error, complete }));
  }

  /** Call it once a step. */
  step(): void {
    this.silentSteps++;
    this.#receiveTokens = Math.min(this.#burst, this.#receiveTokens + RECEIVE_RATE);
    const silenceLimit = this.hasReceived ? this.timeout : this.timeout * FIRST_PACKET_TIMEOUTS;
    if (this.silentSteps <= silenceLimit) return;
    const cause = this.#sendError;
    const hint = cause instanceof Error ? `, and sending to it fails: ${cause.message}` : '';
    this.#fail('lost', `it was silent for ${silenceLimit} steps${hint}`, cause);
  }

  send(writeBody: WriteBody): void {
    this.#sendTokens = Math.max(0, this.#sendTokens - 1);
    this.#owesAnswer = false;
    this.#send(this.#protocol.sends, writeBody);
  }

  /** Tells a dropped peer why. Call it once a step after the connection has ended. */
  sendDropNotice(): void {
    if (this.isFinished) return;
    this.#dropNoticesLeft--;
    this.#send(DROPPED, (bytes) => bytes.text(this.#reason.slice(0, MAX_REASON)));
  }

  drop(reason: string, cause?: unknown): void {
    this.#fail('dropped', reason, cause);
  }

  /** Stops listening, and sends a last packet if one is given. `Protocol.ended` is not called. */
  leave(writeBody: WriteBody | undefined): void {
    if (this.closed) return;
    endSafely(this.#subscription);
    for (let i = 0; writeBody && i < LAST_COPIES; i++) this.#send(this.#protocol.sends | LAST, writeBody);
  }

  #send(kind: number, writeBody: WriteBody): void {
    const { id, addressee, isDone } = this.#handshake;
    const fingerprint = isDone ? undefined : this.#protocol.fingerprint;
    const envelope = { kind, match: this.#match, from: id, to: addressee, fingerprint };
    const packet = writePacket(this.#writer, envelope, writeBody);
    try {
      this.#link.send(packet);
      this.#sendError = undefined;
    } catch (error) {
      // A channel that is full or not yet open counts as packet loss. If it stays so, the timeout ends it.
      this.#sendError = error;
    }
  }

  #fail(endKind: EndKind, reason: string, cause?: unknown): void {
    if (!this.closed) this.#end(endKind, reason, new Error(`A peer was dropped: ${reason}`, { cause }));
  }

  #end(endKind: EndKind, reason: string, error?: Error): void {
    if (this.closed) return;
    endSafely(this.#subscription);
    this.endKind = endKind;
    this.#reason = reason;
    this.#protocol.ended(endKind, error);
  }

  #receive(packet: Uint8Array): void {
    const bytes = this.#reader;
    this.#receiveTokens--;
    if (this.#receiveTokens < 0)
      throw new Error(`the peer is over the rate limit of ${RECEIVE_RATE} packets a step`);
    const envelope = openPacket(bytes, packet);
    if (envelope.match !== this.#match) return;
    if (!this.#handshake.isDone) this.#owesAnswer = true;
    if (!this.#handshake.admits(envelope)) return;
    if (envelope.kind === DROPPED)
      return this.#fail('droppedUs', `it has dropped us, and says: "${bytes.text(MAX_REASON * 3)}"`);

    const isLast = !!(envelope.kind & LAST);
    const isNew = this.#protocol.read(bytes, isLast);
    if (isLast) this.#end('left', 'it has left');
    if (isNew) this.#onNewPacket();
  }

  #checkPurpose({ kind, fingerprint }: Envelope): void {
    if (kind !== DROPPED && (kind & ~LAST) !== this.#protocol.receives)
      throw new Error('it is meant for another kind of session');
    if (fingerprint !== undefined && fingerprint !== this.#protocol.fingerprint)
      throw new Error("the peer's wire differs from ours, in its actions, their types or their options");
  }

  #restart(): void {
    this.hasReceived = false;
    this.#protocol.restart?.();
  }

  #onRival(): void {
    if (this.silentSteps > REPLACED_AFTER) this.#end('left', 'it has started again');
  }

  #onNewPacket(): void {
    this.#sendTokens = Math.min(SEND_BURST, this.#sendTokens + SEND_RATE);
    this.silentSteps = 0;
    this.hasReceived = true;
  }
}
