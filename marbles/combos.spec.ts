import { map, pipe } from 'rxjs';
import { combos } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec("combos({ fireball: ['↓', '→', 'p'], jab: ['p'] }, 5)", () => combos({ fireball: ['↓', '→', 'p'], jab: ['p'] }, 5), {
  'lets the longest match in time win': {
    source: 'd-r-p--d---r-p-|',
    result: '----B--------J-|',
  },
  'skips what is in no sequence': {
    source: 'dxrxp',
    result: '----B',
  },
  'uses no step twice for one sequence': {
    source: 'pppp',
    result: '-2-2',
    using:  () => pipe(combos({ twice: ['p', 'p'] }, 5), map(() => 2)),
  },
  'prefers the longer sequence in whichever order they are listed': {
    source: 'drp',
    result: '--B',
    using:  () => combos({ jab: ['p'], fireball: ['↓', '→', 'p'] }, 5),
  },
  'counts a sequence that takes the whole time': {
    source: 'd-r--p',
    result: '-----B',
  },
}, { d: '↓', r: '→', B: 'fireball', J: 'jab' });
