import { sameName } from '../../../devices/layouts/layouts';
import { fullName } from '../../defined/controls';
import { bareId, stableId } from '../../defined/ids';
import type { MapPlan } from '../../defined/plans';
import type { Defaults, Entry } from '../overridesFormat';
import type { SavedAction, SavedSet } from '../owners';
import { groupByKey } from '../../defined/groupByKey';

/** The part of `Defaults` that is about names. */
export type Names = Omit<Defaults, 'bindings'>;

/** The action that an entry was saved for. `isInOtherMap` if it was found only by taking its map to be renamed. */
export interface FoundAction {
  readonly action: SavedAction;
  readonly isInOtherMap: boolean;
}

/** Finds the action that a saved name and id stand for in this version of the game. */
export class ActionFinder {
  readonly #maps: readonly string[];
  readonly #mapHashes: ReadonlyMap<string, string>;
  /** By their names, their former names and their ids, all in lower case. */
  readonly #index: ReadonlyMap<string, readonly SavedAction[]>;

  constructor({ allActions, controls }: SavedSet) {
    this.#maps = controls.plans.map(({ name }) => name);
    this.#mapHashes = hashesOf(controls.plans);
    this.#index = groupByKey(
      allActions.flatMap((action) => keysOf(action).map((key) => [key, action] as const)),
    );
  }

  /** What a later version needs, to tell this action from others of the same name. */
  namesOf(action: SavedAction): Names {
    const { map, name } = action;
    const others = this.#near(fullName(action), name).filter((other) => other !== action);
    const isFree = (former: string): boolean =>
      !this.#near(former).some((other) => isNamed(other, fullFormerName(action, former)));
    return {
      maps: this.#maps,
      mapHash: this.#mapHashes.get(map) ?? '',
      namesakes: others.filter((other) => other.map !== map && other.name === name).map((other) => other.map),
      heirs: others.filter((other) => wasNamed(other, fullName(action))).map((other) => other.name),
      formerly: formerNames(action).filter(isFree),
    };
  }

  /** `then` is what is known of the version that saved the entry. Gives nothing if two actions fit equally well. */
  find({ action: saved = '', actionId }: Entry, then: Names): FoundAction | undefined {
    const map = then.maps.find((each) => saved.startsWith(`${each}/`)) ?? saved.split('/')[0];
    const name = saved.slice(map.length + 1);
    const id = bareId(actionId ?? '');
    const near = this.#near(id, saved, name, ...then.formerly).filter(
      (action) => action.map === map || action.name !== name || !then.namesakes.includes(action.map),
    );
    const hasWrittenId = ({ definition }: SavedAction): boolean =>
      !!id && bareId(definition.options.id ?? '') === id;
    const isNewHeir = (action: SavedAction, former: string): boolean =>
      wasNamed(action, former) &&
      ![action.name, ...formerNames(action)].some((each) => then.heirs.includes(each));
    const found = firstToTell(near, [
      (action) => hasWrittenId(action) && fullName(action) === saved,
      (action) => hasWrittenId(action) && bareId(action.id) === id,
      (action) => isNewHeir(action, saved),
      (action) => fullName(action) === saved && bareId(action.id) === id,
      (action) => fullName(action) === saved,
      (action) => bareId(action.id) === id,
      // A derived id ignores the case of the name already, unless two actions differ in nothing else.
      (action) => (!id || !!action.definition.options.id) && isNamed(action, saved),
      (action) => then.formerly.some((former) => isNamed(action, fullFormerName({ map }, former))),
    ]);
    if (found.length) return found.length > 1 ? undefined : { action: found[0], isInOtherMap: false };

    // A map has been renamed if it is gone, and a new one has the action.
    const isGone = (each: string): boolean => !this.#maps.includes(each);
    if (!isGone(map)) return undefined;
    const moved = firstToTell(
      near.filter((action) => !then.maps.includes(action.map)),
      [(action) => isNewHeir(action, `${action.map}/${name}`), (action) => action.name === name],
    );
    // If two such maps are gone, or two are new, only one with the very same actions will do.
    const isInDoubt = moved.length > 1 || then.namesakes.some((each) => each !== map && isGone(each));
    const sure = moved.filter(
      (action) => !isInDoubt || (!!then.mapHash && this.#mapHashes.get(action.map) === then.mapHash),
    );
    return sure.length === 1 ? { action: sure[0], isInOtherMap: true } : undefined;
  }

  #near(...keys: readonly string[]): SavedAction[] {
    return [...new Set(keys.flatMap((key) => (key && this.#index.get(key.toLowerCase())) || []))];
  }
}

export function formerNames({ definition }: SavedAction): string[] {
  return [definition.options.formerly ?? []].flat();
}

function keysOf(action: SavedAction): string[] {
  const ids = [action.id, action.definition.options.id ?? ''].map(bareId);
  return [...ids, fullName(action), action.name, ...formerNames(action)].map((key) => key.toLowerCase());
}

/** By name, for the maps that have several actions, and not the same ones as another. */
function hashesOf(maps: readonly MapPlan[]): Map<string, string> {
  const hashes = maps.map(({ actions }) =>
    stableId(String(actions.map(({ name }) => name).sort())).slice(0, 8),
  );
  const isOwn = (i: number): boolean =>
    maps[i].actions.length > 1 && hashes.indexOf(hashes[i]) === hashes.lastIndexOf(hashes[i]);
  return new Map(maps.flatMap(({ name }, i) => (isOwn(i) ? [[name, hashes[i]] as const] : [])));
}

/** The actions that pass the first test that any of them passes. */
function firstToTell(
  actions: readonly SavedAction[],
  tests: readonly ((action: SavedAction) => boolean)[],
): SavedAction[] {
  return tests.map((test) => actions.filter(test)).find(({ length }) => length) ?? [];
}

function isNamed(action: SavedAction, name: string): boolean {
  return sameName(fullName(action), name);
}

function wasNamed(action: SavedAction, name: string): boolean {
  return formerNames(action).some((former) => sameName(fullFormerName(action, former), name));
}

/** A former name without a map is in the action's own. */
function fullFormerName({ map }: { readonly map: string }, former: string): string {
  return former.includes('/') ? former : fullName({ map, name: former });
}
