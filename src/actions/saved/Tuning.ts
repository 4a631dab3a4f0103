import { describeValue } from '../../checks/describeValue';
import { checkNumber } from '../../checks/check';
import { checkMs } from '../../checks/units';
import { secondsToMs } from '../../math/units';
import { withParts, type Binding } from '../defined/binding';
import type { ActionDefinition } from '../defined/definition';
import { toggleSpec } from '../../interactions/toggle';
import { nonZero, type Named } from '../../operators/support/named';
import type { Overrides, StepLists, Tuner } from './Overrides';
import { findNamed } from '../defined/schemes';
import type { Steps } from './Steps';

/** The value of a player's option. */
export type OptionValue = number | boolean;

/** Times, which are in ms as options and in seconds as parameters. */
const TIMES = /^(hold|tap|slowTap|multiTap|cooldown):(duration|tapTime|tapDelay)$/;
/** The parameters for which 0 would mean the default. */
const ZERO_IS_DEFAULT = /^\w+Deadzone:|:(pressPoint|tapCount)$/;

/** The option names of some bindings, and the interactions and processors that the options apply to. */
interface Offered {
  readonly names: ReadonlySet<string>;
  readonly specs: readonly Named[];
}

/** The options of one action: `toggle`, and single parameters of its interactions and processors. */
export class Tuning implements Tuner {
  /** By the id of a binding, or `''` for the whole action; then by name. */
  readonly values = new Map<string, Map<string, OptionValue>>();
  readonly #definition: ActionDefinition;
  readonly #overrides: Overrides;
  readonly #steps: Steps;
  /** By a list of bindings, which is replaced whenever one of them changes. */
  readonly #offered = new WeakMap<readonly Binding[], Offered>();

  constructor(overrides: Overrides, steps: Steps) {
    this.#definition = overrides.plan.definition;
    this.#overrides = overrides;
    this.#steps = steps;
  }

