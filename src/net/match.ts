import type { Observable } from 'rxjs';
import { ByteReader, ByteWriter, CutOff, toBytes } from '../storage/bytes';
import type { Codec } from './Codec';
import type { Row } from './samples';
import { codecOf, type Wire } from './wire';

/** The input of one frame of a match. */
export interface MatchFrame<Sample = unknown> {
  readonly frame: number;
  /** By player. */
  readonly samples: readonly Sample[];
  /** The players who have dropped out. */
  readonly absent: readonly number[];
}

/** A saved match. Step your game on its frames, from the state that it began with. */
export interface Match<Sample = unknown> extends Iterable<MatchFrame<Sample>> {
  /** The number of frames. */
  readonly length: number;
  /** Whether the bytes were cut off. It then has the frames up to the cut. */
  readonly truncated: boolean;
}

const MAGIC = 'RXMA';
const VERSION = 1;
const MAX_PLAYERS = 24;
const MAX_DESCRIPTION = 65536;

/**
 * Saves frames that follow each other, such as a session's `confirmed$`, until `stop` gives their bytes.
 *
 * ```ts
 * const recorder = recordMatch(wire, createRollback(wire, { player: 0, peers: { 1: link }, game }).confirmed$);
 * const bytes = recorder.stop();
 * ```
 */
export function recordMatch<Sample>(
  wire: Wire<Sample>,
  frames$: Observable<MatchFrame<Sample>>,
): { stop(): Uint8Array<ArrayBuffer> } {
  const codec = codecOf(wire);
  const bytes = new ByteWriter();
  let last: { readonly frame: number; readonly rows: readonly Row[] } | undefined;
  let failure: Error | undefined;
  let result: Uint8Array<ArrayBuffer> | undefined;
  for (const letter of MAGIC) bytes.byte(letter.charCodeAt(0));
  bytes.byte(VERSION);
  bytes.text(codec.description);

  const write = ({ frame, samples, absent }: MatchFrame<Sample>): void => {
    const rows = samples.map((sample) => codec.toRow(sample));
    if (!rows.length || rows.length > MAX_PLAYERS)
      throw new RangeError(`A match has 1 to ${MAX_PLAYERS} players`);
    if (last && (frame !== last.frame + 1 || rows.length !== last.rows.length))
      throw new Error(`Frame ${frame} does not follow frame ${last.frame} with the same number of players`);
    if (!last) for (const count of [rows.length, frame]) bytes.count(count);
    bytes.count(1 + absent.reduce((bits, player) => bits | (1 << player), 0));
    for (const [player, row] of rows.entries()) codec.write(bytes, row, last?.rows[player] ?? codec.rest);
    last = { frame, rows };
  };
  const recording = frames$.subscribe((frame) => {
    try {
      if (!failure) write(frame);
    } catch (error) {
      failure = error as Error;
    }
  });
  return {
    stop() {
      recording.unsubscribe();
      if (failure) throw failure;
      if (!result) bytes.count(0);
      result ??= bytes.take();
      return result;
    },
  };
}

/**
 * Checks and opens what `recordMatch` has saved. What is no match, is damaged, or is of another wire throws.
 *
 * ```ts
 * for (const { samples, frame, absent } of readMatch(wire, bytes)) game.step(samples, frame, { repeat: false, absent });
 * ```
 */
export function readMatch<Sample>(wire: Wire<Sample>, saved: Uint8Array | ArrayBuffer): Match<Sample> {
  const codec = codecOf(wire);
  let length = 0;
  let truncated = false;
  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(toBytes(saved));
    const frames = rowsIn(afterHeader(bytes, codec), codec);
    try {
      while (!frames.next().done) length++;
    } catch (error) {
      if (!(error instanceof CutOff)) throw error;
      truncated = true;
    }
  } catch (cause) {
    throw new Error(`Cannot read this match: ${(cause as Error).message}`, { cause });
  }

  return {
    length,
    truncated,
    *[Symbol.iterator]() {
      const frames = rowsIn(afterHeader(bytes, codec), codec);
      for (let count = 0; count < length; count++) {
        const { frame, samples, absent } = frames.next().value as MatchFrame<Row>;
        yield { frame, absent, samples: samples.map((row) => codec.toSample(row)) };
      }
    },
  };
}

function afterHeader(saved: Uint8Array, codec: Codec): ByteReader {
  const bytes = new ByteReader();
  bytes.open(saved);
  if ([...MAGIC].some((letter) => bytes.done || bytes.byte() !== letter.charCodeAt(0)))
    throw new Error(`it does not begin with "${MAGIC}"`);
  const version = bytes.byte();
  if (version !== VERSION) throw new Error(`it has version ${version}, and this release reads ${VERSION}`);
  const description = bytes.text(MAX_DESCRIPTION);
  if (description !== codec.description)
    throw new Error(`it was played on another wire: ${description.slice(0, 500)}`);
  return bytes;
}

function* rowsIn(bytes: ByteReader, codec: Codec): Generator<MatchFrame<Row>> {
  const players = bytes.count();
  if (players > MAX_PLAYERS) throw new Error(`it has over ${MAX_PLAYERS} players`);
  let samples = Array<Row>(players).fill(codec.rest);
  for (let frame = players && bytes.count(); players; frame++) {
    const head = bytes.count();
    if (!head) break;
    if ((head - 1) >> players) throw new Error('a player who is absent does not exist');
    samples = samples.map((before) => codec.read(bytes, before));
    yield { frame, samples, absent: [...samples.keys()].filter((player) => (head - 1) & (1 << player)) };
  }
  if (!bytes.done) throw new Error('it goes on after its end');
}
