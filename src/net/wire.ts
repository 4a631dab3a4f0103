import type { ActionSet } from '../actions/running/ActionSet';
import { fullName, type ActionMaps, type ActionPlan, type Controls } from '../actions/defined/controls';
import { findNamed } from '../actions/defined/schemes';
import { checkNumber } from '../checks/check';
import { Codec } from './Codec';
import { isRelative, kindOf, valueAtRest, type Field } from './fields';
import { createSampler, type Sampler } from './samplers';
import type { SampleOf } from './samples';

/** Options of {@link defineWire}, each by the name of an action. */
export interface WireOptions<Name extends string = string> {
  /** What its numbers are rounded to multiples of. Default 1/128. */
  readonly precision?: { readonly [Action in Name]?: number };
  /** The greatest size of each of its numbers. Yours are cut to it, and a peer that sends more is dropped. */
  readonly limit?: { readonly [Action in Name]?: number };
  /** Whether its values are steps, to be summed. Default: if it is bound to a `delta`, a wheel or `perSecond`. */
  readonly relative?: { readonly [Action in Name]?: boolean };
}

/** How the actions of one map travel. */
export interface Wire<Sample = unknown> {
  /** The sample of a player who does nothing. */
  readonly rest: Sample;
  /** What a set or a player has done since the call before. Call it once a fixed step. */
  sample(set: Pick<ActionSet, 'allActions'>): Sample;
}

const DEFAULT_PRECISION = 1 / 128;
/** The difference of two numbers of this size still fits a count. */
const MOST_STEPS = 2 ** 25;
const BUTTON_BITS = 7;

const codecs = /* @__PURE__ */ new WeakMap<Wire, Codec>();

/**
 * Makes the actions of one map into compact, typed samples. They are frozen, and already rounded as they travel, so
 * every machine steps on the same numbers. An action whose piped value is no boolean, number or vector is refused.
 *
 * ```ts
 * const wire = defineWire(controls, 'play', { limit: { move: 1 } });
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
  const samplers = new WeakMap<object, Sampler[]>();

  const attach = ({ allActions }: Pick<ActionSet, 'allActions'>): Sampler[] =>
    plans.map((plan, i) => {
      const action = allActions.find((each) => each.map === mapName && each.name === plan.name);
      if (!action) throw new Error(`This set has no action ${mapName}/${plan.name} to sample`);
      return createSampler(action, fields[i], chosen(plan).relative);
    });
  const wire: Wire<SampleOf<Maps[Map]>> = {
    rest: codec.toSample(codec.rest),
    sample(set) {
      const own = samplers.get(set.allActions) ?? attach(set);
      samplers.set(set.allActions, own);
      return codec.toSample(own.flatMap((take) => take()));
    },
  };
  codecs.set(wire, codec);
  return wire;
}

export function codecOf<Sample>(wire: Wire<Sample>): Codec<Sample> {
  const codec = codecs.get(wire);
  if (!codec) throw new TypeError('A wire is made by defineWire');
  return codec as Codec<Sample>;
}

interface Choices {
  readonly precision?: number;
  readonly limit?: number;
  readonly relative?: boolean;
}

/** Throws for an action that the map lacks. */
function choicesOf(options: WireOptions, actions: readonly ActionPlan[]): (plan: ActionPlan) => Choices {
  const byPlan = <T>(values: Readonly<Record<string, T>> = {}): Map<ActionPlan, T> =>
    new Map(Object.entries(values).map(([name, value]) => [findNamed('action', name, actions), value]));
  const precisions = byPlan(options.precision);
  const limits = byPlan(options.limit);
  const relatives = byPlan(options.relative);
  return (plan) => ({
    precision: precisions.get(plan),
    limit: limits.get(plan),
    relative: relatives.get(plan),
  });
}

function fieldOf(where: string, plan: ActionPlan, choices: Choices, { layouts }: Controls): Field {
  const { name, definition } = plan;
  const kind = kindOf(valueAtRest(definition));
  if (!kind)
    throw new TypeError(`${where} cannot travel: its piped value is no boolean, number, Vec2 or Vec3`);
  if (kind === 'button') return { name, kind, precision: 1, most: BUTTON_BITS, relative: false };
  const precision = checkNumber(`${where}: precision`, choices.precision ?? DEFAULT_PRECISION, 1e-9);
  const greatest = MOST_STEPS * precision;
  const limit = checkNumber(`${where}: limit`, choices.limit ?? greatest, precision, greatest);
  const most = Math.floor(limit / precision + 1e-6);
  return { name, kind, precision, most, relative: choices.relative ?? isRelative(plan, layouts) };
}
