import { isSameEntry, type Entry } from '../../actions/saved/overridesFormat';
import type { SavedSet } from '../../actions/saved/owners';
import { withChanges, type Changes, type Entries, type Format } from '../../storage/entries';
import type { Places } from '../../storage/places';
import type { StoredText, StoringEvent } from '../../storage/StoredText';
import { isForAnySeat, isForSeat, purposesOf, type Purpose } from './purposes';
import type { Seat } from './seats';

/** A seat, and its text. */
export interface Place {
  readonly seat: Seat;
  readonly text: StoredText;
}

/** What all the places of one store share. */
export interface Surroundings {
  readonly set: SavedSet;
  readonly format: Format<Entry>;
  isAlone(): boolean;
  /** The texts that may hold something that waits for one of the places. */
  neighbours(): StoredText[];
  /** Fills a place that has nothing from the keys of 0.1.0. Gives what it could not read. */
  inherit(place: Place): StoringEvent[];
}

/**
 * An override is stored with the seat that it is for, if the owner has that, and otherwise with the first. There it waits
 * for its seat, if it was made by a lone player.
 */
export class OverridePlaces implements Places<Entry> {
  readonly texts: readonly StoredText[];
  readonly #places: readonly Place[];
  readonly #around: Surroundings;

  constructor(places: readonly Place[], around: Surroundings) {
    this.texts = places.map(({ text }) => text);
    this.#places = places;
    this.#around = around;
  }

  open(): StoringEvent[] {
    const { format } = this.#around;
    const failures = this.#places.flatMap((place) => this.#around.inherit(place));
    for (const text of new Set([...this.texts, ...this.#around.neighbours()])) this.#takeWaiting(text);
    // Written again in this version's terms, they have only the next update to outlast, and not all since they were made.
    for (const text of this.texts) if (text.text?.trim() && !text.unreadable) text.write(new Map(), format);
    return [...new Set(failures)];
  }

  entries(): Entries<Entry> {
    const all = new Map<string, Entry>();
    for (const place of this.#places) {
      const entries = place.text.entries(this.#around.format);
      const stray = new Set(this.#strayIn(place, entries));
      for (const [key, entry] of entries) if (!all.has(key) && !stray.has(key)) all.set(key, entry);
    }
    return all;
  }

  write(changes: Changes<Entry>): StoredText[] {
    const { set, format } = this.#around;
    const remaining = [...withChanges(this.entries(), changes).values()];
    const purposeOf = purposesOf(set, remaining);
    return this.#places.flatMap((place) => {
      const stored = place.text.entries(format);
      // After a reset, nothing may be left to show when the player has fewer seats.
      const stray = remaining.length ? [] : this.#strayIn(place, stored);
      const own = new Map<string, Entry | undefined>(stray.map((key) => [key, undefined]));
      for (const [key, entry] of changes) {
        const placed = entry && this.#asStoredIn(place, entry, purposeOf(entry), stored.get(key));
        if (placed ?? (!entry && stored.has(key))) own.set(key, placed);
      }
      if (!own.size) return [];
      place.text.write(own, format);
      return place.text;
    });
  }

  /** Gives nothing if the entry belongs in another place. */
  #asStoredIn(place: Place, entry: Entry, purpose: Purpose, old: Entry | undefined): Entry | undefined {
    const { kinds } = place.seat;
    const isFirst = place === this.#places[0];
    const home = this.#homeOf(purpose);
    // A dead zone that is set at the keyboard is meant for the pad that the player has put down.
    if (isForAnySeat(purpose)) return isFirst || kinds?.includes('pad') ? entry : undefined;
    if (home || !kinds)
      return place === (home ?? this.#places[0]) ? { ...entry, waits: undefined } : undefined;
    const isNewChoice = !old || !isSameEntry({ ...old, shares: entry.shares }, entry);
    return isFirst ? { ...entry, waits: isNewChoice ? this.#around.isAlone() : old.waits } : undefined;
  }

  #homeOf(purpose: Purpose): Place | undefined {
    return this.#places.find(({ seat }) => isForSeat(purpose, seat));
  }

  /** The keys of the entries that are for another of the places. There, that place's own count. */
  #strayIn({ seat }: Place, entries: Entries<Entry>): string[] {
    if (this.#places.length < 2) return [];
    const purposeOf = purposesOf(this.#around.set, entries.values());
    return [...entries].flatMap(([key, entry]) => {
      const purpose = purposeOf(entry);
      return !isForSeat(purpose, seat) && this.#homeOf(purpose) ? key : [];
    });
  }

  #takeWaiting(from: StoredText): void {
    const { set, format } = this.#around;
    from.read(format);
    const entries = from.entries(format);
    const purposeOf = purposesOf(set, entries.values());
    const waiting = [...entries].filter(([, { waits }]) => waits);
    for (const place of this.#places) {
      const own = waiting.filter(([, entry]) => place === this.#homeOf(purposeOf(entry)));
      if (!own.length || place.text === from) continue;
      // What a seat has of its own gives way only to the player who has it now. Anybody else keeps their change.
      const held: Entries<Entry> = this.texts.includes(from) ? new Map() : place.text.entries(format);
      const taken = own.filter(([key]) => !held.has(key));
      place.text.write(new Map(taken.map(([key, entry]) => [key, { ...entry, waits: undefined }])), format);
      const rest = own.map(
        ([key, entry]) => [key, held.has(key) ? { ...entry, waits: false } : undefined] as const,
      );
      if (!place.text.unwritable) from.write(new Map(rest), format);
    }
  }
}
