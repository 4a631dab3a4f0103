import { withParts, type Binding } from '../../defined/binding';
import { fullName } from '../../defined/controls';
import { bareId, stableId } from '../../defined/ids';
import { withId } from '../edits';
import type { DefaultBinding, Defaults, Entry } from '../overridesFormat';
import type { SavedAction, SavedSet } from '../owners';
import { fromSavedBinding, toSavedBinding } from '../savedBinding';
import type { Steps } from '../Steps';
import { ActionFinder, type FoundAction, type Names } from './ActionFinder';
import { formerIdsOf, onlyBindingsOfKind } from './formerIds';
import { groupByKey } from '../../defined/groupByKey';
import { lockOutsAmong } from './lockOuts';
import { pairBindings } from './pairBindings';
import { chosenPaths, refit } from './refit';

/** An entry, and the action that it is for. A setting of the whole set has none, nor has an entry whose action is gone. */
export interface Match {
  readonly entry: Entry;
  readonly action: SavedAction | undefined;
  /** Why it must not be applied, although its binding is there. */
  readonly refusal?: string;
}

/** Rewrites saved entries for this version of the game. It changes nothing in the set. */
export class EntryMatcher {
  readonly #set: SavedSet;
  readonly #steps: Steps;
  readonly #defaults = new Map<SavedAction, Defaults>();
  readonly #formerIds = new Map<string, ReadonlyMap<string, Binding | undefined>>();
  #builtFinder: ActionFinder | undefined;
  #owners: ReadonlyMap<string, SavedAction | undefined> | undefined;

  constructor(set: SavedSet, steps: Steps) {
    this.#set = set;
    this.#steps = steps;
  }

