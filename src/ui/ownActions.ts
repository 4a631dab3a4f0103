import type { Subscription } from 'rxjs';
import type { ActionSet, ActionsOf } from '../actions/running/ActionSet';
import { defineControls } from '../actions/defined/controls';
import { createActions } from '../actions/running/createActions';
import type { ActionDefinition } from '../actions/defined/definition';
import type { Input } from '../devices/Input';

/**
 * Creates a widget's own actions on its owner's devices. The player's overrides and options do not affect them. They
 * end with `subscriptions`, which in turn ends with the owner.
 */
export function ownActions<Definitions extends Readonly<Record<string, ActionDefinition<unknown, never>>>>(
  owner: Input | ActionSet,
  subscriptions: Subscription,
  widget: Definitions,
): ActionsOf<{ widget: Definitions }>['widget'] {
  const isSet = 'allActions' in owner;
  const set = createActions(isSet ? owner.input : owner, defineControls({ maps: { widget } }));
  const end = (): void => subscriptions.unsubscribe();
  subscriptions.add(() => set.dispose());
  subscriptions.add(set.bindingsChanged$.subscribe({ complete: end }));
  if (isSet) {
    const follow = (): void => set.setDevices(owner.devices);
    follow();
    subscriptions.add(owner.bindingsChanged$.subscribe({ next: follow, complete: end }));
  }
  return set.actions.widget;
}
