import { checkHas } from '../../checks/check';
import { isDev, warn } from '../../checks/dev';
import { checkOptions } from '../../checks/options';
import { builtInLayouts } from '../../devices/layouts/layouts';
import type { Layout } from '../../devices/layouts/layoutTypes';
import { candidateShapes, parsePath } from '../../devices/paths/paths';
import { suggest } from '../../checks/suggest';
import { toBindings } from './binding';
import { checkBinding } from './checkBinding';
import { checkSteps } from './checkForm';
import { ActionDefinition } from './definition';
import type { Extensions } from './factories';
import { stableId } from './ids';
import { findNoEffect } from './noEffect';
import { withUniqueIds, type ActionPlan, type MapPlan } from './plans';
import { toScheme, type Scheme, type SchemeInput } from './schemes';

/** Action definitions by map and name. */
export type ActionMaps<Group extends string = string> = Readonly<
  Record<string, Readonly<Record<string, ActionDefinition<unknown, Group>>>>
>;

/** A problem in the controls: something that will not work as written. */
export interface Warning {
  /** Names the map, the action and the cause. */
  readonly message: string;
  readonly map?: string;
  readonly action?: string;
}

/** The maps and schemes of a game. Immutable, so any number of players can share it. */
export interface Controls<Maps extends ActionMaps = ActionMaps, SchemeName extends string = string> {
  readonly name: string;
  readonly maps: Maps;
  readonly schemes: readonly Scheme<SchemeName>[];
  /** @internal The maps in order, with ids and complete bindings. */
  readonly plans: readonly MapPlan[];
  /** @internal */
  readonly layouts: readonly Layout[];
  /** @internal */
  readonly extensions: Extensions;
}

/** Options of {@link defineControls}, besides maps and schemes. */
export interface ControlsOptions extends Extensions {
  readonly name?: string;
  /** Your own device layouts, so that paths may name them. */
  readonly layouts?: readonly Layout[];
  /** Ids by map name. Default: made from the name. */
  readonly mapIds?: Readonly<Record<string, string>>;
  /**
   * If given, a binding that cannot work is kept and reported here, instead of throwing. Outside production builds this
   * also gets warnings about settings that have no effect, which otherwise go to the console.
   */
  readonly onWarning?: (warning: Warning) => void;
}

/** The names that bindings can list in `schemes`. */
export type GroupsOf<Schemes> = {
  [Name in keyof Schemes & string]: Schemes[Name] extends { group: infer Group extends string }
    ? Group
    : Name;
}[keyof Schemes & string];

/**
 * Declares a game's actions. A misspelt path throws at once, and names the nearest control.
 *
 * ```ts
 * defineControls({
 *   maps: { play: { move: vector2([wasd, '<Gamepad>/leftStick']) } },
 *   schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] },
 * });
 * ```
 */
export function defineControls<
  Maps extends ActionMaps<GroupsOf<Schemes>>,
  const Schemes extends Readonly<Record<string, SchemeInput>> = Record<never, never>,
>(
  config: ControlsOptions & { readonly maps: Maps; readonly schemes?: Schemes },
): Controls<Maps, keyof Schemes & string> {
  checkHas('defineControls: its argument', config, 'maps', '{ maps: { play: { … } } }');
  checkOptions('defineControls', config, [
    'maps',
    'schemes',
    'name',
    'layouts',
    'mapIds',
    'onWarning',
    'interactions',
    'processors',
  ]);
  const ids = new Map(Object.entries(config.mapIds ?? {}));
  const maps = Object.entries(config.maps).map(([name, actions]) => {
    if (actions instanceof ActionDefinition)
      throw new TypeError(`defineControls: maps must be maps of actions, such as { play: { ${name} } }`);
    return { name, id: ids.get(name), actions: Object.entries(actions) };
  });
  const schemes = Object.entries(config.schemes ?? {}).map(([name, input]) => toScheme(name, input));
  return buildControls(maps, schemes, config) as Controls<Maps, keyof Schemes & string>;
}

export interface MapInput {
  readonly name: string;
  readonly id?: string;
  readonly actions: readonly (readonly [string, ActionDefinition])[];
}

