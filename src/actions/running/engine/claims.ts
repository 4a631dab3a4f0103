import { isModifier } from '../../../devices/layouts/keyCodes';
import { isWildcard } from '../../../devices/paths/paths';
import type { Claim } from '../../../devices/state/Claim';
import type { Watch } from '../../../devices/state/Watch';
import type { Binding } from '../../defined/binding';
import type { ActionDefinition } from '../../defined/definition';

/** What a binding or a part asks of the browser for its controls. */
export function claimOf({ options }: ActionDefinition, { path }: Binding): Claim {
  if (isWildcard(path)) return { kind: 'wildcard' };
  return { kind: options.underCtrl ? 'underCtrl' : 'binding' };
}

/** A chord claims its last control only while its modifiers are held. `parts` has the part that each watch feeds. */
export function narrowToChord(
  partNames: readonly string[],
  watches: readonly Watch[],
  parts: readonly Binding[],
): void {
  const watchesOf = (name: string): Watch[] => watches.filter((_, i) => parts[i].name === name);
  const modifierWatches = partNames.slice(0, -1).map(watchesOf);
  const modifiers = modifierWatches
    .map((each) => each.flatMap(modifierKeysOf))
    .filter(({ length }) => length);
  for (const watch of modifierWatches.flat()) watch.claim = { kind: 'modifier' };
  for (const watch of watchesOf(partNames[partNames.length - 1]))
    watch.claim &&= { kind: watch.claim.kind, modifiers };
}

function modifierKeysOf({ control: { device, node } }: Watch): string[] {
  return node.slots.map((slot) => device.shape.slots[slot].name).filter(isModifier);
}
