// Whole matches on a simulated network. For a long search: RUNS=5000 SEED=2 npx vitest run test/net/finder
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';
import { brokenRules, rollbackScenario, serverScenario } from './finder';

const machine = (hz, drift = 0) => ({ hz, drift, start: 0, players: 1 });

test('four machines, two of them slow and drifting, share the rollbacks', () => {
  const scenario = {
    kind: 'rollback',
    seed: 853348,
    wire: { numbers: 0 },
    link: { delay: 8, jitter: 0, loss: 0.05, repeats: 0 },
    timeout: 80,
    incidents: [],
    menu: { length: 10, ticks: false },
    machines: [machine(50, 2), machine(60), machine(60), machine(50, 3)],
    inputDelay: 4,
    spectator: 0,
  };
  expect(brokenRules(scenario)).toEqual({});
});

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
