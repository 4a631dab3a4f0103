import { repeatWhileHeld } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('repeatWhileHeld(4, 2)', () => repeatWhileHeld(4, 2), {
  'emits at once, after the delay, and at each interval': {
    source: 'f-t--------f--|',
    result: '--t---t-t-t---|',
  },
  'starts anew for another direction, and ends with the source': {
    source: 'u--r------|',
    result: 'u--r---r-r|',
  },
});
