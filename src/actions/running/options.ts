import { changesOf } from '../saved/SavedOverrides';
import { Action } from './Action';
import type { ActionSet } from './ActionSet';
import type { BindingRef } from '../saved/Overrides';
import type { SettingName } from '../saved/PlayerSettings';
import type { OptionValue } from '../saved/Tuning';

/** `'toggle'`, or an interaction or processor and one of its parameters, as in `'scaleVector2:x'`. */
export type OptionName = 'toggle' | `${string}:${string}`;

/**
 * Changes a setting, such as a dead zone, for one set or player. The value is saved with the overrides, and `undefined`
 * resets it. A value out of range throws and changes nothing.
 *
 * ```ts
 * setOption(player, 'deadzoneMin', 0.25);
 * ```
 */
export function setOption(set: ActionSet, name: SettingName, value: number | undefined): void;
/**
 * Sets an option of an action, or of one of its bindings: whether a button toggles, or a parameter of one of its
 * interactions or processors, such as sensitivity. Times are in ms.
 *
 * ```ts
 * setOption(jump, 'toggle', true);
 * setOption(move, 'invertVector2:invertY', true, 1);
 * ```
 */
export function setOption(
  action: Action,
  name: OptionName,
  value: OptionValue | undefined,
  binding?: BindingRef,
): void;
export function setOption(
  owner: Action | ActionSet,
  name: string,
  value: OptionValue | undefined,
  binding?: BindingRef,
): void {
  const action = owner instanceof Action ? owner : undefined;
  const live = owner instanceof Action ? owner.set : owner.live;
  changesOf(live).setOption(action, name, value, binding);
  live.relink(action && [action]);
}

/**
 * The current value of a setting, for a set or a player.
 *
 * ```ts
 * console.log(getOption(player, 'pressPoint'));
 * ```
 */
export function getOption(set: ActionSet, name: SettingName): number;
/**
 * The current value of an action's option; `undefined` for a parameter that comes from the settings, as in `hold()`.
 *
 * ```ts
 * console.log(getOption(jump, 'toggle'));
 * ```
 */
export function getOption(action: Action, name: OptionName, binding?: BindingRef): OptionValue | undefined;
export function getOption(
  owner: Action | ActionSet,
  name: string,
  binding?: BindingRef,
): OptionValue | undefined {
  if (owner instanceof Action) return changesOf(owner.set).getOption(owner, name, binding);
  return changesOf(owner.live).getOption(undefined, name);
}
