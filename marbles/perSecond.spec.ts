import { perSecond } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('perSecond(2000)', () => perSecond(2000), {
  'gives each frame what was held since the one before': {
    source: '0-1--2-0---|',
    result: '0--222440--|',
  },
  'ends with a zero when its source does': {
    source: '0-1-|',
    result: '0--22(0|)',
  },
});
