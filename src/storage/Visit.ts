import { Subject } from 'rxjs';
import { StoredText, type TextStorage } from './StoredText';

/** The part of a running store that other stores, and the controls screen, use. */
export interface RunningStore {
  /** Whose state it keeps. */
  readonly owner: object;
  readonly texts: readonly StoredText[];
  /** Saves what has changed. */
  save(): void;
  /** Takes the owner's present state as saved, since it has just been loaded. */
  markSaved(): void;
  startAfresh(): void;
}

/** What the stores of one input share. It outlasts each of them, and so do the changes that could not be written. */
export class Visit {
  readonly stores = new Set<RunningStore>();
  /** Emits when a store has started, ended, read or written. */
  readonly changes$ = new Subject<void>();
  /** The owners into which something is being loaded. */
  readonly loading = new Set<object>();
  /** By owner, the texts that its state comes from. */
  readonly sources = new WeakMap<object, readonly StoredText[]>();
  readonly #texts = new Map<TextStorage | undefined, Map<string, StoredText>>();

  textAt(key: string, storage: TextStorage | undefined): StoredText {
    const texts = this.#texts.get(storage) ?? new Map<string, StoredText>();
    const text = texts.get(key) ?? new StoredText(key, storage);
    this.#texts.set(storage, texts.set(key, text));
    return text;
  }

  storesOf(...owners: readonly (object | undefined)[]): RunningStore[] {
    return [...this.stores].filter(({ owner }) => owners.includes(owner));
  }

  /** Writes what could not be written before, also for a player who has left. */
  retry(): void {
    for (const texts of this.#texts.values()) for (const text of texts.values()) text.retry();
  }
}

const visits = /* @__PURE__ */ new WeakMap<object, Visit>();

export function visitOf(input: object): Visit {
  const visit = visits.get(input) ?? new Visit();
  visits.set(input, visit);
  return visit;
}
