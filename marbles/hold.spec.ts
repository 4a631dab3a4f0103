import { hold } from 'rx-input';
import { PHASES, phasesOf } from './support/phases';
import { spec } from './support/spec';

// prettier-ignore
spec('hold(4)', phasesOf(hold(4)), {
  'performs only if held long enough': {
    source: 'f-t-f-t------f-|',
    result: '--S-C-S---P--C-|',
  },
  'performs for a release at the very deadline': {
    source: 't---f',
    result: 'S---(PC)',
  },
  'completes after its timer': {
    source: 't|',
    result: 'S---(P|)',
  },
}, PHASES);
