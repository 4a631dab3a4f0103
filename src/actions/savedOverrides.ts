import { sameName } from '../devices/layouts';
import type { Action } from './Action';
import { withParts, type Binding } from './binding';
import { fullName } from './controls';
import type { LiveActionSet } from './LiveActionSet';
import { formatList } from './named';
import { isChange, keyOfEntry, readEntries, writeEntries, type Entry } from './overridesFormat';
import { bareId } from './schemes';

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
  apply(entry: Entry, findOwner: (needsBinding: boolean) => Action): void;
  reset(action?: Action, binding?: Binding): void;
}

type CreateChanges<T extends Changes = Changes> = (set: LiveActionSet) => T;

let createChanges: CreateChanges | undefined;

export function provideChanges<T extends Changes>(create: CreateChanges<T>): CreateChanges<T> {
  createChanges = create;
  return create;
}

/** Saves and loads the overrides of one set. */
export class SavedOverrides {
  readonly #set: LiveActionSet;
  #changes: Changes | undefined;
  /** What was loaded and fits nothing at present. A later version of the game may have its binding again. */
  #strays: readonly Entry[] = [];

  constructor(set: LiveActionSet) {
    this.#set = set;
  }

  /** If their code came only after the overrides were loaded, with a lazy chunk, those are loaded again. */
  useChanges<T extends Changes>(create: CreateChanges<T>): T {
    if (!this.#changes) {
      this.#changes = create(this.#set);
      if (this.#strays.some(isChange)) this.#set.loadOverrides(this.save());
    }
    return this.#changes as T;
  }

  save(): string {
    const entries = [...this.#set.allActions.flatMap(entriesOf), ...(this.#changes?.entries() ?? [])];
    const keys = new Set(entries.map(keyOfEntry));
    this.#strays = this.#strays.filter((entry) => !keys.has(keyOfEntry(entry)));
    return writeEntries([...entries, ...this.#strays]);
  }

  /** Replaces all overrides. The whole text is read before anything changes. */
  load(text: string): UnmatchedOverride[] {
    const entries = readEntries(text);
    const unmatched: UnmatchedOverride[] = [];
    const fails = (entry: Entry): boolean => {
      const { action = '', id, path } = entry;
      try {
        this.#apply(entry);
        return false;
      } catch (error) {
        unmatched.push({ action, id, path, reason: (error as Error).message });
        return true;
      }
    };
    this.reset();
    const failed = entries.filter(fails);
    // A second round is for those that need a later one, as a lower bound may need its upper.
    this.#strays = failed.filter(fails);
    return unmatched.slice(failed.length);
  }

  /** Of one binding, of one action, or all. */
  reset(action?: Action, binding?: Binding): void {
    for (const { overrides } of action ? [action] : this.#set.allActions) overrides.reset(binding);
    this.#changes?.reset(action, binding);
    if (!binding) this.#strays = this.#strays.filter(({ actionId }) => action && actionId !== action.id);
  }

  #apply(entry: Entry): void {
    const { id, path } = entry;
    const findOwner = (needsBinding: boolean): Action => this.#ownerOf(entry, needsBinding);
    if (!isChange(entry)) return findOwner(true).overrides.set(id, { path, ...this.#set.steps.parse(entry) });
    this.#changes ??= createChanges?.(this.#set);
    if (!this.#changes) throw new Error('it needs storeOverrides, setOption or addBinding in the bundle');
    this.#changes.apply(entry, findOwner);
  }

  /** Unity goes by the binding's id alone. Ours also say whose it is, as ids written by hand may repeat. */
  #ownerOf({ action: name = '', actionId, id }: Entry, needsBinding: boolean): Action {
    const fits = ({ overrides }: Action): boolean =>
      !needsBinding || withParts(overrides.defaults).some((binding) => bareId(binding.id) === bareId(id));
    const actions = this.#set.allActions;
    const named =
      actions.find((action) => action.id === actionId && fits(action)) ??
      actions.find((action) => sameName(fullName(action), name) && fits(action));
    const [owner, rival] = named || actionId ? [named] : actions.filter(fits);
    if (!owner || rival) throw new Error(needsBinding ? 'no binding has this id' : 'there is no such action');
    return owner;
  }
}

function entriesOf(action: Action): Entry[] {
  return [...action.overrides.fields].map(([id, { path, interactions, processors }]) => ({
    action: fullName(action),
    actionId: action.id,
    id,
    path,
    interactions: interactions && formatList(interactions),
    processors: processors && formatList(processors),
  }));
}