  /** Most sets and players never have an override, so this is not built as they start. */
  get #finder(): ActionFinder {
    this.#builtFinder ??= new ActionFinder(this.#set);
    return this.#builtFinder;
  }

  /** The fields by which an entry names its action, now and after an update. */
  addressOf(action: SavedAction): Pick<Entry, 'action' | 'actionId' | 'defaults'> {
    return { action: fullName(action), actionId: action.id, defaults: this.#defaultsOf(action) };
  }

  /** An entry that fits nothing stays as it is. One that a newer entry has replaced is left out. */
  match(entries: readonly Entry[]): Match[] {
    const namesIn = namesInText(entries, this.#set);
    const groups = groupsOf(entries.map((entry) => this.#withAction(entry, namesIn(entry)))).map((group) => {
      const matches = this.#matchGroup(group, namesIn);
      const isUnchanged = ({ entry }: Match, i: number): boolean =>
        entry.id === group[i]?.id && entry.actionId === group[i].actionId;
      return { matches, isPresent: matches.every(isUnchanged) };
    });
    const targetOf = ({ entry }: Match): string => JSON.stringify([entry.actionId, entry.id, entry.option]);
    const taken = new Set<string>();
    for (const group of [...groups].sort((a, b) => Number(b.isPresent) - Number(a.isPresent))) {
      group.matches = group.matches.filter((match) => !match.action || !taken.has(targetOf(match)));
      for (const match of group.matches) if (match.action) taken.add(targetOf(match));
    }
    return groups.flatMap(({ matches }) => matches);
  }

  #defaultsOf(action: SavedAction): Defaults {
    const defaults = this.#defaults.get(action) ?? {
      ...this.#finder.namesOf(action),
      bindings: action.overrides.plan.bindings.map(toDefaultBinding),
    };
    this.#defaults.set(action, defaults);
    return defaults;
  }

  /** Unity's entries have no id for the action. It goes by the id of the binding, and we fall back on the name. */
  #withAction(entry: Entry, names: Names): Entry {
    if (entry.actionId || !entry.id) return entry;
    const named = this.#finder.find(entry, names);
    const own = named?.isInOtherMap ? undefined : named?.action;
    const action = own?.overrides.lookUp(entry.id) ? own : (this.#ownerOf(entry.id) ?? own);
    return action ? { ...entry, action: fullName(action), actionId: action.id } : entry;
  }

  /** The action with this binding, unless the game has written its id in several. */
  #ownerOf(id: string): SavedAction | undefined {
    this.#owners ??= ownersOf(this.#set);
    return this.#owners.get(bareId(id));
  }

  /** The entries of a group were saved for one action, by one version of the game. */
  #matchGroup(group: readonly Entry[], namesIn: (entry: Entry) => Names): Match[] {
    const [{ defaults }] = group;
    const found = this.#finder.find(group[0], defaults ?? namesIn(group[0]));
    const fitted =
      found && (defaults ? this.#fit(group, found.action, defaults) : this.#fitUndated(group, found));
    if (!fitted) return group.map((entry) => ({ entry, action: undefined }));
    const { action } = found;
    const ids = new Map([
      ['', ''],
      ...fitted.ids,
      ...fitted.entries.flatMap((entry) => this.#idsIn(entry, fitted.ids)),
    ]);
    return fitted.entries.map((entry) => {
      if (fitted.lockOuts?.has(entry))
        return { entry, action, refusal: 'it would leave the action without a control' };
      const id = ids.get(entry.id);
      if (id === undefined) return { entry, action };
      const shares = defaults ? entry.shares : 'unknown';
      return { entry: { ...entry, ...this.addressOf(action), id, shares }, action };
    });
  }

  #fit(group: readonly Entry[], action: SavedAction, { bindings }: Defaults): Fitted {
    const now = this.#defaultsOf(action).bindings;
    const pairs = pairBindings(bindings, now, chosenPaths(group), this.#set);
    const entries = refit(group, pairs);
    return {
      entries,
      lockOuts: lockOutsAmong(entries, pairs, bindings, now, this.#set),
      ids: new Map([...pairs].map(([before, now]) => [before.id, now.id])),
    };
  }

  /** Without the old defaults, only a binding that is known by its id shows that a map was renamed, and not removed. */
  #fitUndated(entries: readonly Entry[], { action, isInOtherMap }: FoundAction): Fitted | undefined {
    const { overrides } = action;
    const own = new Set(
      entries.flatMap((entry) => this.#idsIn(entry, new Map([[entry.id, entry.id]]))).map(([id]) => id),
    );
    const ofPlan = entries.filter(({ id, replace }) => id && (replace || !own.has(id)));
    const known = new Map<string, Binding>();
    const taken = new Set<Binding>();
    const pair = (id: string, binding: Binding | undefined): void => {
      if (!binding || known.has(id) || taken.has(binding)) return;
      known.set(id, binding);
      taken.add(binding);
    };
    const unknown = (): Entry[] => ofPlan.filter(({ id }) => !known.has(id));
    for (const { id } of ofPlan) pair(id, overrides.planned(overrides.lookUp(id)?.id ?? ''));
    for (const entry of unknown()) pair(entry.id, this.#formerIdsOf(action, entry)?.get(entry.id));
    if (isInOtherMap && !known.size) return undefined;
    const named = unknown().filter((entry) => entry.action);
    for (const [id, binding] of onlyBindingsOfKind(action, named, taken)) pair(id, binding);
    return { entries, ids: new Map([...known].map(([id, binding]) => [id, binding.id])) };
  }

  #formerIdsOf(
    action: SavedAction,
    { action: name = '', actionId }: Entry,
  ): ReadonlyMap<string, Binding | undefined> | undefined {
    if (actionId !== action.id && actionId !== stableId(name.toLowerCase())) return undefined;
    const ids = this.#formerIds.get(action.id + actionId) ?? formerIdsOf(action, actionId);
    this.#formerIds.set(action.id + actionId, ids);
    return ids;
  }

  /** The old and new ids of a binding that the player has added, and of the parts of one that they have added or replaced. */
  #idsIn({ id, add, replace }: Entry, ids: ReadonlyMap<string, string>): [before: string, now: string][] {
    const [whole, newId] = add ? [add, id] : [replace, ids.get(id)];
    if (!whole || newId === undefined) return [];
    try {
      const input = fromSavedBinding(whole, this.#steps, this.#set.controls);
      const [before, now] = [id, newId].map((each) => withParts([withId(input, each)]));
      return before.map((each, i) => [each.id, now[i].id]);
    } catch {
      // Loading meets the same error, and reports it.
      return [];
    }
  }
}

/** Entries that fit the present bindings but for their ids, and the present id for each old one. */
interface Fitted {
  readonly entries: readonly Entry[];
  readonly ids: ReadonlyMap<string, string>;
  readonly lockOuts?: ReadonlySet<Entry>;
}

function toDefaultBinding(binding: Binding): DefaultBinding {
  const { id, composite, parts } = binding;
  return { id, ...toSavedBinding(binding), parts: composite && parts.map(toDefaultBinding) };
}

function ownersOf({ allActions }: SavedSet): Map<string, SavedAction | undefined> {
  const owners = new Map<string, SavedAction | undefined>();
  for (const action of allActions) {
    const written = action.definition.bindings.flatMap(
      (input) => (typeof input === 'object' && input?.id) || [],
    );
    const ids = [...withParts(action.overrides.plan.bindings).map(({ id }) => id), ...written];
    for (const id of new Set(ids.map(bareId))) owners.set(id, owners.has(id) ? undefined : action);
  }
  return owners;
}

function groupsOf(entries: readonly Entry[]): Entry[][] {
  const versions = [...new Set(entries.map(({ defaults }) => defaults))];
  const indices = new Map(versions.map((defaults, index) => [defaults, index]));
  const keyOf = ({ action, actionId, defaults }: Entry): string =>
    JSON.stringify([action, actionId, indices.get(defaults)]);
  return [...groupByKey(entries.map((entry) => [keyOf(entry), entry])).values()];
}

/** For a text without defaults: what its own entries show of the maps that there were. */
function namesInText(entries: readonly Entry[], { controls }: SavedSet): (entry: Entry) => Names {
  const nameIn = (full = ''): string => full.slice(full.indexOf('/') + 1);
  const fullNames = [...new Set(entries.flatMap(({ action }) => action ?? []))];
  const maps = controls.plans
    .map(({ name }) => name)
    .filter((map) => fullNames.some((each) => each.startsWith(`${map}/`)));
  const namesakes = groupByKey(fullNames.map((full) => [nameIn(full), full.split('/')[0]]));
  return ({ action }) => ({
    maps,
    mapHash: '',
    namesakes: namesakes.get(nameIn(action)) ?? [],
    heirs: [],
    formerly: [],
  });
}
