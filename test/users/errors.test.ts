import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { withActions } from '../support';
import { refuses } from '../support/refuses';

const KEY = '<Keyboard>/a';
const define = (it, more) => rx.defineControls({ maps: { play: { it } }, ...more });
const newInput = () => createTestInput().input;
const game = (it = rx.button(KEY), options) => withActions({ it }, options);
const players = (options) => rx.createPlayers(newInput(), define(rx.button(KEY)), options);

refuses(() => players({ max: -1 }), 'RangeError: max must be a finite number from 0, not -1');
refuses(() => players({ join: 'always' }), 'RangeError: join must be one of manual, button, not always');
refuses(() => players({ join: { action: 'jump' } }), 'Error: there is no action "jump".');
refuses(
  () => players({ splitScreen: { count: 0 } }),
  'RangeError: splitScreen.count must be a finite number from 1, not 0',
);
refuses(() => players({ scheme: 'pad' }), 'Error: there is no scheme "pad".');
refuses(
  () => players({ clock: new rx.FrameScheduler() }),
  'TypeError: a clock is made by createClock(input.scheduler)',
);
refuses(() => players().add({ scheme: 'pad' }), 'Error: there is no scheme "pad".');
refuses(() => players().add().setScheme('pad'), 'Error: there is no scheme "pad".');
refuses(() => players().add().user.activateScheme('pad'), 'Error: there is no scheme "pad".');
refuses(
  () => players().add().user.selectAccount(),
  'Error: selectAccount needs the pickAccount option of createUsers',
);
refuses(() => players().add().user.attach(game().set), 'Error: These actions belong to another input');
refuses(
  () => rx.createUsers(newInput()).add().activateScheme('pad'),
  'Error: User 1 has no actions attached, and so no schemes',
);
refuses(() => {
  const { input, set } = game();
  const users = rx.createUsers(input);
  users.add().attach(set);
  users.add().attach(set);
}, 'Error: These actions are attached to user 1');
refuses(() => {
  const { input, pad, unplug } = game();
  unplug(pad);
  rx.createUsers(input).add(pad);
}, 'Error: Gamepad is not connected');
refuses(() => {
  const users = rx.createUsers(newInput());
  users.dispose();
  users.add();
}, 'Error: These users have been disposed');
