// JSON would lose -0, `undefined`, and that two places hold one object. Each is written as a text that begins with a
// mark. docs/formats.md lists them.

const MARK = '\0';

/** Throws for what would arrive as something else, since that would put a spectator out of sync. */
export function serializeJson(state: unknown): Uint8Array {
  /** In the order in which they are written. */
  const objects = new Map<object, number>();
  const paths = new Map<object, readonly string[]>();
  const root = { state };
  const pathOf = (parent: object, key: string): readonly string[] =>
    parent === root ? [] : [...(paths.get(parent) ?? []), key];
  const text = JSON.stringify(root, function (this: Record<string, unknown>, key) {
    // The second argument has been through `toJSON`.
    const value = this[key];
    if (!canTravel(value) || (value === undefined && Array.isArray(this))) {
      const path = pathOf(this, key);
      const what = path.length ? `"${path.join('.')}" of the game's state` : "the game's state";
      throw new TypeError(`JSON cannot carry ${what}. Pass serialize and deserialize`);
    }
    if (Object.is(value, -0)) return `${MARK}-0`;
    if (value === undefined) return MARK;
    if (typeof value === 'string' && value.startsWith(MARK)) return MARK + value;
    if (typeof value !== 'object' || value === null) return value;
    if (objects.has(value)) return `${MARK}${objects.get(value)}`;
    objects.set(value, objects.size);
    if (value !== root) paths.set(value, pathOf(this, key));
    return value;
  });
  return new TextEncoder().encode(text);
}

export function deserializeJson(bytes: Uint8Array): unknown {
  const objects: unknown[] = [];
  const restore = (value: unknown): unknown => {
    if (typeof value === 'string' && value.startsWith(MARK)) return unmark(value.slice(1), objects);
    if (typeof value !== 'object' || value === null) return value;
    const object = value as Record<string, unknown>;
    objects.push(object);
    for (const key of Object.keys(object)) object[key] = restore(object[key]);
    return object;
  };
  return (restore(JSON.parse(new TextDecoder().decode(bytes))) as { state: unknown }).state;
}

function unmark(text: string, objects: readonly unknown[]): unknown {
  if (text.startsWith(MARK)) return text;
  if (text === '-0') return -0;
  return text ? objects[Number(text)] : undefined;
}

function canTravel(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value === null || ['undefined', 'string', 'boolean'].includes(typeof value)) return true;
  if (typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const keys = Reflect.ownKeys(value);
  // These tests of the prototype hold in whichever window the value was made.
  if (Array.isArray(value)) return Array.isArray(prototype) && keys.length === value.length + 1;
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain && keys.every((key) => typeof key === 'string' && isField(value, key));
}

/** Neither a getter nor hidden. */
function isField(object: object, key: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return !!descriptor?.enumerable && 'value' in descriptor;
}
