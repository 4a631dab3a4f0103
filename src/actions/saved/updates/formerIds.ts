// Texts of 0.1.0 and of Unity do not say what the defaults were. But a derived id is a hash of them, so a guess at what
// a binding was like can be checked.
import { kindsAt, shapesAt } from '../../../devices/paths/deviceKinds';
import { leavesOf, toBindings, withParts, type Binding, type BindingInput } from '../../defined/binding';
import type { Entry } from '../overridesFormat';
import type { SavedAction } from '../owners';
import { pathsIn } from '../savedBinding';

/**
 * The planned bindings and parts, by the ids that they had in an action with the id `actionId`: as they are, before they
 * got an interaction, a processor or a scheme, or before one part of a composite changed.
 */
export function formerIdsOf(action: SavedAction, actionId: string): Map<string, Binding | undefined> {
  const { bindings } = action.overrides.plan;
  const guessed = new Map<string, Binding | undefined>();
  for (const binding of bindings) {
    const now = withParts([binding]);
    for (const former of [...withFewerSteps(binding), ...withAnotherPart(action, binding)]) {
      for (const [i, { id }] of withParts(toBindings([toInput(former)], actionId)).entries())
        guessed.set(id, !guessed.has(id) || guessed.get(id) === now[i] ? now[i] : undefined);
    }
  }
  const all = withParts(bindings);
  const unchanged = withParts(toBindings(bindings.map(toInput), actionId));
  return new Map([...guessed, ...unchanged.map(({ id }, i) => [id, all[i]] as const)]);
}

/**
 * For entries whose ids fit nothing: the binding that each must mean, because it is the only one of the chosen control's
 * kind of device that is not `taken`, and no other entry could mean it.
 */
export function onlyBindingsOfKind(
  { overrides, set }: SavedAction,
  entries: readonly Entry[],
  taken: ReadonlySet<Binding>,
): [id: string, Binding][] {
  const { bindings } = overrides.plan;
  const free = bindings.flatMap(leavesOf).filter((leaf) => !taken.has(leaf));
  const kindsOf = (path = ''): string[] => kindsAt(path, set.layouts);
  const idsByKind = new Map<string, Set<string>>();
  for (const { id, path, replace } of entries) {
    const [kind] = kindsOf(path ?? pathsIn(replace).at(0));
    if (kind) idsByKind.set(kind, (idsByKind.get(kind) ?? new Set<string>()).add(id));
  }
  return [...idsByKind].flatMap(([kind, ids]): [string, Binding][] => {
    const fitting = free.filter(({ path }) => kindsOf(path).includes(kind));
    const isSure = ids.size === 1 && fitting.length === 1 && bindings.includes(fitting[0]);
    return isSure ? [[[...ids][0], fitting[0]]] : [];
  });
}

function withFewerSteps(binding: Binding): Binding[] {
  const beginnings = <T>(list: readonly T[]): T[][] => [[], ...list.map((_, i) => list.slice(0, i + 1))];
  return beginnings(binding.interactions).flatMap((interactions) =>
    beginnings(binding.processors).flatMap((processors) =>
      beginnings(binding.schemes).map((schemes) => ({ ...binding, interactions, processors, schemes })),
    ),
  );
}

function withAnotherPart({ set }: SavedAction, binding: Binding): Binding[] {
  return binding.parts.flatMap((part) => {
    const [device] = part.path.split('/');
    const names = [...(shapesAt(part.path, set.layouts).at(0)?.nodes.values() ?? [])].map(({ name }) => name);
    return names.map((name) => ({
      ...binding,
      parts: binding.parts.map((each) => (each === part ? { ...part, path: `${device}/${name}` } : each)),
    }));
  });
}

/** Without its id, so that one is derived. */
function toInput({ name, path, schemes, interactions, processors, composite, parts }: Binding): BindingInput {
  const options = { name, schemes, interactions, processors };
  if (!composite) return { ...options, path };
  return { ...options, composite, parts: parts.map((part) => [part.name, toInput(part)]) };
}
