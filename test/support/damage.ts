import fc from 'fast-check';

/** A place in a file, which counts from its end if it is negative, and the bits to flip there. */
export const anyDamage = fc.tuple(
  fc.oneof(fc.nat(20), fc.integer({ min: -12, max: -1 }), fc.nat(1e6)),
  fc.oneof(fc.constantFrom(1, 2, 3, 4, 8, 16, 32, 64, 128), fc.integer({ min: 1, max: 255 })),
);

export function damaged(bytes, [place, bits]) {
  const index = place % bytes.length;
  return bytes.with(index, bytes.at(index) ^ bits);
}

/** What `read` gives, or `whenRefused` if it throws. */
export function unlessRefused(read, whenRefused) {
  try {
    return read();
  } catch {
    return whenRefused;
  }
}
