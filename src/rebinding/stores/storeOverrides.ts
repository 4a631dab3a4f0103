import {
  NEVER,
  distinctUntilChanged,
  isObservable,
  map,
  merge,
  of,
  startWith,
  switchMap,
  type Observable,
} from 'rxjs';
import type { ActionSet } from '../../actions/running/ActionSet';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import { isSameEntry, keyOfEntry, writeEntries, type Entry } from '../../actions/saved/overridesFormat';
import type { UnmatchedOverride } from '../../actions/saved/SavedOverrides';
import type { DefaultConflict } from '../../actions/saved/updates/DefaultControls';
import { checkChoice, checkHas } from '../../checks/check';
import { describeValue } from '../../checks/describeValue';
import { isDev } from '../../checks/dev';
import { checkOptions } from '../../checks/options';
import type { Format } from '../../storage/entries';
import { keepStored, type Storable } from '../../storage/keepStored';
import type { StoredText, StoringEvent, TextStorage } from '../../storage/StoredText';
import { visitOf } from '../../storage/Visit';
import { warnIfUnsubscribed } from '../../storage/warnings';
import { inherit } from './inherit';
import { OverridePlaces, type Surroundings } from './OverridePlaces';
import { seatingOf, type StoreOwner } from './Seating';
import type { Seat } from './seats';

/** What {@link storeOverrides} did, or could not do. */
export type StoreEvent =
  | {
      readonly type: 'loaded';
      /** The saved overrides that fit nothing in this version of the game. They are kept. */
      readonly unmatched: readonly UnmatchedOverride[];
      /** The new defaults that have given way to the player's own choice. */
      readonly conflicts: readonly DefaultConflict[];
    }
  | StoringEvent;

/** Options of {@link storeOverrides}. */
export interface StoreOptions {
  /** Default: `localStorage`. */
  readonly storage?: TextStorage;
  /** Keeps them under this name, such as an account's id, on whichever device. A stream switches them. */
  readonly profile?: string | Observable<string>;
  /** What a player's overrides go with: their device, their scheme, or their index. Default `'device'`. */
  readonly by?: 'device' | 'scheme' | 'index';
}

/**
 * While subscribed, keeps the overrides of a set or player in `localStorage`: loads them at once, saves each change,
 * and follows other tabs. A player's go with their device. A change that cannot be saved lasts as long as the input,
 * and what could not be read is never overwritten.
 *
 * ```ts
 * storeOverrides(player, 'my-game').subscribe((event) => console.log(event.type));
 * ```
 */
export function storeOverrides(
  owner: ActionSet & { readonly index?: number },
  key: string,
  options: StoreOptions = {},
): Observable<StoreEvent> {
  checkHas('storeOverrides: owner', owner, 'allActions', 'a player, or what createActions() gives');
  checkOptions('storeOverrides', options, ['storage', 'profile', 'by']);
  if (typeof key !== 'string')
    throw new TypeError(`storeOverrides: key must be a string, not ${describeValue(key)}.`);
  const { profile, by = 'device' } = options;
  checkChoice('storeOverrides: by', by, ['device', 'scheme', 'index']);
  if (by === 'scheme' && !owner.controls.schemes.length)
    throw new Error('storeOverrides: these controls have no schemes to store by');

  const overrides = storableOf(owner.live as LiveActionSet);
  const profile$ = isObservable(profile) ? profile.pipe(distinctUntilChanged()) : of(profile);
  const places$ = profile$.pipe(switchMap((name) => placesOf(owner, key, name, options, overrides.format)));
  const stored$ = keepStored(overrides, places$);
  if (isDev() && process.env.NODE_ENV !== 'production')
    return warnIfUnsubscribed('storeOverrides', overrides, stored$);
  return stored$;
}

function storableOf(set: LiveActionSet): Storable<Entry, StoreEvent> {
  const byKey = (entries: readonly Entry[]): Map<string, Entry> =>
    new Map(entries.map((entry) => [keyOfEntry(entry), entry]));
  return {
    input: set.input,
    owner: set,
    format: {
      split: (text) => byKey(set.saved.read(text)),
      join: (entries) => writeEntries([...entries.values()]),
      isSame: isSameEntry,
    },
    changes$: set.bindingsChanged$,
    entries: () => byKey(set.saved.entries()),
    load(entries) {
      if (!entries) return { type: 'loaded', unmatched: [], conflicts: [] };
      const result = set.saved.load([...entries.values()]);
      set.relink();
      return { type: 'loaded', ...result };
    },
  };
}

/** The owner's places under one profile, or under none: at once, and whenever their seats change. */
function placesOf(
  owner: StoreOwner,
  key: string,
  profile: string | undefined,
  { storage, by = 'device' }: StoreOptions,
  format: Format<Entry>,
): Observable<OverridePlaces> {
  const base = profile === undefined ? key : `${key}/profile/${encodeURIComponent(profile)}`;
  const seating = seatingOf(owner, base, profile === undefined || by === 'scheme' ? by : 'nothing');
  const textOf = ({ path }: Seat): StoredText => visitOf(owner.input).textAt(base + path, storage);
  const isInUse = (seat: Seat): boolean => {
    textOf(seat).read(format);
    return textOf(seat).text !== null;
  };
  const around: Surroundings = {
    set: owner.live,
    format,
    isAlone: () => seating.isAlone,
    neighbours: () => seating.neighbours.map(textOf),
    inherit: (place) => inherit(place, seating.counterparts, { owner, storage, format, key, base }),
  };
  return merge(owner.bindingsChanged$, owner.players?.users.changes$ ?? NEVER).pipe(
    startWith(undefined),
    map(() => seating.update(isInUse)),
    distinctUntilChanged((a, b) => a.length === b.length && a.every(({ path }, i) => path === b[i].path)),
    map(
      (seats) =>
        new OverridePlaces(
          seats.map((seat) => ({ seat, text: textOf(seat) })),
          around,
        ),
    ),
  );
}
