import { becomes } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec("becomes('positive')", () => becomes('positive'), {
  'passes the value that enters the side': {
    source: '0-1-2-n-2-|',
    result: '--1-----2-|',
  },
  'knows neutral': {
    source: '0-1-0',
    result: '0---0',
    using:  () => becomes('neutral'),
  },
  'knows negative': {
    source: '0-n-n',
    result: '--n--',
    using:  () => becomes('negative'),
  },
}, { n: -1 });
