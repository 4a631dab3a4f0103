import { withoutWarnings } from '../../checks/dev';
import type { Binding } from '../defined/binding';
import type { SavedAction, SavedSet } from './owners';
import { formatList } from '../../operators/support/named';
import { isChange, keyOfEntry, readEntries, writeEntries, type Entry } from './overridesFormat';
import type { Override } from './Overrides';
import { SetChanges } from './SetChanges';
import { Steps } from './Steps';
import { DefaultControls, type DefaultConflict } from './updates/DefaultControls';
import { EntryMatcher, type Match } from './updates/EntryMatcher';

/** A saved override that could not be applied. It is kept in later saves until the overrides are reset. */
export interface UnmatchedOverride {
  /** The action's saved name: `map/action`. */
  readonly action: string;
  readonly id: string;
  readonly path: string | undefined;
  readonly reason: string;
}

/** What loading could not do as it was saved. */
export interface LoadResult {
  readonly unmatched: UnmatchedOverride[];
  readonly conflicts: DefaultConflict[];
}

/** A lone action can neither save nor load, so it gets `saved` only for its first option. */
export interface SavingSet extends SavedSet {
  saved?: SavedOverrides;
}

/** Saves and loads the overrides of one set. */
export class SavedOverrides {
  readonly changes: SetChanges;
  /** Loaded entries that currently match nothing. A later version of the game may have their bindings again. */
  #unmatched: readonly Match[] = [];
  /** The fields that loading has set to settle a conflict. Any later override replaces the object. */
  readonly #gaveWay = new WeakSet<Override>();
  readonly #set: SavedSet;
  readonly #steps: Steps;
  readonly #matcher: EntryMatcher;
  readonly #defaultControls: DefaultControls;

  constructor(set: SavedSet) {
    this.#set = set;
    this.#steps = new Steps(set.controls.extensions);
    this.#matcher = new EntryMatcher(set, this.#steps);
    this.#defaultControls = new DefaultControls(set);
    this.changes = new SetChanges(set, this.#steps);
  }

  save(): string {
    return writeEntries(this.entries());
  }

  entries(): Entry[] {
    const ofActions = this.#set.allActions.flatMap((action) =>
      [...overriddenFields(action, this.#gaveWay), ...this.changes.entriesOf(action)].map((entry) => ({
        ...this.#matcher.addressOf(action),
        ...entry,
        shares: this.#defaultControls.sharersOf(action, entry),
      })),
    );
    const entries = [...ofActions, ...this.changes.settings()];
    const keys = new Set<string>(entries.map(keyOfEntry));
    this.#unmatched = this.#unmatched.filter(({ entry }) => !keys.has(keyOfEntry(entry)));
    return [...entries, ...this.#unmatched.map(({ entry }) => entry)];
  }

  /** The entries of a text, as this version of the game would name them. Throws if the text is damaged. */
  read(text: string): Entry[] {
    return this.#matcher.match(readEntries(text)).map(({ entry }) => entry);
  }

  /** Replaces all overrides. The caller must relink the set. */
  load(entries: readonly Entry[]): LoadResult {
    const unique = new Map(this.#matcher.match(entries).map((match) => [keyOfEntry(match.entry), match]));
    const matches = [...unique.values()].sort((a, b) => turnOf(a.entry) - turnOf(b.entry));
    this.reset();
    const failed = matches.filter((match) => this.#tryToApply(match) !== undefined);
    // Retry the entries that depend on a later one, as a minimum may depend on its maximum.
    const reasons = new Map<Match, string>();
    for (const match of failed) {
      const reason = this.#tryToApply(match);
      if (reason !== undefined) reasons.set(match, reason);
    }
    this.#unmatched = [...reasons.keys()];
    const applied = matches.filter((match) => !reasons.has(match));
    const moves = applied.flatMap(({ action, entry }) =>
      action ? this.#defaultControls.giveWayTo(action, entry) : [],
    );
    for (const { action, entry } of applied) if (entry.gaveWay) this.#markGivenWay(action, entry.id);
    for (const { action, conflict } of moves) this.#markGivenWay(action, conflict.id);
    return {
      unmatched: [...reasons].map(([{ entry }, reason]) => ({
        action: entry.action ?? '',
        id: entry.id,
        path: entry.path,
        reason,
      })),
      conflicts: moves.map(({ conflict }) => conflict),
    };
  }

  /** Resets one binding, one action, or everything. */
  reset(action?: SavedAction, binding?: Binding): void {
    this.changes.reset(action, binding);
    if (!binding) this.#unmatched = this.#unmatched.filter((match) => action && match.action !== action);
  }

  /** Unless the player has overridden more of that binding, which must not go with the move. */
  #markGivenWay(action: SavedAction | undefined, id: string): void {
    const fields = action?.overrides.fields.get(id);
    if (fields && !fields.interactions && !fields.processors) this.#gaveWay.add(fields);
  }

  /** Returns the reason if the entry does not fit. */
  #tryToApply(match: Match): string | undefined {
    try {
      withoutWarnings(() => this.#apply(match));
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  }

  #apply({ entry, action, refusal }: Match): void {
    if (refusal) throw new Error(refusal);
    const { id, path, add, option, value } = entry;
    if (option !== undefined && entry.action === undefined)
      return this.changes.setOption(undefined, option, value);
    if (!action) throw new Error(entry.action ? 'there is no such action' : 'no binding has this id');
    const needsBinding = !add && (!!id || option === undefined);
    if (needsBinding && !action.overrides.has(id)) throw new Error('no binding has this id');
    if (isChange(entry)) this.changes.apply(action, entry);
    else action.overrides.set(id, { path, ...this.#steps.parse(entry) });
  }
}

export function changesOf(set: SavingSet | undefined): SetChanges {
  if (!set)
    throw new TypeError('Options and bindings are changed on an action, a set of actions or a player');
  set.saved ??= new SavedOverrides(set);
  return set.saved.changes;
}

/** Whole bindings go first, then their fields, then the options that apply to those: of actions, and of bindings. */
function turnOf(entry: Entry): number {
  if (entry.option !== undefined) return entry.id ? 3 : 2;
  return isChange(entry) ? 0 : 1;
}

function overriddenFields({ overrides }: SavedAction, gaveWay: WeakSet<Override>): Entry[] {
  return [...overrides.fields].map(([id, fields]) => ({
    id,
    path: fields.path,
    interactions: fields.interactions && formatList(fields.interactions),
    processors: fields.processors && formatList(fields.processors),
    gaveWay: gaveWay.has(fields) || undefined,
  }));
}
