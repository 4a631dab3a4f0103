/** A hash in the form of a UUID. Saved overrides hold these, so it must never change. */
export function stableId(text: string): string {
  let hex = '';
  let hash = 0x811c9dc5;
  while (hex.length < 32) {
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
      hash ^= hash >>> 15;
    }
    hex += (hash >>> 0).toString(16).padStart(8, '0');
  }
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** An id as it is compared. Unity writes ids with or without braces, in either letter case. */
export function bareId(id: string): string {
  return id.replace(/^\{|\}$/g, '').toLowerCase();
}

/** The id that a binding gets if the one that it would have is something else's. */
export function scopedId(actionId: string, id: string): string {
  return stableId(`${actionId}/${bareId(id)}`);
}
