import { map, pipe } from 'rxjs';
import { toButton } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('toButton()', () => pipe(toButton(), map(({ value, since }) => ({ value, since: since.time }))), {
  'emits a state on each change': {
    source: 'f-t-t-f-|',
    result: 'A-B---C-|',
  },
}, { A: { value: false, since: 0 }, B: { value: true, since: 2 }, C: { value: false, since: 6 } });