  /** Applies the options of the bindings `ids` to the lists. The first binding that has an option wins. */
  apply({ interactions = [], processors = [] }: Partial<StepLists>, ids: readonly string[]): StepLists {
    return {
      interactions: interactions.map((spec) => this.#tune(spec, ids, this.#steps.interaction)),
      processors: processors.map((spec) => this.#tune(spec, ids, this.#steps.processor)),
    };
  }

  /** A binding's own lists, which have their options applied already, and then its action's. */
  stepsOf(binding: Binding): StepLists {
    const shared = this.apply(this.#definition.options, [binding.id]);
    const toggles = this.#valueOf('toggle', [binding.id]);
    const interactions = [...binding.interactions, ...shared.interactions].filter(
      ({ name }) => toggles === undefined || name !== 'toggle',
    );
    if (toggles) interactions.push(toggleSpec());
    return { interactions, processors: [...binding.processors, ...shared.processors] };
  }

  /** An option's current value for the binding `id`, or for the action. */
  get(wanted: string, id: string): OptionValue | undefined {
    const { name, specs, key } = this.#find(wanted, id);
    const value =
      this.#valueOf(name, [id]) ?? (name === 'toggle' ? specs.length > 0 : specs[0].parameters?.[key]);
    const isParameter = this.#valueOf(name, [id]) === undefined;
    return isParameter && value && TIMES.test(name)
      ? secondsToMs(Number(value))
      : (value as OptionValue | undefined);
  }

  /**
   * Throws, and changes nothing, unless every affected interaction or processor accepts the value. With `wasSaved` the
   * value need only be valid on its own, since a later edit may have set a conflicting parameter.
   */
  set(wanted: string, value: OptionValue | undefined, id: string, wasSaved = false): void {
    const { name, specs, key } = this.#find(wanted, id);
    const own = this.values.get(id) ?? new Map<string, OptionValue>();
    if (value === undefined) {
      own.delete(name);
      return this.#overrides.touch(this.#scopeOf(id));
    }
    const isSwitch = name === 'toggle' || typeof specs[0].parameters?.[key] === 'boolean';
    if (isSwitch && typeof value !== 'boolean')
      throw new TypeError(`${name} must be true or false, not ${describeValue(value)}`);
    if (!isSwitch) checkNumber(name, value as number, -Infinity, key === 'pressPoint' ? 1 : Infinity);
    if (key) for (const spec of specs) this.#check(spec, { [key]: toParameter(name, value) }, wasSaved);
    if (TIMES.test(name)) checkMs(name, value as number);
    // A binding that has been removed comes back as it was defined.
    if (id && !this.#overrides.current(id)) return;
    own.set(name, value);
    this.values.set(id, own);
    this.#overrides.touch(this.#scopeOf(id));
  }

  /** Resets the options of a binding and its parts, or else all. */
  reset(binding: Binding | undefined): void {
    for (const id of binding ? withParts([binding]).map((each) => each.id) : [...this.values.keys()]) {
      if (this.values.delete(id)) this.#overrides.touch(this.#scopeOf(id));
    }
  }

  /** Drops options whose interaction, processor or binding is gone, so that they cannot come back unexpectedly. */
  prune(): void {
    for (const [id, options] of this.values) {
      const scope = this.#scopeOf(id);
      const { names } = this.#offeredBy(scope);
      for (const name of options.keys()) if (!names.has(name)) options.delete(name);
      if (!options.size || (id && !scope.length)) this.values.delete(id);
    }
  }

  #scopeOf(id: string): readonly Binding[] {
    return id ? [this.#overrides.current(id) ?? []].flat() : this.#overrides.bindings;
  }

  #check(spec: Named, change: Named['parameters'], mayStandAlone: boolean): void {
    const remake = 'process' in spec ? this.#steps.processor : this.#steps.interaction;
    try {
      remake({ name: spec.name, parameters: { ...spec.parameters, ...change } });
    } catch (error) {
      if (!mayStandAlone) throw error;
      remake({ name: spec.name, parameters: change });
    }
  }

  #offeredBy(bindings: readonly Binding[]): Offered {
    const known = this.#offered.get(bindings);
    if (known) return known;
    const lists = [...withParts(bindings), ...bindings.map((binding) => this.stepsOf(binding))];
    const all = [...lists, this.apply(this.#definition.options, [])].flatMap((each): Named[] => [
      ...each.interactions,
      ...each.processors,
    ]);
    const names = all.flatMap(({ name, parameters = {} }) =>
      Object.keys(parameters).map((key) => `${name}:${key}`),
    );
    if (this.#definition.valueType === 'button') names.push('toggle');
    const offered = { names: new Set(names), specs: all };
    this.#offered.set(bindings, offered);
    return offered;
  }

  #find(wanted: string, id: string): { name: string; specs: Named[]; key: string } {
    const { names, specs } = this.#offeredBy(this.#scopeOf(id));
    const { name } = findNamed(
      'option',
      wanted,
      [...names].map((each) => ({ name: each })),
    );
    const [owner, key = ''] = name.split(':');
    return { name, specs: specs.filter((spec) => spec.name === owner), key };
  }

  #valueOf(name: string, ids: readonly string[]): OptionValue | undefined {
    return [...ids, ''].map((id) => this.values.get(id)?.get(name)).find((value) => value !== undefined);
  }

  #tune<T extends Named>(spec: T, ids: readonly string[], remake: (named: Named) => T): T {
    const changes = Object.keys(spec.parameters ?? {}).flatMap((key) => {
      const name = `${spec.name}:${key}`;
      const value = this.#valueOf(name, ids);
      return value === undefined ? [] : [[key, toParameter(name, value)] as const];
    });
    if (!changes.length) return spec;
    try {
      return remake({ name: spec.name, parameters: { ...spec.parameters, ...Object.fromEntries(changes) } });
    } catch {
      // A later override brought an interaction or processor that rejects the option.
      return spec;
    }
  }
}

function toParameter(name: string, value: OptionValue): OptionValue | undefined {
  if (TIMES.test(name)) return nonZero(Number(value) / 1000);
  return ZERO_IS_DEFAULT.test(name) ? nonZero(Number(value)) : value;
}
