import { checkOptions } from '../../checks/options';
import { checkInput, type Input } from '../../devices/Input';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { withParts } from '../defined/binding';
import { buildControls } from '../defined/controls';
import type { ActionDefinition } from '../defined/definition';
import { formatList } from '../../operators/support/named';
import type { Action } from './Action';
import { ActionGroup, checkClock } from './ActionGroup';
import type { ActionSetOptions } from './createActions';

/** An action that belongs to no map. */
export type LooseAction<T> = Action<T> & {
  /** Cancels the action if it is in progress, and completes its streams. */
  dispose(): void;
};

class LoneGroup extends ActionGroup {
  protected describeOverrides(): string {
    const texts = withParts(this.allActions[0].bindings).map(
      ({ path, interactions, processors }) => path + formatList([...interactions, ...processors]),
    );
    return JSON.stringify(texts);
  }
}

/**
 * Creates a single action without a map.
 *
 * ```ts
 * createAction(input, button('<Keyboard>/f1')).performed$.subscribe(() => console.log('help'));
 * ```
 */
export function createAction<T>(
  input: Input,
  definition: ActionDefinition<T, never>,
  options: Pick<ActionSetOptions, 'devices' | 'enabled'> & {
    readonly name?: string;
    readonly clock?: FrameScheduler;
  } = {},
): LooseAction<T> {
  checkInput('createAction', input);
  checkOptions('createAction', options, ['name', 'devices', 'enabled', 'clock']);
  const { name = 'action', devices, enabled = true, clock } = options;
  const controls = buildControls([{ name: '', actions: [[name, definition]] }], [], {
    layouts: input.layouts,
  });
  const ownClock = checkClock(input, clock);
  const group = new LoneGroup(input, controls, devices, () => ownClock);
  group.relink();
  group.setEnabled(group.allActions, enabled);
  return Object.assign(group.allActions[0] as Action<T>, { dispose: () => group.dispose() });
}
