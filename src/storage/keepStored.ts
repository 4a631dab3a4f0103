import { NEVER, Observable, filter, fromEvent } from 'rxjs';

/** The methods of `localStorage` that are used. */
export type TextStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** A save succeeded, or the storage could not be read or written. */
export type StoringEvent =
  | { readonly type: 'saved' }
  | { readonly type: 'unreadable' | 'unwritable'; readonly key: string; readonly error: unknown };

/** Saved entries, each under a key that identifies what it sets. */
export type Entries = ReadonlyMap<string, unknown>;

/** State that consists of independent entries and is saved as one text. */
export interface Storable<Loaded> {
  readonly changes$: Observable<unknown>;
  save(): string;
  /** Throws, and changes nothing, if the text is damaged. `null` means that nothing is stored. */
  load(text: string | null): Loaded;
  /** Throws if the text is damaged. */
  split(text: string): Entries;
  join(entries: Entries): string;
}

/** Where one text is stored. `read` and `write` may throw. */
export interface StorageLocation {
  /** The key that events report. */
  readonly key: string;
  /** Emits when another tab has written to this key. */
  readonly written$: Observable<unknown>;
  read(): string | null;
  write(text: string): void;
}

/** One key of a storage; by default, of `localStorage`. */
export function storageLocation(key: string, storage: TextStorage | undefined): StorageLocation {
  // Where storage is blocked, even accessing `localStorage` throws.
  const store = (): TextStorage => storage ?? localStorage;
  return {
    key,
    written$: writesOfOtherTabs(key, store),
    read: () => store().getItem(key),
    write: (text) => store().setItem(key, text),
  };
}

/**
 * Loads at once, saves each change, and reloads when another tab saves. A save writes only the entries that changed
 * here, so another tab's changes are kept. Stored text that could not be read is never overwritten.
 */
export function keepStored<Loaded>(
  owner: Storable<Loaded>,
  location: StorageLocation,
): Observable<Loaded | StoringEvent> {
  const { key } = location;
  return new Observable((subscriber) => {
    /** The owner's state when it was last in sync with the storage. */
    let synced = owner.save();
    let loading = false;
    /** Stored text that could not be loaded. */
    let unread: string | null = null;

    const adopt = (text: string | null): Loaded => {
      loading = true;
      try {
        const loaded = owner.load(text);
        synced = owner.save();
        return loaded;
      } finally {
        loading = false;
      }
    };
    const load = (): Loaded | StoringEvent => {
      try {
        unread = location.read();
        const loaded = adopt(unread);
        unread = null;
        return loaded;
      } catch (error) {
        return { type: 'unreadable', key, error };
      }
    };
    const mergeWithStored = (text: string): string => {
      const stored = location.read();
      if (stored === null) return text;
      try {
        if (stored === unread) throw new Error('it could not be loaded');
        return owner.join(merged(owner.split(stored), owner.split(synced), owner.split(text)));
      } catch (cause) {
        throw new Error(`"${key}" holds something that could not be read`, { cause });
      }
    };
    const save = (): void => {
      const text = owner.save();
      if (loading || text === synced) return;
      let all: string;
      try {
        all = mergeWithStored(text);
        location.write(all);
      } catch (error) {
        return subscriber.next({ type: 'unwritable', key, error });
      }
      synced = text;
      const reloaded = differs(owner.split(all), owner.split(text)) ? [adopt(all)] : [];
      for (const event of [{ type: 'saved' } as const, ...reloaded]) subscriber.next(event);
    };
    const followOtherTab = (): void => {
      // A change that could not be written yet must not be lost to the reload.
      if (owner.save() === synced) subscriber.next(load());
      else save();
    };

    const first = load();
    subscriber.add(owner.changes$.subscribe({ next: save, complete: () => subscriber.complete() }));
    subscriber.add(location.written$.subscribe(followOtherTab));
    subscriber.next(first);
  });
}

/** A three-way merge: applies the changes from `before` to `ours` onto `theirs`. */
function merged(theirs: Entries, before: Entries, ours: Entries): Entries {
  const result = new Map(theirs);
  for (const key of before.keys()) if (!ours.has(key)) result.delete(key);
  for (const [key, entry] of ours) if (!isSame(entry, before.get(key))) result.set(key, entry);
  return result;
}

function differs(a: Entries, b: Entries): boolean {
  return a.size !== b.size || [...a].some(([key, entry]) => !isSame(entry, b.get(key)));
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function writesOfOtherTabs(key: string, store: () => TextStorage): Observable<unknown> {
  if (typeof globalThis.addEventListener !== 'function') return NEVER;
  return fromEvent<StorageEvent>(globalThis, 'storage').pipe(
    filter((event) => event.key === key && event.storageArea === store()),
  );
}
