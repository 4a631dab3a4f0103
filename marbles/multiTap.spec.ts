import { multiTap } from 'rx-input';
import { PHASES, phasesOf } from './support/phases';
import { spec } from './support/spec';

// prettier-ignore
spec('multiTap(2, { tapTime: 2, tapDelay: 3 })', phasesOf(multiTap(2, { tapTime: 2, tapDelay: 3 })), {
  'performs at the last release, unless a gap is too long': {
    source: 'f-tf-tf-tf-----|',
    result: '--S---P-S---C--|',
  },
  'cancels when a tap is too long': {
    source: 'tft-----',
    result: 'S---C---',
  },
  'counts each of three taps once': {
    source: 'tfftftf',
    result: 'S-----P',
    using:  phasesOf(multiTap(3, { tapTime: 2, tapDelay: 3 })),
  },
}, PHASES);
