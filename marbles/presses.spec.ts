import { presses } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('presses()', () => presses(), {
  'passes each press once': {
    source: 'f-t-t-f-t-|',
    result: '--t-----t-|',
  },
});
