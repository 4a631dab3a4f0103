import { countUp, freezeBinding, withParts, type Binding, type BindingInput } from './binding';
import type { ActionDefinition } from './definition';
import { bareId, scopedId, stableId } from './ids';

export interface ActionPlan {
  readonly name: string;
  readonly id: string;
  readonly definition: ActionDefinition;
  readonly bindings: readonly Binding[];
}

export interface MapPlan {
  readonly name: string;
  readonly id: string;
  readonly actions: readonly ActionPlan[];
}

/**
 * Gives each map, action and binding an id that nothing else has. An id that the game has written stays with the first
 * that has it. One that was derived is kept only if nothing else has it too, so that the order does not matter.
 */
export function withUniqueIds(maps: readonly MapPlan[], mapIds: readonly (string | undefined)[]): MapPlan[] {
  const counts = new Map<string, number>();
  const actions = maps.flatMap((map) => map.actions);
  const bindings = actions.flatMap((action) => action.bindings);
  for (const { id } of [...maps, ...actions, ...withParts(bindings)]) countUp(counts, bareId(id));

  const taken = new Set<string>();
  const unique = (id: string, isWritten: boolean, otherwise: () => string): string => {
    const keepsIt = isWritten ? !taken.has(bareId(id)) : counts.get(bareId(id)) === 1;
    let free = keepsIt ? id : otherwise();
    if (!keepsIt)
      for (let n = 0; taken.has(free) || counts.has(free); n++) free = stableId(free + taken.size + n);
    taken.add(bareId(free));
    return free;
  };
  const uniqueBinding = (binding: Binding, input: BindingInput | undefined, actionId: string): Binding => {
    const written = typeof input === 'object' ? input : undefined;
    const inputs = written && 'parts' in written ? written.parts : [];
    const id = unique(binding.id, written?.id === binding.id, () => scopedId(actionId, binding.id));
    const parts = binding.parts.map((part, i) => uniqueBinding(part, inputs[i]?.[1], actionId));
    return freezeBinding({ ...binding, id, parts });
  };
  const uniqueAction = (action: ActionPlan, map: string): ActionPlan => {
    const { name, definition } = action;
    const id = unique(action.id, !!definition.options.id, () => stableId(JSON.stringify([map, name])));
    const own = action.bindings.map((binding, i) => uniqueBinding(binding, definition.bindings[i], id));
    return { ...action, id, bindings: own };
  };
  return maps.map(({ name, id, actions: own }, i) => ({
    name,
    id: unique(id, !!mapIds[i], () => stableId(JSON.stringify([name]))),
    actions: own.map((action) => uniqueAction(action, name)),
  }));
}
