import { toggle } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('toggle()', () => toggle(), {
  'flips with each press': {
    source: 'f-t-f-t-f-|',
    result: 'f-t---f---|',
  },
  'can start on': {
    source: 'f-t',
    result: 't-f',
    using:  () => toggle(true),
  },
});
