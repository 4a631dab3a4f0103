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
}, { d: '↓', r: '→', B: 'fireball', J: 'jab' });
