import { sameName } from '../../../devices/layouts/layouts';
import { kindOf, kindsAt, shapesAt } from '../../../devices/paths/deviceKinds';
import { matchControls, parsePath } from '../../../devices/paths/paths';
import { leavesOf, overlapInScheme, schemesOf, type Binding } from '../../defined/binding';
import { fullName } from '../../defined/controls';
import { currentBinding, reassign, type Combination } from '../assign';
import type { Entry, Sharer } from '../overridesFormat';
import type { SavedAction, SavedSet } from '../owners';
import { formerNames } from './ActionFinder';
import { groupByKey } from '../../defined/groupByKey';

/** A default control that an update has brought, and that the player had chosen for something else. It stays theirs. */
export interface DefaultConflict {
  /** The action that had to give way: `map/action`. */
  readonly action: string;
  /** The id of its binding or part. */
  readonly id: string;
  /** The control that both wanted. A chord's paths are joined by `+`. */
  readonly path: string;
  /** The action that keeps it. */
  readonly keptBy: string;
  /** What the binding has now: the control that the player gave up, or `''` if that is in use. */
  readonly movedTo: string;
}

/** Something that a player presses for an action: a plain binding, a whole chord, or a part of another composite. */
interface Use {
  readonly action: SavedAction;
  readonly binding: Binding;
  /** The name of the part, or `''`. */
  readonly part: string;
  readonly paths: Combination;
  readonly schemes: readonly string[];
}

/** Knows which actions are on each control by default, and settles a clash with the player's choice after an update. */
export class DefaultControls {
  readonly #set: SavedSet;
  readonly #keys = new Map<string, readonly string[]>();
  #index: Map<string, Use[]> | undefined;

  constructor(set: SavedSet) {
    this.#set = set;
  }

  /** What is on the controls that an entry sets, by default. `undefined` if nothing is. */
  sharersOf(action: SavedAction, entry: Entry): Sharer[] | undefined {
    const rivals = this.#chosenBy(action, entry).flatMap((use) => this.#rivalsOf(use));
    if (!rivals.length) return undefined;
    return rivals.map((rival) => ({
      action: rival.action.name,
      actionId: rival.action.id,
      part: rival.part,
    }));
  }

  /** Moves the defaults that are on the controls of a loaded entry, unless they were there when it was saved. */
  giveWayTo(action: SavedAction, entry: Entry): { action: SavedAction; conflict: DefaultConflict }[] {
    const shares = entry.shares ?? [];
    if (!entry.defaults || shares === 'unknown') return [];
    const isNew = (rival: Use): boolean =>
      !shares.some(
        ({ action: name, actionId, part }) =>
          part === rival.part &&
          (actionId === rival.action.id ||
            [rival.action.name, ...formerNames(rival.action)].some((each) => sameName(each, name))),
      );
    return this.#chosenBy(action, entry).flatMap((use) => {
      const rivals = this.#rivalsOf(use).filter((rival) => isNew(rival) && isUntouched(rival));
      const planned = rivals.length ? plannedUse(use) : undefined;
      // The game itself puts both on this control.
      if (!rivals.length || (planned && this.#clash(planned, use))) return [];
      const isFree = (paths: Combination): boolean =>
        !this.#usesIn(action.map).some((other) =>
          rivals.some((rival) => this.#clash({ ...rival, paths }, other)),
        );
      const freed = planned && isFree(planned.paths) ? planned.paths : [''];
      const [kind = ''] = kindsAt(use.paths[0], this.#set.layouts);
      return rivals.map((rival) => {
        reassign(rival.action, rival.binding, freed, kind);
        const moved = currentBinding(rival.action, rival.binding);
        const conflict = {
          action: fullName(rival.action),
          id: rival.binding.id,
          path: use.paths.join('+'),
          keptBy: fullName(action),
          movedTo: leavesOf(moved)
            .map(({ path }) => path)
            .filter(Boolean)
            .join('+'),
        };
        return { action: rival.action, conflict };
      });
    });
  }

  #chosenBy(action: SavedAction, { id, path, add, replace }: Entry): Use[] {
    const { overrides } = action;
    const binding = (path ?? add ?? replace) ? overrides.current(id) : undefined;
    if (!binding) return [];
    const parent = overrides.parentOf(binding);
    const uses = usesOf(action, (parent && overrides.current(parent.id)) ?? binding);
    return uses.filter((use) => !parent || !use.part || use.binding.id === id);
  }

