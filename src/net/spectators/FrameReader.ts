import { ByteReader } from '../../formats/bytes';
import type { Codec } from '../Codec';
import { readInputs, type FrameInputs } from '../frames';
import { MAX_PLAYERS } from '../rollback/PlayerMap';
import type { Row } from '../samples';
import { CHUNK_SIZE, MAX_STATE, joinChunks } from './frameStream';

/** The frame at which a spectator joins. */
export interface Start {
  readonly frame: number;
  /** The serialized state before that frame. */
  readonly state: Uint8Array;
}

export interface ReceivedFrame extends FrameInputs {
  /** The hashed checksum of the state before it. Only some frames have one. */
  readonly stateHash: number | undefined;
}

/** Puts the chunks of a spectator's stream together, and decodes its messages. */
export class FrameReader {
  start: Start | undefined;
  /** Decoded frames. The caller removes those that it runs. */
  readonly frames: ReceivedFrame[] = [];
  readonly #codec: Codec;
  readonly #bytes = new ByteReader();
  readonly #chunks: Uint8Array[] = [];
  #before: readonly Row[] = [];

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  /** Throws if a message is malformed. */
  add(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    if (this.#chunks.length > MAX_STATE / CHUNK_SIZE + 2)
      throw new Error(`it is over ${MAX_STATE} bytes long`);
    if (chunk.length === CHUNK_SIZE) return;
    const message = joinChunks(this.#chunks.splice(0));
    this.#bytes.open(message);
    if (this.start) this.#readFrame();
    else this.#readStart(message);
  }

  #readStart(message: Uint8Array): void {
    const bytes = this.#bytes;
    const players = bytes.count();
    if (players < 1 || players > MAX_PLAYERS) throw new Error(`it has ${players} players`);
    const frame = bytes.count();
    this.#before = Array<Row>(players).fill(this.#codec.rest);
    this.start = { frame, state: message.slice(bytes.offset) };
  }

  #readFrame(): void {
    const bytes = this.#bytes;
    const inputs = readInputs(bytes, this.#codec, this.#before);
    const stateHash = bytes.done ? undefined : bytes.uint32();
    if (!inputs || !bytes.done) throw new Error('a frame is malformed');
    this.#before = inputs.rows;
    this.frames.push({ ...inputs, stateHash });
  }
}
