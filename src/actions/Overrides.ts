import type { Action } from './Action';
import { withParts, type Binding } from './binding';
import { checkBinding } from './checkBinding';
import { fullName } from './controls';
import type { InteractionSpec } from './interactions/types';
import type { ProcessorSpec } from './processors/processor';
import { bareId } from './schemes';

/** What replaces the fields of a binding. A field that is left out stays as it is. */
export interface Override {
  /** `''` switches the binding off. */
  readonly path?: string;
  readonly interactions?: readonly InteractionSpec[];
  readonly processors?: readonly ProcessorSpec[];
}

/** The overrides of one action, and the bindings that result. */
export class Overrides {
  readonly defaults: readonly Binding[];
  bindings: readonly Binding[];
  /** By the binding as it was defined. */
  readonly all = new Map<Binding, Override>();
  readonly #action: Action;

  constructor(action: Action, defaults: readonly Binding[]) {
    this.#action = action;
    this.defaults = this.bindings = defaults;
  }

  /** The binding as it was defined. */
  find(wanted: Binding | string | number): Binding {
    const id = typeof wanted === 'object' ? wanted.id : String(wanted);
    const found =
      typeof wanted === 'number'
        ? this.defaults[wanted]
        : withParts(this.defaults).find((each) => bareId(each.id) === bareId(id));
    if (found) return found;
    throw new Error(`${fullName(this.#action)} has no binding ${id}`);
  }

  parentOf(part: Binding): Binding | undefined {
    return this.defaults.find(({ parts }) => parts.some(({ id }) => id === part.id));
  }

  check(binding: Binding, { path }: Override): void {
    const { definition, set } = this.#action;
    try {
      if (path && binding.composite) throw new Error('a composite is rebound part by part');
      // What the controls were allowed to say, such as a file's path to a device that the web lacks, may be said again.
      if (!path || path === binding.path) return;
      checkBinding(definition, set.layouts, { ...binding, path }, this.parentOf(binding));
    } catch (cause) {
      throw new Error(`${fullName(this.#action)}: ${(cause as Error).message}`, { cause });
    }
  }

  set(wanted: Binding | string | number, override: Override): void {
    const binding = this.find(wanted);
    this.check(binding, override);
    const given = Object.entries(override).filter(([, value]) => value !== undefined);
    this.all.set(binding, { ...this.all.get(binding), ...Object.fromEntries(given) });
    this.#rebuild([binding]);
  }

  reset(wanted?: Binding | string | number): void {
    const bindings = withParts(wanted === undefined ? this.defaults : [this.find(wanted)]);
    this.#rebuild(bindings.filter((binding) => this.all.delete(binding)));
  }

  /** Bindings that were not touched stay the same objects, and so go on undisturbed. */
  #rebuild(touched: readonly Binding[]): void {
    const apply = (binding: Binding): Binding => {
      const override = this.all.get(binding);
      const off = binding.composite && override?.path === '';
      return Object.freeze({ ...binding, ...override, parts: off ? [] : binding.parts.map(apply) });
    };
    this.bindings = this.defaults.map((binding, i) =>
      withParts([binding]).some((each) => touched.includes(each)) ? apply(binding) : this.bindings[i],
    );
  }
}
