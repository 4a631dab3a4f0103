import { defer, of, type Observable } from 'rxjs';
import type { Changes, Entries, Format } from './entries';
import type { StoredText, StoringEvent, TextStorage } from './StoredText';
import { visitOf } from './Visit';

/** The texts in which one owner's entries are kept. */
export interface Places<Entry> {
  readonly texts: readonly StoredText[];
  /** Called once, before the first load, to bring in what is kept elsewhere. Gives what it could not read. */
  open?(): StoringEvent[];
  entries(): Entries<Entry>;
  /** Gives the texts that it has written to. */
  write(changes: Changes<Entry>): StoredText[];
}

/** All the entries under one key. */
export function oneKey<Entry>(
  { input, format }: { readonly input: object; readonly format: Format<Entry> },
  key: string,
  storage: TextStorage | undefined,
): Observable<Places<Entry>> {
  return defer(() => {
    const text = visitOf(input).textAt(key, storage);
    const write = (changes: Changes<Entry>): StoredText[] => {
      text.write(changes, format);
      return [text];
    };
    return of({ texts: [text], entries: () => text.entries(format), write });
  });
}
