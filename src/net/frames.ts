import type { ByteReader, ByteWriter } from '../formats/bytes';
import type { Codec } from './Codec';
import type { Row } from './samples';

/** The input of one frame of a match. */
export interface MatchFrame<Sample = unknown> {
  readonly frame: number;
  /** By player. */
  readonly samples: readonly Sample[];
  /** The players who have dropped out. */
  readonly absent: readonly number[];
}

/** The input that one frame runs with. */
export interface FrameInputs {
  /** By player. */
  readonly rows: readonly Row[];
  readonly absent: readonly number[];
}

/** Writes a frame of a saved match, or one for a spectator. Its first count is never 0. */
export function writeInputs(
  bytes: ByteWriter,
  codec: Codec,
  inputs: FrameInputs,
  before: readonly Row[] = [],
): void {
  bytes.count(1 + inputs.absent.reduce((bits, player) => bits | (1 << player), 0));
  for (const [player, row] of inputs.rows.entries()) codec.write(bytes, row, before[player] ?? codec.rest);
}

/** Returns `undefined` at the 0 that ends a match. */
export function readInputs(bytes: ByteReader, codec: Codec, before: readonly Row[]): FrameInputs | undefined {
  const head = bytes.count();
  if (!head) return undefined;
  const absentBits = head - 1;
  if (absentBits >> before.length) throw new Error('a player who is absent does not exist');
  const rows = before.map((row) => codec.read(bytes, row));
  return { rows, absent: [...rows.keys()].filter((player) => absentBits & (1 << player)) };
}

export function toMatchFrame<Sample>(
  codec: Codec<Sample>,
  frame: number,
  inputs: FrameInputs,
): MatchFrame<Sample> {
  return { frame, absent: inputs.absent, samples: inputs.rows.map((row) => codec.toSample(row)) };
}
