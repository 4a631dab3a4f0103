import { pressedTogether } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('pressedTogether([other$], 2)', ({ other$ }) => pressedTogether([other$], 2), {
  'needs the presses to be close': {
    source: 'f-t---f-t------f|',
    other$: '----tf-----t---f-',
    result: 'f---tf----------|',
  },
});
