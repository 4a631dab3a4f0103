import { withoutWarnings } from '../../checks/dev';
import { sameName } from '../../devices/layouts/layouts';
import { withParts, type Binding } from '../defined/binding';
import { Steps } from '../defined/builtIns';
import { fullName } from '../defined/controls';
import type { SavedAction, SavedSet } from './owners';
import { formatList } from '../defined/named';
import { isChange, keyOfEntry, readEntries, writeEntries, type Entry } from './overridesFormat';
import { bareId } from '../defined/schemes';

/** A saved override that could not be applied. It is kept in later saves until the overrides are reset. */
export interface UnmatchedOverride {
  /** The action's saved name: `map/action`. */
  readonly action: string;
  readonly id: string;
  readonly path: string | undefined;
  readonly reason: string;
}

/** Options, and added or removed bindings. A game that uses neither does not bundle their code. */
export interface Changes {
  entries(): Entry[];
  /** Throws if the entry does not fit. */
  apply(entry: Entry, findOwner: (needsBinding: boolean) => SavedAction): void;
  reset(action?: SavedAction, binding?: Binding): void;
}

type CreateChanges<T extends Changes = Changes> = (set: SavedSet) => T;

let createChanges: CreateChanges | undefined;

export function provideChanges<T extends Changes>(create: CreateChanges<T>): CreateChanges<T> {
  createChanges = create;
  return create;
}

/** A lone action gets `saved` only when an option or an edit needs it, so that a bundle can leave that code out. */
export interface SavingSet extends SavedSet {
  saved?: SavedOverrides;
}

/** Saves and loads the overrides of one set. */
export class SavedOverrides {
  /** Created on first use. See `changesOf`. */
  changes: Changes | undefined;
  /** Loaded entries that currently match nothing. A later version of the game may have their bindings again. */
  unmatched: readonly Entry[] = [];
  readonly #set: SavedSet;
  readonly #steps: Steps;

  constructor(set: SavedSet) {
    this.#set = set;
    this.#steps = new Steps(set.controls.extensions);
  }

  save(): string {
    const entries = [...this.#set.allActions.flatMap(entriesOf), ...(this.changes?.entries() ?? [])];
    const keys = new Set(entries.map(keyOfEntry));
    this.unmatched = this.unmatched.filter((entry) => !keys.has(keyOfEntry(entry)));
    return writeEntries([...entries, ...this.unmatched]);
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
    this.unmatched = kept;
    return unmatched;
  }

  /** Resets one binding, one action, or everything. */
  reset(action?: SavedAction, binding?: Binding): void {
    for (const { overrides } of action ? [action] : this.#set.allActions) overrides.reset(binding);
    this.changes?.reset(action, binding);
    if (!binding) this.unmatched = this.unmatched.filter(({ actionId }) => action && actionId !== action.id);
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
    this.changes ??= createChanges?.(this.#set);
    if (!this.changes) throw new Error('it needs storeOverrides, setOption or addBinding in the bundle');
    this.changes.apply(entry, findOwner);
  }

  /** Unity matches by binding id alone. Our entries also name the action, since hand-written ids may repeat. */
  #ownerOf({ action: name = '', actionId, id }: Entry, needsBinding: boolean): SavedAction {
    const fits = ({ overrides }: SavedAction): boolean =>
      !needsBinding || withParts(overrides.defaults).some((binding) => bareId(binding.id) === bareId(id));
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
