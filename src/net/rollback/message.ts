import type { ByteReader, ByteWriter } from '../../storage/bytes';
import type { Report } from './InputHistory';

/** The sum of the state before a frame. */
export interface Checksum {
  readonly frame: number;
  readonly sum: number;
}

/** What a packet of a rollback session says before its samples. docs/formats.md has the bytes. */
export interface Message extends Report {
  readonly from: number;
  readonly to: number;
  /** The sender's calls of `advance` so far. */
  readonly serial: number;
  /** The receiver's latest serial, plus the steps for which the sender has had it; -1 if it has had none. */
  readonly echo: number;
  /** The frame that the sender runs next, and how far that is ahead of the last that it knows of the receiver. */
  readonly frame: number;
  readonly lead: number;
  readonly checksum: Checksum | undefined;
}

const HAS_CHECKSUM = 0x40;

/** Most numbers are near the frame, and are written as their distance from it. */
export function writeMessage(bytes: ByteWriter, message: Message): void {
  const { from, to, serial, echo, frame, lead, have, gone, checksum } = message;
  bytes.byte(from | (to << 2) | ((have.length - 1) << 4) | (checksum ? HAS_CHECKSUM : 0));
  bytes.byte(gone);
  bytes.count(frame);
  for (const near of [serial, echo, ...have]) bytes.signed(near - frame);
  bytes.signed(lead);
  if (!checksum) return;
  bytes.signed(checksum.frame - frame);
  bytes.uint32(checksum.sum);
}

export function readMessage(bytes: ByteReader): Message {
  const head = bytes.byte();
  const gone = bytes.byte();
  const frame = bytes.count();
  const near = (): number => frame + bytes.signed();
  const serial = near();
  const echo = near();
  const have = Array.from({ length: ((head >> 4) & 3) + 1 }, near);
  const lead = bytes.signed();
  const checksum = head & HAS_CHECKSUM ? { frame: near(), sum: bytes.uint32() } : undefined;
  if (head > 0x7f || gone >> have.length || Math.min(serial, ...have) < 0)
    throw new Error('its header is malformed');
  return { from: head & 3, to: (head >> 2) & 3, serial, echo, frame, lead, have, gone, checksum };
}
