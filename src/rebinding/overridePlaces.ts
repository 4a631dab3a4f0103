import { merge } from 'rxjs';
import type { Action } from '../actions/running/Action';
import { leavesOf, withParts, type Binding } from '../actions/defined/binding';
import { withId } from '../actions/saved/edits';
import { fromSavedBinding } from '../actions/saved/savedBinding';
import { readEntries, writeEntries, type Entry } from '../actions/saved/overridesFormat';
import type { Scheme } from '../actions/defined/schemes';
import { Steps } from '../actions/saved/Steps';
import type { StorageLocation } from '../storage/keepStored';
import { isForScheme } from './kinds';

/** Wraps a storage place so that, while it is empty, it is filled with a copy of `older`. `older` is not changed. */
export function inheriting(place: StorageLocation, older: StorageLocation): StorageLocation {
  const read = (): string | null => {
    const own = place.read();
    const inherited = own === null ? older.read() : null;
    if (inherited === null) return own;
    try {
      readEntries(inherited);
      place.write(inherited);
    } catch {
      // Loading or the next save meets the same error, and reports it.
    }
    return inherited;
  };
  return { ...place, read };
}

/**
 * Keeps each override in the place of the scheme that its binding is for, so that a pad can be rebound from the
 * keyboard. What is for no single scheme, such as a dead zone, goes with the active one.
 */
export function byScheme(
  actions: readonly Action[],
  places: ReadonlyMap<Scheme, StorageLocation>,
  active: Scheme,
): StorageLocation {
  const entriesAt = (place: StorageLocation): Entry[] => readEntries(place.read() ?? '');
  const belongsTo =
    (scheme: Scheme, all: readonly Entry[]) =>
    (entry: Entry): boolean => {
      const schemes = [...places.keys()].filter((each) => isFor(each, entry, all, actions));
      return scheme === (schemes.includes(active) ? active : (schemes.at(0) ?? active));
    };
  return {
    key: places.get(active)?.key ?? '',
    written$: merge(...[...places.values()].map(({ written$ }) => written$)),
    read() {
      if ([...places.values()].every((place) => place.read() === null)) return null;
      const stored = [...places].map(([scheme, place]) => ({ scheme, entries: entriesAt(place) }));
      return writeEntries(
        stored.flatMap(({ scheme, entries }) => entries.filter(belongsTo(scheme, entries))),
      );
    },
    write(text) {
      const all = readEntries(text);
      for (const [scheme, place] of places) {
        const stored = entriesAt(place);
        const kept = stored.filter((entry) => !belongsTo(scheme, stored)(entry));
        // Entries of other schemes in the active place are only inherited copies, so they are dropped.
        const next = writeEntries([
          ...(scheme === active ? [] : kept),
          ...all.filter(belongsTo(scheme, all)),
        ]);
        if (next !== writeEntries(stored)) place.write(next);
      }
    },
  };
}

function isFor(scheme: Scheme, entry: Entry, all: readonly Entry[], actions: readonly Action[]): boolean {
  const action = actions.find(({ id }) => id === entry.actionId);
  if (!action) return false;
  const bindings = [
    ...action.overrides.plan.bindings,
    ...all.flatMap((each) => wholeBindingOf(each, action)),
  ];
  const parent = bindings.find((each) => withParts([each]).some(({ id }) => id === entry.id));
  const binding = parent && withParts([parent]).find(({ id }) => id === entry.id);
  return (
    !!binding && leavesOf(binding).some((leaf) => isForScheme(action, scheme, { ...leaf, id: '' }, parent))
  );
}

function wholeBindingOf({ id, actionId, add, replace }: Entry, action: Action): Binding[] {
  const saved = add ?? replace;
  try {
    if (!saved || actionId !== action.id) return [];
    const steps = new Steps(action.set.controls.extensions);
    const input = fromSavedBinding(saved, steps, action.set.controls);
    return [withId(input, id)];
  } catch {
    // It cannot be loaded either, and stays with the active scheme.
    return [];
  }
}
