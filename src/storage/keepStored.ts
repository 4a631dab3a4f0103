import { NEVER, Observable, filter, fromEvent, merge, type Subscriber } from 'rxjs';
import { changesBetween, type Entries, type Format } from './entries';
import type { Places } from './places';
import type { StoredText, StoringEvent } from './StoredText';
import { visitOf, type RunningStore, type Visit } from './Visit';

/** State that consists of independent entries. */
export interface Storable<Entry, Loaded> {
  readonly input: object;
  /** The object that has the state. Several stores may keep the same one. */
  readonly owner: object;
  readonly format: Format<Entry>;
  readonly changes$: Observable<unknown>;
  entries(): Entries<Entry>;
  /** Replaces the state. Without entries, as when nothing is stored, it stays. */
  load(entries: Entries<Entry> | undefined): Loaded;
}

/** Loads whenever the places change, saves each change, and loads again when another tab or store has saved. */
export function keepStored<Entry, Loaded>(
  state: Storable<Entry, Loaded>,
  places$: Observable<Places<Entry>>,
): Observable<Loaded | StoringEvent> {
  return new Observable((subscriber) => {
    const visit = visitOf(state.input);
    const store = new Store(state, visit, subscriber);
    visit.stores.add(store);
    subscriber.add(() => {
      // A change that was made in a subscriber has not been announced yet.
      store.save();
      visit.stores.delete(store);
      // There may be room again. A damaged text that the game has removed on its way out stays removed.
      for (const text of store.texts) if (!text.isDamaged) text.retry();
      visit.changes$.next();
    });
    subscriber.add(
      state.changes$.subscribe({ next: () => store.save(), complete: () => subscriber.complete() }),
    );
    subscriber.add(visit.changes$.subscribe(() => store.follow()));
    subscriber.add(reasonsToRead(store).subscribe(() => store.readAgain()));
    subscriber.add(
      places$.subscribe({
        next: (places) => store.moveTo(places),
        error: (error) => subscriber.error(error),
      }),
    );
  });
}

/** One subscription to `keepStored`. */
class Store<Entry, Loaded> implements RunningStore {
  readonly owner: object;
  readonly #state: Storable<Entry, Loaded>;
  readonly #visit: Visit;
  readonly #subscriber: Subscriber<Loaded | StoringEvent>;
  #places: Places<Entry> | undefined;
  /** The owner's entries when they were last loaded or saved. */
  #saved: Entries<Entry> = new Map();
  /** The texts, and the keys of the unreadable ones, when they were last compared with the owner. */
  #seen: readonly (string | null)[] = [];
  #seenUnreadable = '';
  #hasFailed = false;

  constructor(state: Storable<Entry, Loaded>, visit: Visit, subscriber: Subscriber<Loaded | StoringEvent>) {
    this.owner = state.owner;
    this.#state = state;
    this.#visit = visit;
    this.#subscriber = subscriber;
  }

  get texts(): readonly StoredText[] {
    return this.#places?.texts ?? [];
  }

