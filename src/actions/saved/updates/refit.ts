import { isChange, type DefaultBinding, type Entry, type SavedBinding } from '../overridesFormat';
import { typeOf } from './pairBindings';

/** The paths that the entries set, by the id of the binding or part. */
export function chosenPaths(entries: readonly Entry[]): Map<string, string> {
  return new Map(entries.flatMap(({ id, path }) => (path === undefined ? [] : [[id, path] as const])));
}

/** Rewrites an action's entries for what the game has since changed in the bindings that they override. Ids stay. */
export function refit(
  entries: readonly Entry[],
  pairs: ReadonlyMap<DefaultBinding, DefaultBinding>,
): readonly Entry[] {
  const byId = new Map([...pairs].map((pair) => [pair[0].id, pair]));
  const hasNewDefault = ({ id }: Entry): boolean => byId.get(id)?.[0].path !== byId.get(id)?.[1].path;
  let refitted: readonly Entry[] = entries.filter((entry) => !entry.gaveWay || !hasNewDefault(entry));
  for (const [before, now] of pairs) {
    if (typeOf(before) !== typeOf(now)) refitted = asReplacement(refitted, before);
  }
  return refitted.map((entry) => {
    const pair = byId.get(entry.id);
    return entry.replace && pair ? { ...entry, replace: withNewSteps(entry.replace, ...pair) } : entry;
  });
}

/** Where a key has become a chord, or a chord a key, the controls that the player had replace the whole binding. */
function asReplacement(entries: readonly Entry[], before: DefaultBinding): readonly Entry[] {
  const ids = (before.parts ?? [before]).map(({ id }) => id);
  const own = entries.filter((entry) => ids.includes(entry.id) && !isChange(entry));
  if (!own.some(({ path }) => path) || entries.some(({ id, replace }) => replace && id === before.id))
    return entries;
  const chosen = chosenPaths(own);
  const withChosen = ({ id, parts, ...binding }: DefaultBinding): SavedBinding => ({
    ...binding,
    path: chosen.get(id) ?? binding.path,
    parts: parts?.map(withChosen),
  });
  const { action, actionId, defaults, shares, waits } = own[0];
  const others = entries.flatMap((entry) => {
    if (!own.includes(entry)) return entry;
    return (entry.interactions ?? entry.processors) === undefined ? [] : { ...entry, path: undefined };
  });
  return [
    { action, actionId, defaults, shares, waits, id: before.id, replace: withChosen(before) },
    ...others,
  ];
}

/** A replacement starts as a copy of the default. What the player has left as it was follows the game. */
function withNewSteps(replace: SavedBinding, before: DefaultBinding, now: DefaultBinding): SavedBinding {
  const copied = (['name', 'schemes', 'interactions', 'processors'] as const).filter(
    (field) => String(replace[field]) === String(before[field]),
  );
  return { ...replace, ...Object.fromEntries(copied.map((field) => [field, now[field]])) };
}
