import { sameName } from '../../devices/layouts/layouts';
import { withParts, type Binding } from '../defined/binding';
import { Steps } from '../defined/builtIns';
import { fullName } from '../defined/controls';
import type { SavedAction, SavedSet } from './owners';
import { formatList } from '../defined/named';
import { isChange, keyOfEntry, readEntries, writeEntries, type Entry } from './overridesFormat';
import { bareId } from '../defined/schemes';

/** A saved override that was not applied. It is saved again with the others, until overrides are reset. */
export interface UnmatchedOverride {
  /** As saved: `map/action`. */
  readonly action: string;
  readonly id: string;
  readonly path: string | undefined;
  readonly reason: string;
}

/** Options, and bindings that are added or removed. A game that never makes any does not carry their code. */
export interface Changes {
  entries(): Entry[];
  /** Throws if it does not fit. */
  apply(entry: Entry, findOwner: (needsBinding: boolean) => SavedAction): void;
  reset(action?: SavedAction, binding?: Binding): void;
}

type CreateChanges<T extends Changes = Changes> = (set: SavedSet) => T;

let createChanges: CreateChanges | undefined;

export function provideChanges<T extends Changes>(create: CreateChanges<T>): CreateChanges<T> {
  createChanges = create;
  return create;
}

/** A lone action gets its `saved` only when an option or an edit needs it, so that a bundle can go without. */
export interface SavingSet extends SavedSet {
  saved?: SavedOverrides;
}

/** Saves and loads the overrides of one set. */
export class SavedOverrides {
  /** Made when they are first needed. See `changesOf`. */
  changes: Changes | undefined;
  /** What was loaded and fits nothing at present. A later version of the game may have its binding again. */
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
    // Options go last, since they are for the interactions and processors that the rest leaves.
    const entries = readEntries(text).sort((a, b) => Number(!!a.option) - Number(!!b.option));
    this.reset();
    const failed = entries.filter((entry) => this.#tryToApply(entry) !== undefined);
    // A second round is for those that need a later one, as a lower bound may need its upper.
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

  /** Of one binding, of one action, or all. */
  reset(action?: SavedAction, binding?: Binding): void {
    for (const { overrides } of action ? [action] : this.#set.allActions) overrides.reset(binding);
    this.changes?.reset(action, binding);
    if (!binding) this.unmatched = this.unmatched.filter(({ actionId }) => action && actionId !== action.id);
  }

  /** Gives the reason if it does not fit. */
  #tryToApply(entry: Entry): string | undefined {
    try {
      this.#apply(entry);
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

  /** Unity goes by the binding's id alone. Ours also say whose it is, as ids written by hand may repeat. */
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
