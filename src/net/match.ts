import type { Observable } from 'rxjs';
import { readFile, readToEnd, reasonOf, writeFile, type FileContent } from '../formats/binaryFile';
import { ByteReader, ByteWriter, toBytes } from '../formats/bytes';
import type { Vec2, Vec3 } from '../math/vector';
import { Codec } from './Codec';
import { parseDescription } from './description';
import { withoutDerived, type Field } from './fields';
import { readInputs, toMatchFrame, writeInputs, type FrameInputs, type MatchFrame } from './frames';
import type { ButtonSample, Row } from './samples';
import { codecOf, type Wire } from './wire';

/** An action of the wire that a match was played on, with the options of `defineWire` as they took effect. */
export interface MatchAction {
  readonly name: string;
  readonly kind: 'button' | 'axis' | 'vector2' | 'vector3';
  /** Not set for a button, like the options below. */
  readonly precision?: number;
  readonly limit?: number;
  readonly maxLength?: number;
  readonly relative?: boolean;
}

/** A saved match. Step your game on its frames, from the state that it began with. */
export interface Match<Sample = unknown> extends Iterable<MatchFrame<Sample>> {
  /** The number of frames. */
  readonly length: number;
  /** The number of players; 0 if it has no frame. */
  readonly players: number;
  /** Sorted by name. */
  readonly actions: readonly MatchAction[];
  /** Whether the bytes were cut off. It then has the frames up to the cut. */
  readonly truncated: boolean;
}

const MAGIC = 'RXMA';
const MAX_PLAYERS = 24;
const MAX_DESCRIPTION = 65536;

/**
 * Records consecutive frames, such as a session's `confirmed$`. `stop` returns them as bytes.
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
  // A match is saved as it was played, also where other bindings gave more than ours.
  const codec = new Codec<Sample>(codecOf(wire).fields.map(withoutDerived));
  const bytes = new ByteWriter();
  let last: { readonly frame: number; readonly rows: readonly Row[] } | undefined;
  let failure: Error | undefined;
  let result: Uint8Array<ArrayBuffer> | undefined;
  bytes.text(codec.description);

  const write = ({ frame, samples, absent }: MatchFrame<Sample>): void => {
    const rows = samples.map((sample) => codec.toRow(sample));
    if (!rows.length || rows.length > MAX_PLAYERS)
      throw new RangeError(`A match has 1 to ${MAX_PLAYERS} players`);
    if (last && (frame !== last.frame + 1 || rows.length !== last.rows.length))
      throw new Error(`Frame ${frame} does not follow frame ${last.frame} with the same number of players`);
    if (!last) for (const count of [rows.length, frame]) bytes.count(count);
    writeInputs(bytes, codec, { rows, absent }, last?.rows);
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
      result ??= writeFile(MAGIC, bytes.written);
      return result;
    },
  };
}

/**
 * Opens a match by the description of its wire, which it holds. Use it in tools, and for matches of an earlier wire.
 *
 * ```ts
 * const { players, length, actions } = readMatch(bytes);
 * ```
 */
export function readMatch(
  saved: Uint8Array | ArrayBuffer,
): Match<Readonly<Record<string, ButtonSample | number | Vec2 | Vec3>>>;
/**
 * Checks and opens what `recordMatch` has saved. Throws if the bytes are damaged or were made with another wire.
 *
 * ```ts
 * for (const { samples, frame, absent } of readMatch(wire, bytes)) game.step(samples, frame, { repeat: false, absent });
 * ```
 */
export function readMatch<Sample>(wire: Wire<Sample>, saved: Uint8Array | ArrayBuffer): Match<Sample>;
export function readMatch(...given: [Wire, Uint8Array | ArrayBuffer] | [Uint8Array | ArrayBuffer]): Match {
  const [expected, saved] = given.length === 1 ? [undefined, given[0]] : [codecOf(given[0]), given[1]];
  try {
    return openMatch(readFile(toBytes(saved), MAGIC), expected);
  } catch (cause) {
    throw new Error(`Cannot read this match: ${reasonOf(cause)}`, { cause });
  }
}

function openMatch(file: FileContent, expected: Codec | undefined): Match {
  const bytes = new ByteReader();
  bytes.open(file.bytes);
  const description = bytes.text(MAX_DESCRIPTION);
  if (expected && description !== expected.description)
    throw new Error(
      `it was played on another wire: ${description.slice(0, 500)}. readMatch(bytes) opens it without one`,
    );
  const codec = expected ?? new Codec(parseDescription(description));
  const body = file.bytes.subarray(bytes.offset);
  let length = 0;
  let players = 0;
  const truncated = readToEnd(file, bytes, () => {
    for (const [, { rows }] of framesIn(bytes, codec)) {
      players = rows.length;
      length++;
    }
  });

  return {
    length,
    players,
    actions: codec.fields.map(toMatchAction),
    truncated,
    *[Symbol.iterator]() {
      const reader = new ByteReader();
      reader.open(body);
      const frames = framesIn(reader, codec);
      for (let count = 0; count < length; count++) {
        const [frame, inputs] = frames.next().value as [number, FrameInputs];
        yield toMatchFrame(codec, frame, inputs);
      }
    },
  };
}

function* framesIn(bytes: ByteReader, codec: Codec): Generator<[number, FrameInputs]> {
  const players = bytes.count();
  if (players > MAX_PLAYERS) throw new Error(`it has over ${MAX_PLAYERS} players`);
  let before: readonly Row[] = Array<Row>(players).fill(codec.rest);
  for (let frame = players && bytes.count(); players; frame++) {
    const inputs = readInputs(bytes, codec, before);
    if (!inputs) break;
    before = inputs.rows;
    yield [frame, inputs];
  }
}

function toMatchAction({ name, kind, precision, limitUnits, relative, maxLengthUnits }: Field): MatchAction {
  if (kind === 'button') return { name, kind };
  const action = { name, kind, precision, limit: limitUnits / (1 / precision), relative };
  return maxLengthUnits === undefined ? action : { ...action, maxLength: maxLengthUnits * precision };
}
