import { slowTap } from 'rx-input';
import { PHASES, phasesOf } from './support/phases';
import { spec } from './support/spec';

// prettier-ignore
spec('slowTap(4)', phasesOf(slowTap(4)), {
  'performs only if released late enough': {
    source: 'f-t-f-t---f-|',
    result: '--S-C-S---P-|',
  },
}, PHASES);
