// Whole matches on a simulated network. For a long search: RUNS=5000 SEED=2 npx vitest run test/net/finder
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';
import { brokenRules, rollbackScenario, serverScenario } from './finder';

test.each([
  ['peers', rollbackScenario],
  ['a server and its clients', serverScenario],
])(
  'whatever happens to %s, all agree, no input is lost or stuck, and lag is shared and bounded',
  { timeout: 0 },
  (_, scenarios) => {
    const property = fc.property(scenarios, (scenario) => void expect(brokenRules(scenario)).toEqual({}));
    fc.assert(property, { ...seeded(15), unbiased: true });
  },
);
