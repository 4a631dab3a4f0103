import {
  combineLatest,
  distinctUntilChanged,
  isObservable,
  map,
  of,
  startWith,
  switchMap,
  takeUntil,
  type Observable,
} from 'rxjs';
import { describeValue } from '../checks/describeValue';
import { isDev } from '../checks/dev';
import type { ActionSet } from '../actions/running/ActionSet';
import { withParts } from '../actions/defined/binding';
import { keyOfEntry, readEntries, writeEntries, type Entry } from '../actions/saved/overridesFormat';
import { type UnmatchedOverride } from '../actions/saved/SavedOverrides';
import { bareId } from '../actions/defined/ids';
import { checkChoice, checkHas } from '../checks/check';
import { checkOptions } from '../checks/options';
import {
  keepStored,
  storageLocation,
  type StorageLocation,
  type Storable,
  type StoringEvent,
  type TextStorage,
} from '../storage/keepStored';
import { warnIfUnsubscribed } from '../storage/warnings';
import { endOf } from '../time/endOf';
import { byScheme, inheriting } from './overridePlaces';

/** What {@link storeOverrides} did, or could not do. */
export type StoreEvent =
  { readonly type: 'loaded'; readonly unmatched: readonly UnmatchedOverride[] } | StoringEvent;

/** Options of {@link storeOverrides}. */
export interface StoreOptions {
  /** Default: `localStorage`. */
  readonly storage?: TextStorage;
  /** Keeps them under this name, such as an account's id, and not by the player's index. A stream switches them. */
  readonly profile?: string | Observable<string>;
  /** With `'scheme'`, whoever plays with a scheme gets its overrides. Default `'index'`. */
  readonly by?: 'index' | 'scheme';
}

/**
 * While subscribed, keeps the overrides of a set or player in `localStorage`: loads them at once, saves each change,
 * and follows other tabs. A player's key is `key/index`. What could not be read is never overwritten: the game goes
 * on without saving, until that entry is removed.
 *
 * ```ts
 * storeOverrides(player, 'my-game', { by: 'scheme' }).subscribe((event) => console.log(event.type));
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
  const { storage, profile, by = 'index' } = options;
  const { schemes } = owner.controls;
  checkChoice('storeOverrides: by', by, ['index', 'scheme']);
  if (by === 'scheme' && !schemes.length)
    throw new Error('storeOverrides: these controls have no schemes to store by');
  const byIndex = storageLocation(owner.index === undefined ? key : `${key}/${owner.index}`, storage);

  const placeOf = (name: string | undefined, schemeName: string | undefined): StorageLocation => {
    const base = name === undefined ? key : `${key}/profile/${encodeURIComponent(name)}`;
    const whole = name === undefined ? byIndex : inheriting(storageLocation(base, storage), byIndex);
    if (by === 'index') return whole;
    const places = schemes.map((scheme) => {
      const place = storageLocation(`${base}/scheme/${encodeURIComponent(scheme.name)}`, storage);
      return [scheme, inheriting(place, whole)] as const;
    });
    const active = schemes.find((scheme) => scheme.name === schemeName) ?? schemes[0];
    return byScheme(owner.allActions, new Map(places), active);
  };

  const scheme$ = owner.bindingsChanged$.pipe(
    startWith(undefined),
    map(() => (by === 'scheme' ? owner.scheme : undefined)),
    distinctUntilChanged(),
  );
  const ended$ = endOf(owner.bindingsChanged$);
  const profile$ = isObservable(profile) ? profile.pipe(distinctUntilChanged()) : of(profile);
  const stored$ = combineLatest([profile$.pipe(takeUntil(ended$)), scheme$]).pipe(
    switchMap(([name, scheme], index) => keepStored(storableOf(owner, index > 0), placeOf(name, scheme))),
  );
  if (isDev() && process.env.NODE_ENV !== 'production')
    return warnIfUnsubscribed('storeOverrides', storableOf(owner, false), stored$);
  return stored$;
}

/**
 * If nothing is stored, the current overrides stay. With `replaces`, as after a switch of profile, they are cleared.
 */
function storableOf(owner: ActionSet, replaces: boolean): Storable<StoreEvent> {
  /** Fills in the action of an entry in Unity's format, which names only the binding. */
  const withOwner = (entry: Entry): Entry => {
    if (entry.actionId || !entry.id) return entry;
    for (const { id: actionId, overrides } of owner.allActions) {
      const binding = withParts(overrides.plan.bindings).find(({ id }) => bareId(id) === bareId(entry.id));
      if (binding) return { ...entry, actionId, id: binding.id };
    }
    return entry;
  };
  return {
    changes$: owner.bindingsChanged$,
    save: () => owner.saveOverrides(),
    load(text: string | null): StoreEvent {
      return { type: 'loaded', unmatched: text === null && !replaces ? [] : owner.loadOverrides(text ?? '') };
    },
    split: (text) =>
      new Map(
        readEntries(text)
          .map(withOwner)
          .map((entry) => [keyOfEntry(entry), entry]),
      ),
    join: (entries) => writeEntries([...entries.values()] as Entry[]),
  };
}
