import { pulse } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('pulse(4)', ({ reset$ }) => pulse(4, { reset$ }), {
  'is true for exactly its length, and a held input does not fire again': {
    source: 'f-tf------t------|',
    result: 'f-t---f---t---f--|',
  },
  'ignores presses during a pulse': {
    source: 'tftf---',
    result: 't---f--',
  },
  'completes after the pulse has ended': {
    source: 'ft|',
    result: 'ft---(f|)',
  },
  'ends on reset, and a held input fires again on the next frame': {
    source: 'ft--------',
    reset$: '---x------',
    result: 'ft-ft---f-',
  },
  'does not fire again if the input is let go first': {
    source: 'ft--f-----',
    reset$: '---x------',
    result: 'ft-f------',
  },
  're-arms after the pulse has ended': {
    source: 't------------',
    reset$: '------x------',
    result: 't---f--t---f-',
  },
});
