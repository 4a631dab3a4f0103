import type { Observable, Subscription } from 'rxjs';
import type { Device } from '../../devices/state/Device';
import type { Input } from '../../devices/Input';
import type { FrameScheduler } from '../../time/FrameScheduler';
import type { Action, ActionEvent, ActionOwner } from './Action';
import type { ActionMaps, Controls } from '../defined/controls';
import type { ActionDefinition } from '../defined/definition';
import type { UnmatchedOverride } from '../saved/SavedOverrides';
import { findNamed } from '../defined/schemes';

/** The live actions of some maps, with their value types. */
export type ActionsOf<Maps extends ActionMaps> = {
  readonly [Map in keyof Maps]: {
    readonly [Name in keyof Maps[Map]]: Maps[Map][Name] extends ActionDefinition<infer T> ? Action<T> : never;
  };
};

/** The name of one of some maps. Plain `keyof` would keep a game's player from passing for any `Player`. */
export type MapKey<Maps extends ActionMaps> =
  Maps extends Readonly<Record<infer Name extends string, unknown>> ? Name : never;

/** A map's name, or its id as `{ id }`. */
export type MapName<Maps extends ActionMaps> = (keyof Maps & string) | { readonly id: string };

/** One clock for all maps, or clocks by map. A map without one runs on real time. */
export type MapClocks<Maps extends ActionMaps = ActionMaps> =
  FrameScheduler | { readonly [Map in keyof Maps]?: FrameScheduler };

/** Options of `pushMap`. */
export interface PushOptions {
  /** Whether the map blocks every control for the maps below it, and not only the controls that it is bound to. */
  readonly exclusive?: boolean;
  /** Actions below that go on hearing their controls, as Pause must if it also resumes. */
  readonly except?: readonly Action[];
}

/** The type that `createActions` returns for some controls: `ActionSetOf<typeof controls>`. */
export type ActionSetOf<Defined> =
  Defined extends Controls<infer Maps, infer SchemeName> ? ActionSet<Maps, SchemeName> : never;

/** One running instance of some controls, with its own state and overrides. */
export interface ActionSet<Maps extends ActionMaps = ActionMaps, SchemeName extends string = string> {
  readonly input: Input;
  readonly controls: Controls<Maps, SchemeName>;
  /** The actions, by map and name. */
  readonly actions: ActionsOf<Maps>;
  readonly allActions: readonly Action[];
  /** The `required` actions that currently have no control. */
  readonly missingActions: readonly Action[];
  /** The connected devices that the set listens to. */
  readonly devices: readonly Device[];
  readonly scheme: SchemeName | undefined;
  /** The events of all its actions. */
  readonly events$: Observable<ActionEvent>;
  /** Emits once when its overrides, options, scheme, devices or pushed maps have changed. */
  readonly bindingsChanged$: Observable<void>;
  /** Finds an action by `'map/action'`, `'action'` or id, in any letter case. */
  find(name: string): Action | undefined;
  /** Enables one map, or all. */
  enable(map?: MapName<Maps>): void;
  /** Disables one map, or all. Actions in progress are canceled. */
  disable(map?: MapName<Maps>): void;
  /** Enables this map and disables the others. A pushed map stays on until it is popped. */
  switchMap(map: MapName<Maps>): void;
  /**
   * Enables a map on top of the others. The controls that it is bound to are blocked for the maps below, and the rest
   * pass through. Unsubscribe to pop it, in any order. The map then stays enabled only if it was before the push.
   */
  pushMap(map: MapName<Maps>, options?: PushOptions): Subscription;
  /** Listens only to these devices. Without an argument, listens to all. */
  setDevices(devices?: readonly Device[]): void;
  /** Uses only this scheme's bindings, or all bindings without a scheme. Actions in progress are canceled. */
  setScheme(scheme?: SchemeName): void;
  /** The overrides as JSON: Unity's format, with a version. */
  saveOverrides(): string;
  /** Replaces the overrides, and returns the entries that no longer fit. A damaged text throws and changes nothing. */
  loadOverrides(text: string): UnmatchedOverride[];
  /** Resets every override and option. */
  resetOverrides(): void;
  /** Cancels actions in progress, and completes all the set's streams. */
  dispose(): void;
  /** @internal */
  readonly live: ActionOwner;
}

/** The name of the map with this name or id. */
export function findMap(controls: Controls, map: MapName<ActionMaps>): string {
  return findNamed('map', typeof map === 'string' ? map : map.id, controls.plans).name;
}
