/** Saved entries, each under a key that identifies what it sets. */
export type Entries<Entry> = ReadonlyMap<string, Entry>;

/** New entries, and `undefined` for those that go. */
export type Changes<Entry> = ReadonlyMap<string, Entry | undefined>;

/** A saved text as independent entries, so that two tabs keep each other's changes. */
export interface Format<Entry> {
  /** Throws if the text is damaged. `''` is the text of a player who has changed nothing. */
  split(text: string): Entries<Entry>;
  join(entries: Entries<Entry>): string;
  /** Default: whether their JSON is the same. */
  readonly isSame?: (a: Entry, b: Entry) => boolean;
}

export function changesBetween<Entry>(
  before: Entries<Entry>,
  after: Entries<Entry>,
  { isSame = hasSameJson }: Format<Entry>,
): Map<string, Entry | undefined> {
  const changes = new Map<string, Entry | undefined>();
  for (const key of before.keys()) if (!after.has(key)) changes.set(key, undefined);
  for (const [key, entry] of after) {
    const old = before.get(key);
    if (old === undefined || !isSame(old, entry)) changes.set(key, entry);
  }
  return changes;
}

export function withChanges<Entry>(entries: Entries<Entry>, changes: Changes<Entry>): Entries<Entry> {
  const changed = new Map(entries);
  for (const [key, entry] of changes) {
    if (entry === undefined) changed.delete(key);
    else changed.set(key, entry);
  }
  return changed;
}

function hasSameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
