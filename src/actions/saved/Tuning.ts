import { describeValue } from '../../checks/describeValue';
import { checkNumber } from '../../checks/check';
import { checkMs } from '../../checks/units';
import { secondsToMs } from '../../math/units';
import { withParts, type Binding } from '../defined/binding';
import type { ActionDefinition } from '../defined/definition';
import { toggleSpec } from '../../interactions/toggle';
import { nonZero, type Named } from '../../operators/support/named';
import type { StepLists, Tuner } from './Overrides';
import { findNamed } from '../defined/schemes';
import type { Steps } from './Steps';

/** The value of a player's option. */
export type OptionValue = number | boolean;

/** Times, which are in ms as options and in seconds as parameters. */
const TIMES = /^(hold|tap|slowTap|multiTap|cooldown):(duration|tapTime|tapDelay)$/;
/** The parameters for which 0 would mean the default. */
const ZERO_IS_DEFAULT = /^\w+Deadzone:|:(pressPoint|tapCount)$/;

/** The options of one action: `toggle`, and single parameters of its interactions and processors. */
export class Tuning implements Tuner {
  /** By the id of a binding, or `''` for the whole action; then by name. */
  readonly values = new Map<string, Map<string, OptionValue>>();
  readonly #definition: ActionDefinition;
  readonly #steps: Steps;

  constructor(definition: ActionDefinition, steps: Steps) {
    this.#definition = definition;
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

  /** An option's current value for some bindings. The option of the binding `id` takes priority. */
  get(wanted: string, bindings: readonly Binding[], id: string): OptionValue | undefined {
    const { name, specs, key } = this.#find(wanted, bindings);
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
  set(
    wanted: string,
    value: OptionValue | undefined,
    bindings: readonly Binding[],
    id: string,
    wasSaved = false,
  ): void {
    const { name, specs, key } = this.#find(wanted, bindings);
    const own = this.values.get(id) ?? new Map<string, OptionValue>();
    if (value === undefined) {
      own.delete(name);
      return;
    }
    const isSwitch = name === 'toggle' || typeof specs[0].parameters?.[key] === 'boolean';
    if (isSwitch && typeof value !== 'boolean')
      throw new TypeError(`${name} must be true or false, not ${describeValue(value)}`);
    if (!isSwitch) checkNumber(name, value as number, -Infinity, key === 'pressPoint' ? 1 : Infinity);
    if (key) for (const spec of specs) this.#check(spec, { [key]: toParameter(name, value) }, wasSaved);
    if (TIMES.test(name)) checkMs(name, value as number);
    own.set(name, value);
    this.values.set(id, own);
  }

  /** Drops options whose interaction, processor or binding is gone, so that they cannot come back unexpectedly. */
  prune(bindings: readonly Binding[]): void {
    for (const [id, options] of this.values) {
      const scope = id ? withParts(bindings).filter((binding) => binding.id === id) : bindings;
      const { names } = this.#optionsOf(scope);
      for (const name of options.keys()) if (!names.includes(name)) options.delete(name);
      if (!options.size || (id && !scope.length)) this.values.delete(id);
    }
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

  /** The option names of some bindings, and the interactions and processors that the options apply to. */
  #optionsOf(bindings: readonly Binding[]): { names: string[]; all: Named[] } {
    const lists = [...withParts(bindings), ...bindings.map((binding) => this.stepsOf(binding))];
    const all = [...lists, this.apply(this.#definition.options, [])].flatMap((each): Named[] => [
      ...each.interactions,
      ...each.processors,
    ]);
    const names = all.flatMap(({ name, parameters = {} }) =>
      Object.keys(parameters).map((key) => `${name}:${key}`),
    );
    if (this.#definition.valueType === 'button') names.push('toggle');
    return { names, all };
  }

  #find(wanted: string, bindings: readonly Binding[]): { name: string; specs: Named[]; key: string } {
    const { names, all } = this.#optionsOf(bindings);
    const { name } = findNamed(
      'option',
      wanted,
      names.map((each) => ({ name: each })),
    );
    const [owner, key = ''] = name.split(':');
    return { name, specs: all.filter((spec) => spec.name === owner), key };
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
