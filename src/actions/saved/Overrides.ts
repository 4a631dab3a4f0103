import type { Layout } from '../../devices/layouts/layoutTypes';
import { freezeBinding, withParts, type Binding } from '../defined/binding';
import { checkBinding } from '../defined/checkBinding';
import { bareId, scopedId } from '../defined/ids';
import type { ActionPlan } from '../defined/plans';
import type { InteractionSpec } from '../../interactions/support/types';
import type { ProcessorSpec } from '../../processors/processor';

/** New values for the fields of a binding. A field that is left out stays as it is. */
export interface Override {
  /** `''` disables the binding. */
  readonly path?: string;
  readonly interactions?: readonly InteractionSpec[];
  readonly processors?: readonly ProcessorSpec[];
}

/** Identifies a binding or a composite's part: the object, its id, or a binding's index. */
export type BindingRef = Binding | string | number;

export type StepLists = Pick<Binding, 'interactions' | 'processors'>;

/** Applies a player's options to interactions and processors. */
export interface Tuner {
  apply(lists: StepLists, bindingIds: readonly string[]): StepLists;
  stepsOf(binding: Binding): StepLists;
  /** Drops the options that no binding uses. */
  prune(): void;
}

/** A binding or a part, and the whole binding: itself, or its composite. */
interface Place {
  readonly binding: Binding;
  readonly whole: Binding;
}

/**
 * The overrides of one action, and the bindings that result. A call that throws changes nothing. The lists are built when
 * they are read, so that loading many overrides takes no longer for each than loading one.
 */
export class Overrides {
  readonly plan: ActionPlan;
  /** By the id of a binding or a part. */
  readonly fields = new Map<string, Override>();
  /** By id: an added binding, the replacement of a planned one, or `null` for a planned one that is removed. */
  readonly edits = new Map<string, Binding | null>();
  tuner: Tuner | undefined;
  readonly #name: string;
  readonly #set: { readonly layouts: readonly Layout[] };
  /** By bare id, of the plan and of `defaults`. */
  readonly #planned: ReadonlyMap<string, Place>;
  readonly #present: Map<string, Place>;
  /** By id, the bindings that are up to date. They keep their identity, so their readers are not disturbed. */
  readonly #applied: Map<string, Binding>;
  #defaults: readonly Binding[] | undefined;
  #bindings: readonly Binding[] | undefined;

  constructor(name: string, plan: ActionPlan, set: { readonly layouts: readonly Layout[] }) {
    this.plan = plan;
    this.#name = name;
    this.#set = set;
    this.#planned = new Map(plan.bindings.flatMap(placesOf));
    this.#present = new Map(this.#planned);
    this.#applied = new Map(plan.bindings.map((binding) => [binding.id, binding]));
  }

