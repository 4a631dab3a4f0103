import { momentary } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('momentary()', () => momentary(), {
  'makes a press and its release of each value': {
    source: '-1----0----|',
    result: '-(tf)-(tf)-|',
  },
});
