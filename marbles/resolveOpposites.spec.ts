import { resolveOpposites } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec("resolveOpposites(right$, 'last')", ({ right$ }) => resolveOpposites(right$, 'last'), {
  'lets the last press win': {
    source: 'f-t-----f-|',
    right$: '----t-f----',
    result: '0-n-1-n-0-|',
  },
  'lets the first press win': {
    source: 't---f',
    right$: '--t--',
    result: 'n---1',
    using:  ({ right$ }) => resolveOpposites(right$, 'first'),
  },
  'is neutral by default': {
    source: 't---f',
    right$: '--t--',
    result: 'n-0-1',
    using:  ({ right$ }) => resolveOpposites(right$),
  },
}, { n: -1 });
