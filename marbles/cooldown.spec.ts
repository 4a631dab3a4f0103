import { cooldown } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('cooldown(5)', () => cooldown(5), {
  'ignores presses that come too soon': {
    source: 'f-tf-tf-tf-|',
    result: 'f-tf----tf-|',
  },
  'does not pass a held press later': {
    source: 'tft-------',
    result: 'tf--------',
  },
  'keeps a press down while its value changes': {
    source: '12-0',
    result: 't--f',
  },
});
