// 0.1.0 kept a player's overrides under their index. A seat that has nothing starts from a copy of such an older text,
// which stays as it is. It gets a mark beside it, so that the next pad or profile does not start from it too.
import type { Entry } from '../../actions/saved/overridesFormat';
import { kindOf } from '../../devices/paths/deviceKinds';
import type { Format } from '../../storage/entries';
import { storageOr, type StoredText, type StoringEvent, type TextStorage } from '../../storage/StoredText';
import { visitOf } from '../../storage/Visit';
import type { Place } from './OverridePlaces';
import { isForAnySeat, isForSeat, purposesOf } from './purposes';
import type { StoreOwner } from './Seating';
import type { Seat } from './seats';

/** The indices that are searched. */
const MAX_PLAYERS = 8;

/** One store, under one profile or none. */
export interface StoreContext {
  readonly owner: StoreOwner;
  readonly storage: TextStorage | undefined;
  readonly format: Format<Entry>;
  /** The store's key, and that key with the profile if there is one. */
  readonly key: string;
  readonly base: string;
}

/** An older text that a seat may start from. */
interface Source {
  readonly text: StoredText;
  /** Whether it was this player's, if the order of joining is as it was. */
  readonly isOwn: boolean;
  /** The key of the mark, and the name that is put there. */
  readonly mark: readonly [key: string, taker: string];
}

/**
 * Fills a place that has nothing from the first older text that fits it. `counterparts` are the seats that the owner
 * would have with another `by`. Gives the failure if the owner's own older text cannot be read.
 */
export function inherit(place: Place, counterparts: readonly Seat[], context: StoreContext): StoringEvent[] {
  const { format, storage, key, base } = context;
  const { text } = place;
  if (text.key === indexKeyOf(context) || text.unreadable || (text.text !== null && base === key)) return [];
  for (const source of sourcesOf(place, counterparts, context)) {
    if (source.text.unreadable && source.isOwn && text.text === null) return [source.text.unreadable];
    // A profile that has a text marks the source too, since 0.1.0 copied it without a mark.
    if (!fits(source, place.seat, context) || !claim(...source.mark, storage) || text.text !== null) continue;
    claim(`${source.text.key}/taken`, source.mark[1], storage);
    text.write(source.text.entries(format), format);
    break;
  }
  return [];
}

function sourcesOf({ seat, text }: Place, counterparts: readonly Seat[], context: StoreContext): Source[] {
  const { owner, storage, format, key, base } = context;
  const sourceAt = (at: string, isOwn: boolean): Source => {
    const older = visitOf(owner.input).textAt(at, storage);
    older.read(format);
    return { text: older, isOwn, mark: [`${at}/taken/${String(seat.group ?? seat.kinds)}`, text.key] };
  };
  const byIndex = sourceAt(indexKeyOf(context), true);
  if (base !== key) {
    // A set without a profile still saves under the store's key, and that is not a new profile's to start from.
    const isOld = owner.index !== undefined || !byIndex.text.text?.includes('"defaults":');
    // Whoever else has taken it may be the same person, so a profile must be the first.
    const first: Source = { ...byIndex, mark: [`${byIndex.text.key}/taken`, base] };
    return [...(text.key === base ? [] : [sourceAt(base, true)]), ...(isOld ? [first] : [])];
  }

  const alike = counterparts.filter(({ kinds = [] }) => kinds.some((kind) => seat.kinds?.includes(kind)));
  const nearer = [seat.partOf ?? [], alike.map(({ path }) => path)]
    .flat()
    .map((path) => sourceAt(key + path, true));
  // With two pads about, another index is likely to be the other pad's, unless this one was another device's.
  const pads = owner.input.devices.filter(({ shape }) => kindOf(shape) === 'pad');
  const isRival = !!seat.kinds?.includes('pad') && pads.length > 1 && byIndex.text.text === null;
  const indices = owner.index === undefined || isRival ? [] : [...Array(MAX_PLAYERS).keys()];
  return [...nearer, byIndex, ...indices.map((index) => sourceAt(`${key}/${index}`, false))];
}

function indexKeyOf({ owner: { index }, key }: StoreContext): string {
  return index === undefined ? key : `${key}/${index}`;
}

/** Whether it has a binding for the seat or, if it is the owner's own, for no other. */
function fits({ text, isOwn }: Source, seat: Seat, { owner, format }: StoreContext): boolean {
  const entries = [...text.entries(format).values()].filter(({ waits }) => isOwn || waits === undefined);
  const purposes = entries.map(purposesOf(owner.live, entries));
  const isForIt = !seat.kinds || purposes.some((purpose) => isForSeat(purpose, seat));
  return entries.length > 0 && (isForIt || (isOwn && purposes.every(isForAnySeat)));
}

/** Whether the mark was free, or is the taker's: one whose copy could not be saved comes back for it. */
function claim(mark: string, taker: string, storage: TextStorage | undefined): boolean {
  try {
    const holder = storageOr(storage).getItem(mark);
    if (holder === null) storageOr(storage).setItem(mark, taker);
    return holder === null || holder === taker;
  } catch {
    // The copy cannot be saved either, and the controls screen says so.
    return true;
  }
}
