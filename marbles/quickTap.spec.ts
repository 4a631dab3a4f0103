import { quickTap } from 'rx-input';
import { PHASES, phasesOf } from './support/phases';
import { spec } from './support/spec';

// prettier-ignore
spec('quickTap(3)', phasesOf(quickTap(3)), {
  'performs only if released in time, inclusive': {
    source: 'f-t--f-t-----f-|',
    result: '--S--P-S--C----|',
  },
  'does not start again while a trigger stays down': {
    source: '1----2-0',
    result: 'S--C----',
  },
}, PHASES);
