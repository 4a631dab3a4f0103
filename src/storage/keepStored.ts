import { NEVER, Observable, filter, fromEvent } from 'rxjs';

/** As much of `localStorage` as is needed. */
export type TextStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** Something was saved, or could not be read or written. */
export type StoringEvent =
  | { readonly type: 'saved' }
  | { readonly type: 'unreadable' | 'unwritable'; readonly key: string; readonly error: unknown };

/** Entries by a key that says what each is about. */
export type Entries = ReadonlyMap<string, unknown>;

/** Something whose state is a set of independent entries, which can be saved as one text. */
export interface Storable<Loaded> {
  readonly changes$: Observable<unknown>;
  save(): string;
  /** Throws, and changes nothing, if the text is damaged. `null` is a key with nothing stored under it. */
  load(text: string | null): Loaded;
  /** Throws if the text is damaged. */
  split(text: string): Entries;
  join(entries: Entries): string;
}

/** Where one text is kept. Either call may throw. */
export interface Place {
  /** What events call it. */
  readonly key: string;
  /** Emits when another tab has written to it. */
  readonly written$: Observable<unknown>;
  read(): string | null;
  write(text: string): void;
}

/** One key of a storage; by default, of `localStorage`. */
export function placeAt(key: string, storage: TextStorage | undefined): Place {
  // Where storage is blocked, even naming `localStorage` throws.
  const store = (): TextStorage => storage ?? localStorage;
  return {
    key,
    written$: writesOfOtherTabs(key, store),
    read: () => store().getItem(key),
    write: (text) => store().setItem(key, text),
  };
}

/**
 * Loads at once, saves each change, and follows other tabs. A save changes only the entries that have changed
 * here, so what another tab stored meanwhile is kept. What could not be read is never overwritten.
 */
export function keepStored<Loaded>(owner: Storable<Loaded>, place: Place): Observable<Loaded | StoringEvent> {
  const { key } = place;
  return new Observable((subscriber) => {
    /** The owner's state when it last agreed with the storage. */
    let agreed = owner.save();
    let loading = false;
    /** What was stored and could not be loaded. */
    let unread: string | null = null;

    const adopt = (text: string | null): Loaded => {
      loading = true;
      try {
        const loaded = owner.load(text);
        agreed = owner.save();
        return loaded;
      } finally {
        loading = false;
      }
    };
    const load = (): Loaded | StoringEvent => {
      try {
        unread = place.read();
        const loaded = adopt(unread);
        unread = null;
        return loaded;
      } catch (error) {
        return { type: 'unreadable', key, error };
      }
    };
    const mergeWithStored = (text: string): string => {
      const stored = place.read();
      if (stored === null) return text;
      try {
        if (stored === unread) throw new Error('it could not be loaded');
        return owner.join(merged(owner.split(stored), owner.split(agreed), owner.split(text)));
      } catch (cause) {
        throw new Error(`"${key}" holds something that could not be read`, { cause });
      }
    };
    const save = (): void => {
      const text = owner.save();
      if (loading || text === agreed) return;
      let all: string;
      try {
        all = mergeWithStored(text);
        place.write(all);
      } catch (error) {
        return subscriber.next({ type: 'unwritable', key, error });
      }
      agreed = text;
      const news = differs(owner.split(all), owner.split(text)) ? [adopt(all)] : [];
      for (const event of [{ type: 'saved' } as const, ...news]) subscriber.next(event);
    };
    const followOtherTab = (): void => {
      // A change that could not be written yet must not be lost to the reload.
      if (owner.save() === agreed) subscriber.next(load());
      else save();
    };

    const first = load();
    subscriber.add(owner.changes$.subscribe({ next: save, complete: () => subscriber.complete() }));
    subscriber.add(place.written$.subscribe(followOtherTab));
    subscriber.next(first);
  });
}

/** `theirs`, with what has changed from `before` to `ours`. */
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
