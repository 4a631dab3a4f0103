import type { Layout } from '../../devices/layouts/layoutTypes';
import { withParts, type Binding } from '../defined/binding';
import { checkBinding } from '../defined/checkBinding';
import type { ActionPlan } from '../defined/controls';
import type { InteractionSpec } from '../../interactions/support/types';
import type { ProcessorSpec } from '../../processors/processor';
import { bareId } from '../defined/schemes';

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
  /** Drops the options that none of these bindings uses. */
  prune(bindings: readonly Binding[]): void;
}

/** The overrides of one action, and the bindings that result. A call that throws changes nothing. */
export class Overrides {
  readonly plan: ActionPlan;
  /** By the id of a binding or a part. */
  readonly fields = new Map<string, Override>();
  /** The planned bindings, with any that have been added, replaced or removed. */
  defaults: readonly Binding[];
  /** `defaults`, with the overridden fields and options applied. */
  bindings: readonly Binding[];
  tuner: Tuner | undefined;
  readonly #name: string;
  readonly #set: { readonly layouts: readonly Layout[] };

  constructor(name: string, plan: ActionPlan, set: { readonly layouts: readonly Layout[] }) {
    this.plan = plan;
    this.defaults = plan.bindings;
    this.bindings = plan.bindings;
    this.#name = name;
    this.#set = set;
  }

  /** Finds a binding as it was before any override, even if it has been removed. */
  find(wanted: BindingRef): Binding {
    const id = typeof wanted === 'object' ? wanted.id : String(wanted);
    const all = withParts([...this.defaults, ...this.plan.bindings]);
    const found =
      typeof wanted === 'number' ? this.defaults[wanted] : all.find((each) => bareId(each.id) === bareId(id));
    if (found) return found;
    throw new Error(`${this.#name} has no binding ${id}`);
  }

  parentOf(part: Binding): Binding | undefined {
    return this.defaults.find(({ parts }) => parts.some(({ id }) => id === part.id));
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
    if (!withParts(this.defaults).includes(binding)) return;
    const given = Object.entries(override).filter(([, value]) => value !== undefined);
    this.fields.set(binding.id, { ...this.fields.get(binding.id), ...Object.fromEntries(given) });
    this.rebuild([binding]);
  }

  reset(wanted?: BindingRef): void {
    const bindings = withParts(wanted === undefined ? this.defaults : [this.find(wanted)]);
    const overridden = bindings.filter(({ id }) => this.fields.has(id));
    for (const { id } of overridden) this.fields.delete(id);
    this.rebuild(overridden);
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

  /** Untouched bindings keep their identity, so their readers are not disturbed. */
  rebuild(touched: readonly Binding[], defaults = this.defaults): void {
    const apply = (binding: Binding, ids: readonly string[]): Binding => {
      const overridden = { ...binding, ...this.fields.get(binding.id) };
      const parts = overridden.path ? binding.parts.map((part) => apply(part, [part.id, ...ids])) : [];
      return Object.freeze({ ...overridden, ...this.tuner?.apply(overridden, ids), parts });
    };
    this.bindings = defaults.map((binding) => {
      const index = this.defaults.indexOf(binding);
      const isTouched = withParts([binding]).some(({ id }) => touched.some((each) => each.id === id));
      return index < 0 || isTouched ? apply(binding, [binding.id]) : this.bindings[index];
    });
    this.defaults = defaults;
    this.tuner?.prune(this.bindings);
  }
}
