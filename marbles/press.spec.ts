import { press } from 'rx-input';
import { PHASES, phasesOf } from './support/phases';
import { spec } from './support/spec';

// prettier-ignore
spec('press()', phasesOf(press()), {
  'starts on leaving rest, and performs at the press point': {
    source: '0-a-1-h-a-0-|',
    result: '--S-P---S-C-|',
  },
  'can perform on release': {
    source: '0-1-a-0',
    result: '--S-P-C',
    using:  phasesOf(press('release')),
  },
  'can perform on both': {
    source: 'a-1-a-0',
    result: 'S-P-P-C',
    using:  phasesOf(press('both')),
  },
}, { ...PHASES, a: 0.2, h: 0.4 });
