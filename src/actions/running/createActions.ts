import { checkOptions } from '../../checks/options';
import type { Device } from '../../devices/state/Device';
import { checkInput, type Input } from '../../devices/Input';
import type { ActionSet, MapClocks } from './ActionSet';
import { LiveActionSet } from './LiveActionSet';
import { checkControls, type ActionMaps, type Controls } from '../defined/controls';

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
  options: ActionSetOptions<NoInfer<SchemeName>, NoInfer<Maps>> = {},
): ActionSet<Maps, SchemeName> {
  checkInput('createActions', input);
  checkControls('createActions', controls);
  checkOptions('createActions', options, ['scheme', 'devices', 'enabled', 'clock']);
  const { devices, scheme, enabled = true, clock } = options;
  const set: ActionSet = new LiveActionSet(input, controls, devices, scheme, clock);
  if (enabled) set.enable();
  return set as ActionSet<Maps, SchemeName>;
}
