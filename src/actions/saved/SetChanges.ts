import type { Binding } from '../defined/binding';
import type { SavedAction, SavedSet } from './owners';
import type { BindingRef } from './Overrides';
import { type Entry } from './overridesFormat';
import { dropBinding, putBinding } from './edits';
import { PlayerSettings } from './PlayerSettings';
import { fromSavedBinding, toSavedBinding } from './savedBinding';
import type { Steps } from './Steps';
import { Tuning, type OptionValue } from './Tuning';

/** A player's changes to one set, other than overridden fields: options, and added, replaced or removed bindings. */
export class SetChanges {
  readonly #set: SavedSet;
  readonly #steps: Steps;
  readonly #settings: PlayerSettings;
  readonly #tunings = new Map<SavedAction, Tuning>();

  constructor(set: SavedSet, steps: Steps) {
    this.#set = set;
    this.#steps = steps;
    this.#settings = new PlayerSettings(set.input.settings);
  }

  /** Reads an action's option or, without an action, a setting of the whole set. */
  getOption(action: SavedAction | undefined, name: string, binding?: BindingRef): OptionValue | undefined {
    if (!action) return this.#settings.get(name);
    const id = idOf(action, binding);
    return action.overrides.explain(() => this.#tuningOf(action).get(name, id));
  }

  setOption(
    action: SavedAction | undefined,
    name: string,
    value: OptionValue | undefined,
    binding?: BindingRef,
    wasSaved = false,
  ): void {
    if (action) {
      const id = idOf(action, binding);
      action.overrides.explain(() => this.#tuningOf(action).set(name, value, id, wasSaved));
    } else {
      this.#settings.set(name, value);
      this.#set.settings = this.#settings.inForce;
    }
  }

  settings(): Entry[] {
    return [...this.#settings.values].map(([option, value]) => ({ id: '', option, value }));
  }

  /** Without the fields that name the action. */
  entriesOf(action: SavedAction): Entry[] {
    const { overrides } = action;
    const edited = [...overrides.edits].map(([id, binding]): Entry => {
      if (!binding) return { id, remove: true };
      return { id, [overrides.planned(id) ? 'replace' : 'add']: toSavedBinding(binding) };
    });
    const options = [...(this.#tunings.get(action)?.values ?? [])].flatMap(([id, values]) =>
      [...values].map(([option, value]) => ({ id, option, value })),
    );
    return [...edited, ...options];
  }

  /** Throws if the entry does not fit. */
  apply(action: SavedAction, { id, add, replace, option, value }: Entry): void {
    const whole = add ?? replace;
    if (option !== undefined) this.setOption(action, option, value, id || undefined, true);
    else if (whole) putBinding(action, fromSavedBinding(whole, this.#steps, this.#set.controls), id);
    else dropBinding(action, id);
  }

  reset(action?: SavedAction, binding?: Binding): void {
    for (const each of action ? [action] : this.#set.allActions) {
      this.#tunings.get(each)?.reset(binding);
      each.overrides.reset(binding);
    }
    if (action) return;
    this.#settings.reset();
    this.#set.settings = this.#settings.inForce;
  }

  #tuningOf(action: SavedAction): Tuning {
    const tuning = this.#tunings.get(action) ?? new Tuning(action.overrides, this.#steps);
    this.#tunings.set(action, tuning);
    action.overrides.tuner = tuning;
    return tuning;
  }
}

/** The id of a binding, or `''` for the whole action. */
function idOf({ overrides }: SavedAction, wanted: BindingRef | undefined): string {
  return wanted === undefined ? '' : overrides.find(wanted).id;
}
