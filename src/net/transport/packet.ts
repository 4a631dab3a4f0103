import type { ByteReader, ByteWriter } from '../../formats/bytes';
import { hash } from '../../formats/hash';

/** The kinds of packet. docs/formats.md has their bytes. */
export const ROLLBACK = 1;
export const SAMPLES = 2;
export const SAMPLES_ACK = 3;
export const FRAMES = 4;
export const FRAMES_ACK = 5;
export const DROPPED = 7;
/** Added to the kind of the last packet of a peer that leaves. */
export const LAST = 8;

/** An id has 23 bits, and 0 is none. */
export const MAX_ID = 2 ** 23 - 1;
export const NOBODY = 0;

/** What every packet begins with. */
export interface Envelope {
  readonly kind: number;
  readonly match: number;
  /** The ids of the sender and the receiver. */
  readonly from: number;
  readonly to: number;
  /** The hash of the wire's description. It is left out once the peer has checked it. */
  readonly fingerprint: number | undefined;
}

const VERSION = 3;
const MAX_PACKET = 1200;
const CHECK_SIZE = 4;

/** The first byte and the final hash keep their meaning in every version, so any release can read another's version. */
export function writePacket(
  bytes: ByteWriter,
  { kind, match, from, to, fingerprint }: Envelope,
  writeBody: (bytes: ByteWriter) => void,
): Uint8Array<ArrayBuffer> {
  bytes.byte((VERSION << 4) | kind);
  bytes.byte(match);
  bytes.uint24(from * 2 + (fingerprint === undefined ? 0 : 1));
  bytes.uint24(to);
  if (fingerprint !== undefined) bytes.uint32(fingerprint);
  writeBody(bytes);
  bytes.seal();
  return bytes.take();
}

/** Checks a packet, and leaves the reader at its body. */
export function openPacket(bytes: ByteReader, packet: Uint8Array): Envelope {
  if (packet.length > MAX_PACKET) throw new Error(`it is over the limit of ${MAX_PACKET} bytes`);
  const length = packet.length - CHECK_SIZE;
  bytes.open(packet);
  bytes.offset = length;
  if (length <= 0 || bytes.uint32() !== hash(packet, length))
    throw new Error('it is damaged, or no packet of rx-input/net');

  bytes.open(packet, length);
  const head = bytes.byte();
  const version = head >> 4;
  if (version !== VERSION) {
    const release = version < VERSION ? 'an older' : 'a newer';
    throw new Error(
      `it has version ${version}, and this release speaks ${VERSION}. The peer runs ${release} release of rx-input`,
    );
  }
  const match = bytes.byte();
  const sender = bytes.uint24();
  const to = bytes.uint24();
  return {
    kind: head & 15,
    match,
    from: sender >> 1,
    to,
    fingerprint: sender & 1 ? bytes.uint32() : undefined,
  };
}
