import type { ByteReader, ByteWriter } from '../../formats/bytes';
import type { Report } from './InputHistory';
import type { PlayerMap } from './PlayerMap';

/** The hashed checksum of the state before a frame. */
export interface Checksum {
  readonly frame: number;
  readonly stateHash: number;
}

/** The state of a machine's links, as a bit for each other machine. */
export interface LinkStates {
  /** The machines that it receives nothing from. */
  readonly silent: number;
  /** The silent machines, and those that report this one as silent. */
  readonly broken: number;
}

/** The header of a rollback packet, which comes before its samples. docs/formats.md has the bytes. */
export interface Message extends Report, LinkStates {
  /** Machines, not players. */
  readonly from: number;
  readonly to: number;
  /** The sender's calls of `advance` so far. */
  readonly sequence: number;
  /** For the round trip: the receiver's latest `sequence`, plus the steps since it arrived; -1 before the first. */
  readonly echo: number;
  /** The sender's next frame, and its lead over the latest frame that the receiver has reported. */
  readonly frame: number;
  readonly lead: number;
  readonly checksum: Checksum | undefined;
}

/** Most numbers are near the frame, and are written as their distance from it. */
export function writeMessage(bytes: ByteWriter, playerMap: PlayerMap, message: Message): void {
  const { from, to, sequence, echo, frame, lead, received, dropped, silent, broken, checksum } = message;
  bytes.count(playerMap.code * 2 + (checksum ? 1 : 0));
  bytes.byte(from | (to << 2) | (dropped << 4));
  bytes.byte(silent | (broken << 4));
  bytes.count(frame);
  for (const value of [sequence, echo, ...received]) bytes.signed(value - frame);
  bytes.signed(lead);
  if (!checksum) return;
  bytes.signed(checksum.frame - frame);
  bytes.uint32(checksum.stateHash);
}

export function readMessage(bytes: ByteReader, playerMap: PlayerMap): Message {
  const head = bytes.count();
  playerMap.checkCode(head >> 1);
  const route = bytes.byte();
  const links = bytes.byte();
  const frame = bytes.count();
  const readRelative = (): number => frame + bytes.signed();
  const sequence = readRelative();
  const echo = readRelative();
  const received = playerMap.machines.map(readRelative);
  const lead = bytes.signed();
  const checksum = head & 1 ? { frame: readRelative(), stateHash: bytes.uint32() } : undefined;
  const from = route & 3;
  const to = (route >> 2) & 3;
  const dropped = route >> 4;
  const silent = links & 15;
  const broken = links >> 4;
  const others = ((1 << received.length) - 1) & ~(1 << from);
  if ((dropped | silent | broken) & ~others || Math.min(sequence, ...received) < 0)
    throw new Error('its header is malformed');
  return { from, to, sequence, echo, frame, lead, received, dropped, silent, broken, checksum };
}
