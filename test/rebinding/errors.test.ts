import * as rx from 'rx-input';
import { withActions } from '../support';
import { refuses } from '../support/refuses';

const KEY = '<Keyboard>/a';
const game = (it = rx.button(KEY), options) => withActions({ it }, options);

refuses(
  () => rx.rebind(game().it, { timeout: -1 }),
  'RangeError: rebind: timeout must be a finite number from 0, not -1',
);
refuses(
  () => rx.rebind(game().it, { conflicts: 'steal' }),
  'RangeError: rebind: conflicts must be one of keep, swap, not steal',
);
refuses(
  () => rx.rebind(game().it, { exclude: ['<Keyboard>/spcae'] }),
  'Error: <Keyboard> has no control "spcae". Did you mean "space"?',
);
refuses(() => rx.rebind(game().it, { scheme: 'pad' }), 'Error: there is no scheme "pad".');
refuses(() => rx.rebind(game(rx.button([])).it), 'Error: play/it has no binding to rebind');
refuses(() => rx.prompts(game().it, { scheme: 'pad' }), 'Error: there is no scheme "pad".');
refuses(
  () => rx.storeOverrides(game().set, 'key', { by: 'name' }),
  'RangeError: storeOverrides: by must be one of device, scheme, index, not name',
);
refuses(
  () => rx.rebind(game().it, { binding: 0, add: true }),
  'TypeError: rebind takes a binding or add, not both',
);
refuses(() => {
  const schemes = { desk: ['<Keyboard>'], pad: ['<Gamepad>'] };
  rx.rebind(game(rx.button({ path: KEY, schemes: ['desk'] }), { schemes }).it, { scheme: 'pad' });
}, 'Error: play/it has no binding to rebind in the scheme pad');