  /** The defaults that do something else by the same controls. */
  #rivalsOf(use: Use): Use[] {
    this.#index ??= this.#buildIndex();
    const near = new Set(this.#keysOf(use).flatMap((key) => this.#index?.get(key) ?? []));
    return [...near].filter(
      (rival) => (rival.action !== use.action || rival.part !== use.part) && this.#clash(rival, use),
    );
  }

  #buildIndex(): Map<string, Use[]> {
    const uses = this.#set.allActions.flatMap((action) =>
      action.overrides.plan.bindings.flatMap((binding) => usesOf(action, binding)),
    );
    return groupByKey(uses.flatMap((use) => this.#keysOf(use).map((key) => [key, use] as const)));
  }

  #usesIn(map: string): Use[] {
    const actions = this.#set.allActions.filter((action) => action.map === map);
    return actions.flatMap((action) => action.bindings.flatMap((binding) => usesOf(action, binding)));
  }

  #clash(a: Use, b: Use): boolean {
    const keys = this.#keysOf(b);
    return overlapInScheme(a.schemes, b.schemes) && this.#keysOf(a).some((key) => keys.includes(key));
  }

  /** Two uses clash only if they have a key in common. A chord clashes only with the same chord. */
  #keysOf({ action, paths }: Use): string[] {
    if (paths.includes('')) return [];
    const controls = paths.map((path) => this.#controlsAt(path));
    const keys = paths.length > 1 ? [String(controls.map(String).sort())] : controls[0];
    return keys.map((key) => `${action.map} ${key}`);
  }

  /** The same names however a path is spelt. `shift` stands for both keys, and so on. */
  #controlsAt(path: string): readonly string[] {
    const known = this.#keys.get(path);
    if (known) return known;
    const names = shapesAt(path, this.#set.layouts).flatMap((shape) => {
      const [{ usages }, ...parts] = parsePath(path);
      return matchControls(parts, shape)
        .flatMap(({ name, spec: { from } }) => (from?.length && from.length <= 2 ? from : name))
        .map((name) => `${kindOf(shape)}{${String(usages)}}/${name}`);
    });
    const controls = names.length ? [...new Set(names)] : [path.toLowerCase()];
    this.#keys.set(path, controls);
    return controls;
  }
}

function usesOf(action: SavedAction, whole: Binding): Use[] {
  const { composite, parts, schemes } = whole;
  if (composite?.chord && parts.length)
    return [{ action, binding: whole, part: '', paths: parts.map(({ path }) => path), schemes }];
  return leavesOf(whole).map((binding) => ({
    action,
    binding,
    part: composite ? binding.name : '',
    paths: [binding.path],
    schemes: schemesOf(binding, whole),
  }));
}

/** What the game has for the binding that the player has changed. */
function plannedUse({ action, binding }: Use): Use | undefined {
  const { overrides } = action;
  const whole = overrides.planned((overrides.parentOf(binding) ?? binding).id);
  return whole && usesOf(action, whole).find((use) => use.binding.id === binding.id);
}

function isUntouched({ action: { overrides }, binding }: Use): boolean {
  const whole = overrides.parentOf(binding) ?? binding;
  const isRebound = [binding, ...binding.parts].some(
    ({ id }) => overrides.fields.get(id)?.path !== undefined,
  );
  return !isRebound && !overrides.edits.has(whole.id) && !!overrides.current(binding.id);
}
