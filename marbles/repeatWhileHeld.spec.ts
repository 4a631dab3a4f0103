import { repeatWhileHeld } from 'rx-input';
import { spec } from './support/spec';

const inTurn =
  (...times) =>
  () =>
    times.shift();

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
  'asks a function before each wait, and takes no extra step when it changes': {
    using: () => repeatWhileHeld(inTurn(4, 2), inTurn(3, 3, 1, 1, 5, 2, 2)),
    source: 't-------------f-t-f|',
    result: 't---t--t--ttt---t--|',
  },
  'with an interval of 0, gives a burst when the delay is over and in each frame after': {
    using: () => repeatWhileHeld(4, 0, { burst: 1 }),
    source: 't------f-|',
    result: 't---ttt--|',
  },
  'with keepCharge, repeats a new direction without the delay': {
    using: () => repeatWhileHeld(4, 2, { keepCharge: true }),
    source: 'l------r----o|',
    result: 'l---l-lr-r-r-|',
  },
  'with keepCharge, a new direction waits only for what is left of the delay': {
    using: () => repeatWhileHeld(4, 2, { keepCharge: true }),
    source: 'l-r----o|',
    result: 'l-r-r-r-|',
  },
  'with keepCharge, a release loses the charge': {
    using: () => repeatWhileHeld(4, 2, { keepCharge: true }),
    source: 'l----or------o|',
    result: 'l---l-r---r-r-|',
  },
  'does not start anew for an equal value': {
    source: 'u-u-u---|',
    result: 'u---u-u-|',
  },
  'with keepCharge, a new press has no charge from the one before': {
    using: () => repeatWhileHeld(4, 2, { keepCharge: true }),
    source: 'l----orl-----o|',
    result: 'l---l-rl--l-l-|',
  },
});
