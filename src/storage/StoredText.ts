import { changesBetween, withChanges, type Changes, type Entries, type Format } from './entries';

/** The methods of `localStorage` that are used. */
export type TextStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** A save succeeded, or the storage could not be read or written. */
export type StoringEvent =
  | { readonly type: 'saved' }
  | { readonly type: 'unreadable' | 'unwritable'; readonly key: string; readonly error: unknown };

type Failure = Extract<StoringEvent, { readonly key: string }>;

/** Where storage is blocked, even naming `localStorage` throws. */
export function storageOr(storage: TextStorage | undefined): TextStorage {
  return storage ?? localStorage;
}

/**
 * The text under one key. A change that cannot be written is kept here, and written as soon as it can be. A text that
 * cannot be read is overwritten only by `startAfresh`.
 */
export class StoredText {
  readonly key: string;
  unreadable: Failure | undefined;
  unwritable: Failure | undefined;
  /** Whether the storage works, and holds something that cannot be read. */
  isDamaged = false;
  readonly #storage: TextStorage | undefined;
  /** The last readable text that was found or written. */
  #stored: string | null = null;
  #unsaved: { readonly text: string; readonly format: Format<unknown> } | undefined;
  /** By format, the last text that was parsed. A save or a load asks for the same one several times. */
  readonly #parsed = new WeakMap<object, { readonly text: string; readonly entries: Entries<unknown> }>();

  constructor(key: string, storage: TextStorage | undefined) {
    this.key = key;
    this.#storage = storage;
  }

  /** With the changes that have not been written yet. `null` if there is nothing. */
  get text(): string | null {
    return this.#unsaved?.text ?? this.#stored;
  }

  entries<Entry>(format: Format<Entry>): Entries<Entry> {
    return this.#split(this.text ?? '', format);
  }

  /** Looks at the storage again. */
  read<Entry>(format: Format<Entry>): void {
    this.isDamaged = false;
    try {
      const stored = storageOr(this.#storage).getItem(this.key);
      this.isDamaged = true;
      if (stored !== null && stored !== this.#stored) this.#rebase(this.#split(stored, format), format);
      this.#stored = stored;
      this.isDamaged = false;
      this.unreadable = undefined;
    } catch (error) {
      this.unreadable = { type: 'unreadable', key: this.key, error };
    }
  }

  /** Changes these entries in what is stored now, and leaves the others, which may be another tab's. */
  write<Entry>(changes: Changes<Entry>, format: Format<Entry>): void {
    this.read(format);
    const text = format.join(withChanges(this.entries(format), changes));
    try {
      // What is past a limit of the format could never be read again.
      this.#split(text, format);
    } catch (error) {
      return this.#fail(error);
    }
    this.#unsaved = { text, format: format as Format<unknown> };
    this.#flush();
  }

  /** Writes what could not be written before. */
  retry(): void {
    if (!this.#unsaved) return;
    this.read(this.#unsaved.format);
    this.#flush();
  }

  /** Overwrites a damaged text with what is known of it. */
  startAfresh<Entry>(format: Format<Entry>): void {
    this.read(format);
    if (!this.isDamaged) return;
    this.#put(format.join(this.entries(format)));
    this.read(format);
  }

  /**
   * What another tab has saved is newer than what is waiting here. What shows up in a text that could not be read, as
   * when it has been repaired, is older.
   */
  #rebase<Entry>(theirs: Entries<Entry>, format: Format<Entry>): void {
    if (!this.#unsaved) return;
    const [base, ours] = [format.split(this.#stored ?? ''), this.entries(format)];
    const [older, newer] = this.unreadable ? [theirs, ours] : [ours, theirs];
    const text = format.join(withChanges(older, changesBetween(base, newer, format)));
    this.#unsaved = { ...this.#unsaved, text };
  }

  #split<Entry>(text: string, format: Format<Entry>): Entries<Entry> {
    const last = this.#parsed.get(format);
    const entries = last?.text === text ? (last.entries as Entries<Entry>) : format.split(text);
    this.#parsed.set(format, { text, entries });
    return entries;
  }

  #flush(): void {
    const { key, text, unreadable } = this;
    if (unreadable)
      return this.#fail(
        new Error(`"${key}" holds something that could not be read`, { cause: unreadable.error }),
      );
    if (text !== null && text !== this.#stored) this.#put(text);
    else this.#markWritten();
  }

  #put(text: string): void {
    try {
      storageOr(this.#storage).setItem(this.key, text);
    } catch (error) {
      return this.#fail(error);
    }
    this.#stored = text;
    this.#markWritten();
  }

  #markWritten(): void {
    this.#unsaved = undefined;
    this.unwritable = undefined;
  }

  #fail(error: unknown): void {
    this.unwritable = { type: 'unwritable', key: this.key, error };
  }
}
