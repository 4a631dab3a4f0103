import { kindsAmong, type DeviceKind } from '../../../devices/paths/deviceKinds';
import type { DefaultBinding, Entry, SavedBinding } from '../overridesFormat';
import type { SavedSet } from '../owners';
import { pathsIn } from '../savedBinding';

/** The removals that left the player a binding on that kind of device, which an update has since taken away. */
export function lockOutsAmong(
  entries: readonly Entry[],
  pairs: ReadonlyMap<DefaultBinding, DefaultBinding>,
  before: readonly DefaultBinding[],
  now: readonly DefaultBinding[],
  { layouts }: SavedSet,
): Set<Entry> {
  const removals = new Map(
    entries.filter(({ remove, path }) => remove ?? path === '').map((entry) => [entry.id, entry]),
  );
  const removed = before.filter(({ id }) => removals.has(id));
  if (!removed.length) return new Set();
  const kindsOf = (bindings: readonly (SavedBinding | undefined)[]): DeviceKind[] =>
    kindsAmong(bindings.flatMap(pathsIn), layouts);
  const removedNow = new Set(removed.map((binding) => pairs.get(binding)));
  const left = kindsOf([
    ...now.filter((binding) => !removedNow.has(binding)),
    ...entries.map(({ add }) => add),
  ]);
  const lost = kindsOf(before.filter(({ id }) => !removals.has(id))).filter((kind) => !left.includes(kind));
  const needed = removed.filter((binding) =>
    kindsOf([pairs.get(binding)]).some((kind) => lost.includes(kind)),
  );
  return new Set(needed.flatMap(({ id }) => removals.get(id) ?? []));
}