  /** The planned bindings, with any that have been added, replaced or removed. */
  get defaults(): readonly Binding[] {
    if (this.#defaults) return this.#defaults;
    const edited = new Map([...this.plan.bindings.map((each) => [each.id, each] as const), ...this.edits]);
    this.#defaults = [...edited.values()].filter((each) => !!each);
    return this.#defaults;
  }

  /** `defaults`, with the overridden fields and options applied. */
  get bindings(): readonly Binding[] {
    this.#bindings ??= this.defaults.map((binding) => this.#upToDate(binding));
    return this.#bindings;
  }

  /** Finds a binding as it was before any override, even if it has been removed. */
  find(wanted: BindingRef): Binding {
    const id = typeof wanted === 'object' ? wanted.id : String(wanted);
    const found = typeof wanted === 'number' ? this.defaults[wanted] : this.lookUp(id);
    if (found) return found;
    throw new Error(`${this.#name} has no binding ${id}`);
  }

  /** Like `find`, but gives `undefined`. An id that the game has written in two actions finds the binding of each. */
  lookUp(id: string): Binding | undefined {
    const placeAt = (key: string): Place | undefined => this.#present.get(key) ?? this.#planned.get(key);
    return (placeAt(bareId(id)) ?? placeAt(scopedId(this.plan.id, id)))?.binding;
  }

  /** A binding or part as the game has defined it. */
  planned(id: string): Binding | undefined {
    return this.#planned.get(bareId(id))?.binding;
  }

  /** Whether this is the id of one of `defaults`, or of a part of one. */
  has(id: string): boolean {
    return this.#present.has(bareId(id));
  }

  /** A binding or part with its overrides, unless it has been removed or its composite is switched off. */
  current(id: string): Binding | undefined {
    const place = this.#present.get(bareId(id));
    return place && withParts([this.#upToDate(place.whole)]).find((each) => each.id === place.binding.id);
  }

  parentOf({ id }: Binding): Binding | undefined {
    const place = this.#present.get(bareId(id));
    return place?.whole === place?.binding ? undefined : place?.whole;
  }

  /** All the interactions and processors of a binding: its own, then its action's. */
  stepsOf(binding: Binding): StepLists {
    if (this.tuner) return this.tuner.stepsOf(binding);
    const { interactions = [], processors = [] } = this.plan.definition.options;
    return {
      interactions: [...binding.interactions, ...interactions],
      processors: [...binding.processors, ...processors],
    };
  }

  set(wanted: BindingRef, override: Override): void {
    const binding = this.find(wanted);
    const { path } = override;
    this.explain(() => {
      if (path && binding.composite) throw new Error('a composite is rebound part by part');
      // The default path is always accepted, even one such as a file's path to a device that the web lacks.
      if (!path || path === binding.path) return;
      checkBinding(this.plan.definition, this.#set.layouts, { ...binding, path }, this.parentOf(binding));
    });
    // A binding that has been removed comes back as it was defined.
    if (!this.has(binding.id)) return;
    const given = Object.entries(override).filter(([, value]) => value !== undefined);
    this.fields.set(binding.id, { ...this.fields.get(binding.id), ...Object.fromEntries(given) });
    this.touch([binding]);
    this.tuner?.prune();
  }

  /** Puts a binding, or with `null` none, at this id. `undefined` goes back to the plan. Its overridden fields go. */
  edit(id: string, binding: Binding | null | undefined): void {
    const before = this.#present.get(bareId(id))?.binding;
    for (const each of withParts(before ? [before] : [])) {
      this.fields.delete(each.id);
      this.#present.delete(bareId(each.id));
    }
    if (binding === undefined) this.edits.delete(id);
    else this.edits.set(id, binding);
    const after = binding === undefined ? this.planned(id) : binding;
    for (const [key, place] of after ? placesOf(after) : []) this.#present.set(key, place);
    this.#applied.delete(id);
    this.#defaults = undefined;
    this.#bindings = undefined;
    this.tuner?.prune();
  }

  /** Takes back the overridden fields and the edit of one binding, or of all. */
  reset(wanted?: BindingRef): void {
    const found = wanted === undefined ? undefined : this.find(wanted);
    const overridden = withParts(found ? [found] : this.defaults).filter(({ id }) => this.fields.has(id));
    for (const { id } of overridden) this.fields.delete(id);
    this.touch(overridden);
    for (const id of found ? [found.id] : [...this.edits.keys()])
      if (this.edits.has(id)) this.edit(id, undefined);
    this.tuner?.prune();
  }

  /** Runs `work`, and prefixes any error with the action's name. */
  explain<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      const Kind = cause instanceof RangeError ? RangeError : Error;
      throw new Kind(`${this.#name}: ${(cause as Error).message}`, { cause });
    }
  }

  /** Marks bindings or parts whose fields or options have changed. */
  touch(bindings: readonly Binding[]): void {
    for (const binding of bindings) this.#applied.delete((this.parentOf(binding) ?? binding).id);
    this.#bindings = undefined;
  }

  #upToDate(whole: Binding): Binding {
    const applied = this.#applied.get(whole.id) ?? this.#apply(whole, [whole.id]);
    this.#applied.set(whole.id, applied);
    return applied;
  }

  #apply(binding: Binding, ids: readonly string[]): Binding {
    const overridden = { ...binding, ...this.fields.get(binding.id) };
    const parts = overridden.path ? binding.parts.map((part) => this.#apply(part, [part.id, ...ids])) : [];
    return freezeBinding({ ...overridden, ...this.tuner?.apply(overridden, ids), parts });
  }
}

function placesOf(whole: Binding): [string, Place][] {
  return withParts([whole]).map((binding) => [bareId(binding.id), { binding, whole }]);
}
