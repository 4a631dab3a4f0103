import { withParts, type Binding } from '../defined/binding';
import { fullName } from '../defined/controls';
import type { SavedAction, SavedSet } from './owners';
import type { BindingRef } from './Overrides';
import { type Entry } from './overridesFormat';
import { Edits } from './Edits';
import { PlayerSettings } from './PlayerSettings';
import { fromSavedBinding, toSavedBinding } from './savedBinding';
import type { Steps } from './Steps';
import { Tuning, type OptionValue } from './Tuning';

/** A player's changes to one set, other than overridden fields: options, and added, replaced or removed bindings. */
export class SetChanges {
  readonly #set: SavedSet;
  readonly #steps: Steps;
  readonly #settings: PlayerSettings;
  readonly #edits = new Map<SavedAction, Edits>();
  readonly #tunings = new Map<SavedAction, Tuning>();

  constructor(set: SavedSet, steps: Steps) {
    this.#set = set;
    this.#steps = steps;
    this.#settings = new PlayerSettings(set.input.settings);
  }

  editsOf(action: SavedAction): Edits {
    const edits = this.#edits.get(action) ?? new Edits(action.overrides, this.#set);
    this.#edits.set(action, edits);
    return edits;
  }

  /** Reads an action's option or, without an action, a setting of the whole set. */
  getOption(action: SavedAction | undefined, name: string, binding?: BindingRef): OptionValue | undefined {
    if (!action) return this.#settings.get(name);
    const [bindings, id] = scopeOf(action, binding);
    return action.overrides.explain(() => this.#tuningOf(action).get(name, bindings, id));
  }

  setOption(
    action: SavedAction | undefined,
    name: string,
    value: OptionValue | undefined,
    binding?: BindingRef,
    wasSaved = false,
  ): void {
    if (action) {
      const [bindings, id] = scopeOf(action, binding);
      action.overrides.explain(() => this.#tuningOf(action).set(name, value, bindings, id, wasSaved));
      action.overrides.rebuild(bindings);
    } else {
      this.#settings.set(name, value);
      this.#set.settings = this.#settings.inForce;
    }
  }

  entries(): Entry[] {
    const settings = [...this.#settings.values].map(([option, value]) => ({ id: '', option, value }));
    return [...this.#set.allActions.flatMap((action) => this.#entriesOf(action)), ...settings];
  }

  /** Throws if the entry does not fit. */
  apply(entry: Entry, findOwner: (needsBinding: boolean) => SavedAction): void {
    const { id, add, replace, option, value } = entry;
    if (option !== undefined) {
      const action = entry.action === undefined ? undefined : findOwner(!!id);
      return this.setOption(action, option, value, id || undefined, true);
    }
    const edits = this.editsOf(findOwner(!add));
    const whole = add ?? replace;
    const known = this.#set.allActions.flatMap(({ overrides }) => overrides.plan.bindings);
    if (whole) edits.put(fromSavedBinding(whole, this.#steps, known), id);
    else edits.remove(id);
  }

  reset(action?: SavedAction, binding?: Binding): void {
    for (const each of action ? [action] : this.#set.allActions) {
      this.#resetOptions(each, binding);
      this.#edits.get(each)?.undo(binding?.id);
    }
    if (action) return;
    this.#settings.reset();
    this.#set.settings = this.#settings.inForce;
  }

  /** Resets the options of a binding and its parts, or else all the action's options. */
  #resetOptions(action: SavedAction, binding: Binding | undefined): void {
    const values = this.#tunings.get(action)?.values;
    if (!values?.size) return;
    const touched = binding ? withParts([binding]).filter(({ id }) => values.has(id)) : action.bindings;
    if (binding) for (const { id } of touched) values.delete(id);
    else values.clear();
    action.overrides.rebuild(touched);
  }

  #tuningOf(action: SavedAction): Tuning {
    const tuning = this.#tunings.get(action) ?? new Tuning(action.definition, this.#steps);
    this.#tunings.set(action, tuning);
    action.overrides.tuner = tuning;
    return tuning;
  }

  #entriesOf(action: SavedAction): Entry[] {
    const owner = { action: fullName(action), actionId: action.id };
    const edits = this.#edits.get(action);
    const edited = [...(edits?.all ?? [])].map(([id, binding]): Entry => {
      if (!binding) return { ...owner, id, remove: true };
      return { ...owner, id, [edits?.isPlanned(id) ? 'replace' : 'add']: toSavedBinding(binding) };
    });
    const options = [...(this.#tunings.get(action)?.values ?? [])].flatMap(([id, values]) =>
      [...values].map(([option, value]) => ({ ...owner, id, option, value })),
    );
    return [...edited, ...options];
  }
}

function scopeOf(
  { overrides, bindings }: SavedAction,
  wanted: BindingRef | undefined,
): [readonly Binding[], id: string] {
  if (wanted === undefined) return [bindings, ''];
  const { id } = overrides.find(wanted);
  return [withParts(bindings).filter((binding) => binding.id === id), id];
}
