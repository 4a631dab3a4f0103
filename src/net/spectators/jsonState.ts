/** Throws for what would come back from JSON as something else, since that would put a spectator out of sync. */
export function serializeJson(state: unknown): Uint8Array {
  const text = JSON.stringify({ state }, function (this: Record<string, unknown>, key, value: unknown) {
    // `value` has already been through `toJSON`, so check the original.
    const original = this[key];
    const isHole = original === undefined && Array.isArray(this);
    if (!isHole && isPlain(original)) return value;
    throw new TypeError(`JSON cannot carry "${key}" of the game's state. Pass serialize and deserialize`);
  });
  return new TextEncoder().encode(text);
}

export function deserializeJson(bytes: Uint8Array): unknown {
  return (JSON.parse(new TextDecoder().decode(bytes)) as { state: unknown }).state;
}

function isPlain(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value === null || ['undefined', 'string', 'boolean'].includes(typeof value)) return true;
  if (typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The prototype of a plain object has none of its own, in whichever window it was made.
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}