  get #isEmpty(): boolean {
    return this.texts.every(({ text }) => text === null);
  }

  get #unreadableKeys(): string {
    return String(this.texts.filter(({ unreadable }) => unreadable).map(({ key }) => key));
  }

  moveTo(places: Places<Entry>): void {
    const { format } = this.#state;
    for (const store of this.#visit.storesOf(this.owner)) store.save();
    this.#visit.retry();
    for (const text of places.texts) text.read(format);
    const failures = places.open?.() ?? [];
    this.#places = places;
    const events = this.#load(failures);
    // Loading may have settled something, such as a conflict with a new default.
    const settled = changesBetween(this.#isEmpty ? this.#saved : places.entries(), this.#saved, format);
    if (settled.size) places.write(settled);
    this.#see();
    this.#tell(events);
  }

  save(): void {
    const { format } = this.#state;
    if (!this.#places || this.#visit.loading.has(this.owner)) return;
    const entries = this.#state.entries();
    const changes = changesBetween(this.#saved, entries, format);
    if (!changes.size) return;
    this.#saved = entries;
    this.#visit.retry();
    for (const text of this.texts) text.read(format);
    // With nothing stored, what was set before the store started is saved too.
    const written = this.#places.write(this.#isEmpty ? new Map([...entries, ...changes]) : changes);
    const failures = written.flatMap(({ unwritable }) => unwritable ?? []);
    this.#hasFailed = this.texts.some(({ unwritable }) => unwritable);
    this.#tell(failures.length ? failures : [{ type: 'saved' }]);
  }

  markSaved(): void {
    this.#saved = this.#state.entries();
  }

  readAgain(): void {
    this.save();
    for (const text of this.texts) text.read(this.#state.format);
    this.#visit.retry();
    this.#visit.changes$.next();
  }

  /** Loads what another tab or store has saved, and tells of a change in what can be read or written. */
  follow(): void {
    if (!this.#places || this.#visit.loading.has(this.owner)) return;
    if (this.#hasFailed && !this.texts.some(({ unwritable }) => unwritable)) {
      this.#hasFailed = false;
      this.#subscriber.next({ type: 'saved' });
    }
    const isAsReadable = this.#unreadableKeys === this.#seenUnreadable;
    if (isAsReadable && this.texts.every(({ text }, i) => text === this.#seen[i])) return;
    this.#see();
    for (const store of this.#visit.storesOf(this.owner)) store.save();
    const differs =
      !this.#isEmpty && changesBetween(this.#places.entries(), this.#saved, this.#state.format).size > 0;
    if (differs || !isAsReadable) for (const event of this.#load()) this.#subscriber.next(event);
  }

  startAfresh(): void {
    this.save();
    for (const text of this.texts) text.startAfresh(this.#state.format);
    this.#visit.changes$.next();
  }

  #load(otherFailures: readonly StoringEvent[] = []): (Loaded | StoringEvent)[] {
    const visit = this.#visit;
    const stores = visit.storesOf(this.owner);
    // With nothing stored the state stays, unless it is somebody else's, as after a switch of profile.
    const sources = visit.sources.get(this.owner) ?? [];
    const isOwn = (source: StoredText): boolean =>
      source.text === null || stores.some(({ texts }) => texts.includes(source));
    const keeps = this.#isEmpty && sources.every(isOwn);
    visit.sources.set(this.owner, keeps ? [...new Set([...sources, ...this.texts])] : this.texts);
    visit.loading.add(this.owner);
    try {
      const loaded = this.#state.load(keeps ? undefined : this.#places?.entries());
      const failures = [...this.texts.flatMap(({ unreadable }) => unreadable ?? []), ...otherFailures];
      return failures.length ? failures : [loaded];
    } finally {
      visit.loading.delete(this.owner);
      for (const store of stores) store.markSaved();
    }
  }

  #see(): void {
    this.#seen = this.texts.map(({ text }) => text);
    this.#seenUnreadable = this.#unreadableKeys;
  }

  #tell(events: readonly (Loaded | StoringEvent)[]): void {
    for (const event of events) this.#subscriber.next(event);
    this.#visit.changes$.next();
  }
}

/**
 * Another tab has written, or has cleared the storage. A page in the browser's back-forward cache is not told of that,
 * so it reads when it is shown. When it is hidden is its last chance to write.
 */
function reasonsToRead(store: RunningStore): Observable<unknown> {
  if (typeof globalThis.addEventListener !== 'function') return NEVER;
  const isOurs = ({ key }: StorageEvent): boolean =>
    key === null || store.texts.some((text) => text.key === key);
  return merge(
    fromEvent<StorageEvent>(globalThis, 'storage').pipe(filter(isOurs)),
    fromEvent(globalThis, 'pageshow'),
    fromEvent(globalThis, 'pagehide'),
  );
}
