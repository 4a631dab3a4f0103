import { checkedCall, isUnchecked } from '../../checks/calls/checkedCall';
import type { Device } from '../../devices/state/Device';
import type { Input } from '../../devices/Input';
import type { ActionSet, MapClocks } from './ActionSet';
import { LiveActionSet } from './LiveActionSet';
import type { ActionMaps, Controls } from '../defined/controls';

/** Options of {@link createActions}. */
export interface ActionSetOptions<SchemeName extends string = string, Maps extends ActionMaps = ActionMaps> {
  /** The devices to listen to. Default: all, including those connected later. */
  readonly devices?: readonly Device[];
  /** The control scheme to use. Default: none, so that all bindings are active. */
  readonly scheme?: SchemeName;
  /** Whether all maps start enabled. Default `true`. */
  readonly enabled?: boolean;
  /** The clock for interactions and operators, from `createClock`. Default: real time. */
  readonly clock?: MapClocks<Maps>;
}

/**
 * Creates a running set of actions from controls, on an input.
 *
 * ```ts
 * const { play } = createActions(input, controls).actions;
 * play.jump.performed$.subscribe(() => console.log('jump'));
 * ```
 */
export function createActions<Maps extends ActionMaps, SchemeName extends string>(
  input: Input,
  controls: Controls<Maps, SchemeName>,
  { devices, scheme, enabled = true, clock }: ActionSetOptions<NoInfer<SchemeName>, NoInfer<Maps>> = {},
): ActionSet<Maps, SchemeName> {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('createActions', createActions, arguments);
  const set: ActionSet = new LiveActionSet(input, controls, devices, scheme, clock);
  if (enabled) set.enable();
  return set as ActionSet<Maps, SchemeName>;
}
