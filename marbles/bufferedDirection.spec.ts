import { bufferedDirection } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('bufferedDirection(0.004)', () => bufferedDirection(0.004), {
  'holds zero back, and a new direction cancels the wait': {
    source: 'o-r-o-l-o------|',
    result: 'o-r---l-----o--|',
  },
  'counts from the release, not from a repeated zero': {
    source: 'r-o-o----',
    result: 'r-----o--',
  },
  'does not repeat a direction that comes back in time': {
    source: 'r-o-r-------',
    result: 'r-----------',
  },
  'works on numbers, and completes after the wait': {
    source: '1-0|',
    result: '1-----(0|)',
  },
});
