import { withoutWarnings } from '../../checks/dev';
import { sameName } from '../../devices/layouts/layouts';
import type { Binding } from '../defined/binding';
import { fullName } from '../defined/controls';
import type { SavedAction, SavedSet } from './owners';
import { formatList } from '../../operators/support/named';
import { isChange, keyOfEntry, readEntries, writeEntries, type Entry } from './overridesFormat';
import { SetChanges } from './SetChanges';
import { Steps } from './Steps';

/** A saved override that could not be applied. It is kept in later saves until the overrides are reset. */
export interface UnmatchedOverride {
  /** The action's saved name: `map/action`. */
  readonly action: string;
  readonly id: string;
  readonly path: string | undefined;
  readonly reason: string;
}

/** A lone action can neither save nor load, so it gets `saved` only for its first option or edit. */
export interface SavingSet extends SavedSet {
  saved?: SavedOverrides;
}

/** Saves and loads the overrides of one set. */
export class SavedOverrides {
  readonly changes: SetChanges;
  /** Loaded entries that currently match nothing. A later version of the game may have their bindings again. */
  #unmatched: readonly Entry[] = [];
  readonly #set: SavedSet;
  readonly #steps: Steps;

  constructor(set: SavedSet) {
    this.#set = set;
    this.#steps = new Steps(set.controls.extensions);
    this.changes = new SetChanges(set, this.#steps);
  }

  save(): string {
    const entries = [...this.#set.allActions.flatMap(entriesOf), ...this.changes.entries()];
    const keys = new Set(entries.map(keyOfEntry));
    this.#unmatched = this.#unmatched.filter((entry) => !keys.has(keyOfEntry(entry)));
    return writeEntries([...entries, ...this.#unmatched]);
  }

  /** Replaces all overrides. The whole text is read before anything changes. */
  load(text: string): UnmatchedOverride[] {
    // Options go last, since they apply to the interactions and processors that the other entries set.
    const entries = readEntries(text).sort((a, b) => Number(!!a.option) - Number(!!b.option));
    this.reset();
    const failed = entries.filter((entry) => this.#tryToApply(entry) !== undefined);
    // Retry the entries that depend on a later one, as a minimum may depend on its maximum.
    const kept: Entry[] = [];
    const unmatched: UnmatchedOverride[] = [];
    for (const entry of failed) {
      const reason = this.#tryToApply(entry);
      if (reason === undefined) continue;
      kept.push(entry);
      unmatched.push({ action: entry.action ?? '', id: entry.id, path: entry.path, reason });
    }
    this.#unmatched = kept;
    return unmatched;
  }

  /** Resets one binding, one action, or everything. */
  reset(action?: SavedAction, binding?: Binding): void {
    this.changes.reset(action, binding);
    if (!binding)
      this.#unmatched = this.#unmatched.filter(({ actionId }) => action && actionId !== action.id);
  }

  /** Returns the reason if the entry does not fit. */
  #tryToApply(entry: Entry): string | undefined {
    try {
      withoutWarnings(() => this.#apply(entry));
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  }

  #apply(entry: Entry): void {
    const { id, path } = entry;
    const findOwner = (needsBinding: boolean): SavedAction => this.#ownerOf(entry, needsBinding);
    if (!isChange(entry)) return findOwner(true).overrides.set(id, { path, ...this.#steps.parse(entry) });
    this.changes.apply(entry, findOwner);
  }

  /** Unity matches by binding id alone. Our entries also name the action, since hand-written ids may repeat. */
  #ownerOf({ action: name = '', actionId, id }: Entry, needsBinding: boolean): SavedAction {
    const fits = ({ overrides }: SavedAction): boolean => !needsBinding || !!overrides.lookUp(id);
    const actions = this.#set.allActions;
    const named =
      actions.find((action) => action.id === actionId && fits(action)) ??
      actions.find((action) => sameName(fullName(action), name) && fits(action));
    if (named) return named;
    const fitting = actionId ? [] : actions.filter(fits);
    if (fitting.length === 1) return fitting[0];
    throw new Error(needsBinding ? 'no binding has this id' : 'there is no such action');
  }
}

export function changesOf(set: SavingSet | undefined): SetChanges {
  if (!set)
    throw new TypeError('Options and bindings are changed on an action, a set of actions or a player');
  set.saved ??= new SavedOverrides(set);
  return set.saved.changes;
}

function entriesOf(action: SavedAction): Entry[] {
  return [...action.overrides.fields].map(([id, { path, interactions, processors }]) => ({
    action: fullName(action),
    actionId: action.id,
    id,
    path,
    interactions: interactions && formatList(interactions),
    processors: processors && formatList(processors),
  }));
}
