import { releasedInTimeBuffer } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('releasedInTimeBuffer(3)', ({ accept$ }) => releasedInTimeBuffer(3, { accept$ }), {
  'is true from a release, and an initial false is none': {
    source: 'f-t-f-------|',
    result: 'f---t--f----|',
  },
  'is cleared by accept$': {
    source: 'tf----',
    accept$: '--x---',
    result: 'ftf---',
  },
  'completes after it has run out': {
    source: 'tf|',
    result: 'ft--(f|)',
  },
});
