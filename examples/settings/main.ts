import { createActions, createInput } from 'rx-input';
import { createControlsScreen } from 'rx-input/ui';
import { OPTIONS, STORAGE_KEY, controls } from '../platformer/controls';
import { byId } from '../shared/page';

const set = createActions(createInput(), controls);

createControlsScreen(set, {
  parent: byId('screen'),
  actions: Object.values(set.actions.play),
  options: OPTIONS,
  store: { key: STORAGE_KEY },
  closable: false,
});
