import type { Codec } from '../Codec';
import { FRAMES, FRAMES_ACK } from '../transport/packet';
import type { Stream } from '../transport/Stream';
import type { ItemCodec } from '../transport/SequenceBuffer';

/** In bytes. Two chunks fit one packet. */
export const CHUNK_SIZE = 560;
/** In bytes. */
export const MAX_STATE = 1_000_000;

const chunkCodec: ItemCodec<Uint8Array> = {
  rest: /* @__PURE__ */ new Uint8Array(),
  write(bytes, chunk) {
    bytes.count(chunk.length);
    bytes.bytes(chunk);
  },
  read(bytes) {
    const length = bytes.count();
    if (length > CHUNK_SIZE) throw new Error(`a chunk is over ${CHUNK_SIZE} bytes long`);
    const chunk = new Uint8Array(length);
    for (let i = 0; i < length; i++) chunk[i] = bytes.byte();
    return chunk;
  },
};

/** From a peer to a spectator: a message with the state, and then one for each frame. docs/formats.md has the bytes. */
export function frameStream({ fingerprint }: Codec): Stream<Uint8Array> {
  return { codec: chunkCodec, fingerprint, itemsKind: FRAMES, ackKind: FRAMES_ACK, canRestart: false };
}

/** Only the last chunk of a message is not full. It may be empty. */
export function toChunks(message: Uint8Array): Uint8Array[] {
  const length = Math.floor(message.length / CHUNK_SIZE) + 1;
  return Array.from({ length }, (_, i) => message.subarray(i * CHUNK_SIZE, (i + 1) * CHUNK_SIZE));
}

export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  const message = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  for (const [i, chunk] of chunks.entries()) message.set(chunk, i * CHUNK_SIZE);
  return message;
}
