import { smoothAxis } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('smoothAxis({ rise: 250, fall: 500 })', () => smoothAxis({ rise: 250, fall: 500 }), {
  'rises and falls at its rates': {
    source: '0-1-----0----|',
    result: '0--abc1--b0--|',
  },
  'snaps to zero on reversal': {
    source: '1-----n',
    result: '0abc1--ABCn',
  },
  'falls first without snap': {
    source: '1-----n',
    result: '0abc1--b0ABCn',
    using:  () => smoothAxis({ rise: 250, fall: 500, snap: false }),
  },
  'completes on arrival': {
    source: '1|',
    result: '0abc(1|)',
  },
  'falls at its own rate to a smaller value on the same side': {
    source: '1-----b---n-----B--',
    result: '0abc1--b---ABCn--B-',
  },
}, { a: 0.25, b: 0.5, c: 0.75, A: -0.25, B: -0.5, C: -0.75, n: -1 });