/** How a file importer customises the checks. */
export interface Checking {
  readonly layouts?: readonly Layout[];
  /** Default: `findNoEffect`, in development only. A file's warnings are a result, and the same in every build. */
  readonly findWarnings?: typeof findNoEffect;
  /** Whether there have been so many warnings that the bindings need not be checked any more. */
  readonly hasTooManyWarnings?: () => boolean;
}

const findNoEffectInDev: typeof findNoEffect = (definition, bindings, layouts) =>
  isDev() && process.env.NODE_ENV !== 'production' ? findNoEffect(definition, bindings, layouts) : [];

export function buildControls(
  maps: readonly MapInput[],
  schemes: readonly Scheme[],
  options: ControlsOptions,
  {
    layouts = [...(options.layouts ?? []), ...builtInLayouts()],
    findWarnings = findNoEffectInDev,
    hasTooManyWarnings,
  }: Checking = {},
): Controls {
  const groups = new Set(schemes.map(({ group }) => group.toLowerCase()));
  const checkGroup = (group: string): void => {
    if (groups.has(group.toLowerCase())) return;
    // Looking for the nearest on every warning would make a large file slow.
    const hint = options.onWarning ? '' : suggest(group, [...groups]);
    throw new Error(`there is no scheme "${group}".${hint}`);
  };
  const attempt = <T>(where: string, work: () => T, map?: string, action?: string): T | undefined => {
    try {
      return work();
    } catch (cause) {
      const message = `${where}: ${(cause as Error).message}`;
      if (!options.onWarning) throw new Error(message, { cause });
      options.onWarning({ message, map, action });
    }
  };

  const plan = (map: string, name: string, definition: ActionDefinition): ActionPlan => {
    const where = fullName({ map, name });
    if (!(definition instanceof ActionDefinition))
      throw new TypeError(`${where}: an action is made by button, axis, vector2 or vector3`);
    const check = <T>(work: () => T): T | undefined => attempt(where, work, map, name);
    const id = definition.options.id || stableId(where.toLowerCase());
    check(() => checkSteps(definition.options));
    const bindings = check(() => toBindings(definition.bindings, id)) ?? [];
    for (const parent of bindings) {
      for (const binding of [parent, ...parent.parts]) {
        if (hasTooManyWarnings?.()) return { name, id, definition, bindings };
        check(() => checkBinding(definition, layouts, binding, binding === parent ? undefined : parent));
        for (const group of binding.schemes) check(() => checkGroup(group));
      }
    }
    const { onWarning = ({ message }) => warn(message) } = options;
    for (const cause of findWarnings(definition, bindings, layouts))
      onWarning({ message: `${where}: ${cause}`, map, action: name });
    return { name, id, definition, bindings };
  };

  const planned = maps.map(({ name, id, actions }) => ({
    name,
    id: id || stableId(`${name.toLowerCase()}/`),
    actions: actions.map(([action, definition]) => plan(name, action, definition)),
  }));
  const plans = withUniqueIds(
    planned,
    maps.map(({ id }) => id),
  );
  for (const { name, requirements } of schemes) {
    for (const path of requirements.flatMap(({ paths }) => paths)) {
      attempt(`scheme ${name}`, () => candidateShapes(parsePath(path)[0], layouts));
    }
  }
  const definitions = byName(plans, ({ actions }) => byName(actions, ({ definition }) => definition));
  return Object.freeze({
    name: options.name ?? '',
    maps: definitions,
    schemes,
    plans,
    layouts,
    extensions: options,
  });
}

export function checkControls(caller: string, controls: Controls): void {
  checkHas(`${caller}: controls`, controls, 'plans', 'what defineControls() gives');
}

/** A record without a prototype, so that `__proto__` is an ordinary name. */
export function byName<T extends { readonly name: string }, V>(
  items: readonly T[],
  valueOf: (item: T) => V,
): Record<string, V> {
  const record = Object.fromEntries(items.map((item) => [item.name, valueOf(item)]));
  Object.setPrototypeOf(record, null);
  return Object.freeze(record);
}

export function fullName({ map, name }: { readonly map: string; readonly name: string }): string {
  return map ? `${map}/${name}` : name;
}
