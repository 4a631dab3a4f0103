import { pressedInTimeBuffer } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('pressedInTimeBuffer(3)', ({ accept$ }) => pressedInTimeBuffer(3, { accept$ }), {
  'stays true after a release, until it runs out or is accepted': {
    source: 'f-tf-----tf----|',
    accept$: '-----------x----',
    result: 'f-t--f---t-f---|',
  },
  'runs out while the button is held': {
    source: 't-------',
    result: 't--f',
  },
  'restarts with a new press': {
    source: 'tft------',
    result: 't----f',
  },
  'completes after it has run out': {
    source: 't|',
    result: 't--(f|)',
  },
});
