import { releases } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('releases()', () => releases(), {
  'passes each release, and an initial false is none': {
    source: 'f-t-f-f-t-f|',
    result: '----f-----f|',
  },
});
