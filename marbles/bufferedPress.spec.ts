import { bufferedPress } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('bufferedPress(ready$, { frames: 3 })', ({ ready$ }) => bufferedPress(ready$, { frames: 3 }), {
  'fires once, as soon as it can, unless the press is too old': {
    source: 'f-tf-----tf-----|',
    ready$: 'f----t-f-----t---',
    result: '-----t----------|',
  },
  'fires at once when ready, and not again on the next landing': {
    source: '-t------',
    ready$: 't-ft----',
    result: '-t------',
  },
  'waits for a buffered press before it completes': {
    source: 't|',
    ready$: '--t',
    result: '--(t|)',
  },
});
