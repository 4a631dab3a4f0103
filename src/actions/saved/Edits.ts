import type { Layout } from '../../devices/layouts/layoutTypes';
import { toBindings, withParts, type Binding, type BindingInput } from '../defined/binding';
import { checkBinding } from '../defined/checkBinding';
import type { BindingRef, Overrides } from './Overrides';
import { findNamed, type Scheme } from '../defined/schemes';

/** The layouts and schemes that a binding may name. */
interface Vocabulary {
  readonly layouts: readonly Layout[];
  readonly controls: { readonly schemes: readonly Scheme[] };
}

/** The bindings that have been added to one action, replaced or removed. A call that throws changes nothing. */
export class Edits {
  /** By id: an added binding, the replacement of a defined one, or `null` for a defined one that is removed. */
  readonly all = new Map<string, Binding | null>();
  readonly #overrides: Overrides;
  readonly #vocabulary: Vocabulary;

  constructor(overrides: Overrides, vocabulary: Vocabulary) {
    this.#overrides = overrides;
    this.#vocabulary = vocabulary;
  }

  isPlanned(id: string): boolean {
    return this.#overrides.plan.bindings.some((binding) => binding.id === id);
  }

  /** Adds a binding, or replaces the one that has this id. */
  put(input: BindingInput, id?: string): Binding {
    const binding = this.#overrides.explain(() => this.#checked(withId(input, id ?? this.#freeId(input))));
    this.#edit(binding.id, binding);
    return binding;
  }

  /** A composite's part is disabled rather than removed, since the composite still needs it. */
  remove(wanted: BindingRef): void {
    const binding = this.#overrides.find(wanted);
    if (this.#overrides.parentOf(binding)) this.#overrides.set(binding, { path: '' });
    else this.#edit(binding.id, this.isPlanned(binding.id) ? null : undefined);
  }

  /** Undoes the edit with this id, or all edits. */
  undo(id?: string): void {
    for (const each of [...this.all.keys()]) if (id === undefined || each === id) this.#edit(each, undefined);
  }

  /** The id is derived from the binding, so that two tabs do not give the same id to different bindings. */
  #freeId(input: BindingInput): string {
    const isTaken = (id: string): boolean => this.all.has(id) || this.isPlanned(id);
    const given = typeof input === 'string' ? '' : input?.id;
    if (given && isTaken(given)) throw new Error(`the id "${given}" is taken`);
    for (let count = 0; ; count++) {
      const [{ id }] = toBindings([input], `${this.#overrides.plan.id}/added${count}`);
      if (!isTaken(id)) return id;
    }
  }

  #checked(binding: Binding): Binding {
    const { layouts, controls } = this.#vocabulary;
    const groups = controls.schemes.map(({ group }) => ({ name: group }));
    for (const each of withParts([binding])) {
      checkBinding(this.#overrides.plan.definition, layouts, each, each === binding ? undefined : binding);
      for (const name of each.schemes) findNamed('scheme', name, groups);
    }
    return binding;
  }

  #edit(id: string, binding: Binding | null | undefined): void {
    const { defaults, plan, fields } = this.#overrides;
    const replaced = withParts([...defaults, ...plan.bindings].filter((each) => each.id === id));
    for (const each of replaced) fields.delete(each.id);
    if (binding === undefined) this.all.delete(id);
    else this.all.set(id, binding);
    const edited = new Map([...plan.bindings.map((each) => [each.id, each] as const), ...this.all]);
    this.#overrides.rebuild(
      replaced,
      [...edited.values()].filter((each) => !!each),
    );
  }
}

/** Makes a binding with this id. The ids of its parts are derived from it. */
export function withId(input: BindingInput, id: string): Binding {
  return toBindings([typeof input === 'string' ? { path: input, id } : { ...input, id }], '')[0];
}
