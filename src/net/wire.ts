import type { ActionSet } from '../actions/running/ActionSet';
import { fullName, type ActionMaps, type Controls } from '../actions/defined/controls';
import type { ActionPlan } from '../actions/defined/plans';
import { findNamed } from '../actions/defined/schemes';
import { checkNumber } from '../checks/check';
import { createActionSampler } from './actionSamplers';
import { extremesOf } from './bounds/actionExtremes';
import { derivedLimits } from './bounds/derivedLimits';
import { Codec } from './Codec';
import { BUTTON_BITS, MAX_UNITS, isRelative, kindOf, valueAtRest, type Field } from './fields';
import type { SampleOf } from './samples';
import { SetSampler } from './SetSampler';

/** Options of {@link defineWire}, each by the name of an action. */
export interface WireOptions<Name extends string = string> {
  /** Its numbers are rounded to multiples of this. Default 1/128. */
  readonly precision?: { readonly [Action in Name]?: number };
  /** The greatest size of each of its numbers. Yours are cut to it, and a peer that sends more is dropped. */
  readonly limit?: { readonly [Action in Name]?: number };
  /**
   * The greatest length of its vector. Yours are shortened to it, and a peer that sends a longer one is dropped.
   * Default: what its bindings can give, where that is known.
   */
  readonly maxLength?: { readonly [Action in Name]?: number };
  /** Whether its values are movements, which are summed. Default: if it is bound to a `delta`, a wheel or `perSecond`. */
  readonly relative?: { readonly [Action in Name]?: boolean };
}

/** How the actions of one map travel. */
export interface Wire<Sample = unknown> {
  /** The sample of a player who does nothing. */
  readonly rest: Sample;
  /**
   * What a set or a player has done since the call before. Call it once a fixed step.
   * What was done while the game took no samples, as between two matches, is left out.
   */
  sample(set: Pick<ActionSet, 'allActions'>): Sample;
}

const DEFAULT_PRECISION = 1 / 128;

interface WireState {
  readonly codec: Codec;
  /** The number of sessions and senders that have been made with the wire. */
  matches: number;
}

const states = /* @__PURE__ */ new WeakMap<Wire, WireState>();

/**
 * Makes the actions of one map into compact, typed samples. They are frozen, and already rounded as they travel, so
 * every machine steps on the same numbers. No peer can send more than the bindings give. An action whose piped value is no boolean, number or vector is refused.
 *
 * ```ts
 * const wire = defineWire(controls, 'play');
 * const { move, jump } = wire.sample(player);
 * ```
 */
export function defineWire<Maps extends ActionMaps, Map extends keyof Maps & string>(
  controls: Controls<Maps>,
  map: Map,
  options: WireOptions<keyof Maps[Map] & string> = {},
): Wire<SampleOf<Maps[Map]>> {
  const { name: mapName, actions } = findNamed('map', map, controls.plans);
  const chosen = choicesOf(options, actions);
  // The order in which a game lists its actions is no difference between two wires.
  const plans = [...actions].sort((a, b) => (a.name < b.name ? -1 : 1));
  const fields = plans.map((plan) =>
    fieldOf(fullName({ map: mapName, name: plan.name }), plan, chosen(plan), controls),
  );
  const codec = new Codec<SampleOf<Maps[Map]>>(fields);
  const state: WireState = { codec, matches: 0 };
  const samplers = new WeakMap<object, SetSampler>();

  const attach = ({ allActions }: Pick<ActionSet, 'allActions'>): SetSampler => {
    const sampled = plans.map(({ name }) => {
      const action = allActions.find((each) => each.map === mapName && each.name === name);
      if (!action) throw new Error(`This set has no action ${mapName}/${name} to sample`);
      return action;
    });
    const parts = sampled.map((action, i) =>
      createActionSampler(action, fields[i], chosen(plans[i]).relative),
    );
    const sampler = new SetSampler(sampled, parts, () => state.matches);
    samplers.set(allActions, sampler);
    return sampler;
  };
  const wire: Wire<SampleOf<Maps[Map]>> = {
    rest: codec.toSample(codec.rest),
    sample(set) {
      const sampler = samplers.get(set.allActions) ?? attach(set);
      return codec.toSample(sampler.take());
    },
  };
  states.set(wire, state);
  return wire;
}

export function codecOf<Sample>(wire: Wire<Sample>): Codec<Sample> {
  return stateOf(wire).codec as Codec<Sample>;
}

/** Tells the wire's samplers to discard input from before this match. */
export function beginMatch(wire: Wire): void {
  stateOf(wire).matches++;
}

function stateOf(wire: Wire): WireState {
  const state = states.get(wire);
  if (!state) throw new TypeError('A wire is made by defineWire');
  return state;
}

interface Choices {
  readonly precision?: number;
  readonly limit?: number;
  readonly maxLength?: number;
  readonly relative?: boolean;
}

/** Throws for an action that the map lacks. */
function choicesOf(options: WireOptions, actions: readonly ActionPlan[]): (plan: ActionPlan) => Choices {
  const byPlan = <T>(values: Readonly<Record<string, T>> = {}): Map<ActionPlan, T> =>
    new Map(Object.entries(values).map(([name, value]) => [findNamed('action', name, actions), value]));
  const precisions = byPlan(options.precision);
  const limits = byPlan(options.limit);
  const maxLengths = byPlan(options.maxLength);
  const relatives = byPlan(options.relative);
  return (plan) => ({
    precision: precisions.get(plan),
    limit: limits.get(plan),
    maxLength: maxLengths.get(plan),
    relative: relatives.get(plan),
  });
}

function fieldOf(where: string, plan: ActionPlan, choices: Choices, { layouts }: Controls): Field {
  const { name, definition } = plan;
  const kind = kindOf(valueAtRest(definition));
  if (!kind)
    throw new TypeError(`${where} cannot travel: its piped value is no boolean, number, Vec2 or Vec3`);
  if (kind === 'button' && choices.maxLength !== undefined)
    throw new TypeError(`${where} is a button, which has no maxLength`);
  if (kind === 'button') return { name, kind, precision: 1, limitUnits: BUTTON_BITS, relative: false };
  const precision = checkNumber(`${where}: precision`, choices.precision ?? DEFAULT_PRECISION, 1e-9);
  const greatest = MAX_UNITS * precision;
  const limit = checkNumber(`${where}: limit`, choices.limit ?? greatest, precision, greatest);
  const limitUnits = Math.floor(limit / precision + 1e-6);
  const relative = choices.relative ?? isRelative(plan, layouts);
  const field: Field = { name, kind, precision, limitUnits, relative };
  if (choices.maxLength !== undefined) {
    const maxLength = checkNumber(`${where}: maxLength`, choices.maxLength, precision, greatest);
    return { ...field, maxLengthUnits: maxLength / precision };
  }
  return relative
    ? field
    : { ...field, derived: derivedLimits(field, extremesOf(plan, layouts), choices.limit) };
}
