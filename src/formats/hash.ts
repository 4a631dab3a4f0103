/**
 * FNV-1a, 32 bits, of the first `length` bytes. It detects accidental damage, not forgery.
 * To go on from earlier bytes, pass their hash.
 */
export function hash(bytes: Uint8Array, length = bytes.length, earlier = 0x811c9dc5): number {
  let value = earlier | 0;
  for (let i = 0; i < length; i++) value = Math.imul(value ^ bytes[i], 0x01000193);
  return value >>> 0;
}
