import type { MapClocks, MapName } from '../actions/running/ActionSet';
import type { ActionMaps } from '../actions/defined/controls';
import type { Device } from '../devices/state/Device';
import type { SplitScreenOptions } from './splitScreen';
import type { UsersOptions } from './Users';

/** `'jump'` or `'play/jump'`. */
export type ActionName<Maps extends ActionMaps> = {
  [Map in keyof Maps & string]: (keyof Maps[Map] & string) | `${Map}/${keyof Maps[Map] & string}`;
}[keyof Maps & string];

/** Options of {@link createPlayers}. */
export interface PlayersOptions<
  Maps extends ActionMaps = ActionMaps,
  SchemeName extends string = string,
  Camera = unknown,
> extends UsersOptions {
  /** How players join: only by `players.add` (the default), by any button of a free device, or by an action. */
  readonly join?: 'manual' | 'button' | { readonly action: NoInfer<ActionName<Maps>> };
  /** The most players at once. Default: no limit. */
  readonly max?: number;
  /** The map that a player starts with. Default: the first. */
  readonly map?: NoInfer<MapName<Maps>>;
  /** The scheme that a new player gets if its devices allow. Default: the most specific. */
  readonly scheme?: NoInfer<SchemeName>;
  /** Whether a lone player switches scheme by using a free device, while nobody can join. Default `true`. */
  readonly autoSwitch?: boolean;
  /** Whether moving a free mouse counts as using it, for `autoSwitch`. Default `false`. */
  readonly switchOnMouseMove?: boolean;
  /** The clock for the players' interactions and operators, from `createClock`. Default: real time. */
  readonly clock?: MapClocks<NoInfer<Maps>>;
  readonly splitScreen?: SplitScreenOptions;
  /** Creates each new player's `camera`. */
  readonly camera?: (index: number) => Camera;
}

/** Options of `players.add`. */
export interface JoinOptions<SchemeName extends string = string> {
  /** The player's devices, which other players may share. Default: free devices that satisfy a scheme. */
  readonly devices?: readonly Device[];
  readonly scheme?: SchemeName;
  /** The player's index. Default: the lowest free one. */
  readonly index?: number;
  /** A fixed position on the split screen. Default: the first that nobody has asked for. */
  readonly screenIndex?: number;
}

/** Someone wanted to join and could not. */
export interface RefusedJoin {
  readonly reason: 'full' | 'closed' | 'noScheme';
  /** The device that tried to join; `undefined` for `players.add`. */
  readonly device: Device | undefined;
}
