import { leavesOf, schemesOf } from '../../actions/defined/binding';
import type { Entry } from '../../actions/saved/overridesFormat';
import type { SavedSet } from '../../actions/saved/owners';
import { pathsIn } from '../../actions/saved/savedBinding';
import { sameName } from '../../devices/layouts/layouts';
import { kindsAmong, type DeviceKind } from '../../devices/paths/deviceKinds';
import type { Seat } from './seats';

/** What the binding of an entry is played with. An option of an action or of the whole set has neither. */
export interface Purpose {
  readonly kinds: readonly DeviceKind[];
  readonly schemes: readonly string[];
}

/** Gives a function that tells what each of these entries is for. */
export function purposesOf(set: SavedSet, all: Iterable<Entry>): (entry: Entry) => Purpose {
  const actions = new Map(set.allActions.map((action) => [action.id, action]));
  const added = new Map([...all].flatMap(({ id, add }) => (add ? [[id, add] as const] : [])));
  return ({ actionId = '', id, path = '', add = added.get(id), replace }) => {
    const overrides = actions.get(actionId)?.overrides;
    const planned = overrides?.planned(id);
    const parent = planned && overrides?.plan.bindings.find(({ parts }) => parts.includes(planned));
    const ofDefault = kindsAmong(
      planned ? leavesOf(planned).map((leaf) => leaf.path) : pathsIn(add),
      set.layouts,
    );
    const chosen = kindsAmong([path, ...pathsIn(replace)], set.layouts);
    return {
      kinds: ofDefault.length === 1 || !chosen.length ? ofDefault : chosen,
      schemes: planned ? schemesOf(planned, parent) : [add?.schemes ?? []].flat().map(String),
    };
  };
}

export function isForSeat({ kinds, schemes }: Purpose, seat: Seat): boolean {
  if (seat.group !== undefined && schemes.length)
    return schemes.some((name) => sameName(name, seat.group ?? ''));
  return kinds.some((kind) => seat.kinds?.includes(kind));
}

export function isForAnySeat({ kinds, schemes }: Purpose): boolean {
  return !kinds.length && !schemes.length;
}
