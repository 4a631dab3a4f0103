import { of } from 'rxjs';
import { pressedTogether } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('pressedTogether([other$], 2)', ({ other$ }) => pressedTogether([other$], 2), {
  'needs the presses to be close': {
    source: 'f-t---f-t------f|',
    other$: '----tf-----t---f-',
    result: 'f---tf----------|',
  },
  'keeps the time of a press whose value changes': {
    source: '1---2-',
    other$: '-----t',
    result: 'f-----',
  },
  'knows of a button that was down before the subscription': {
    source: '-t-f',
    result: 'ft-f',
    using:  () => pressedTogether([of(true)], 2),
  },
});
