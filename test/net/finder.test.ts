// Whole matches on a simulated network. For a long search: RUNS=5000 SEED=2 npx vitest run test/net/finder
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';
import { brokenRules, rollbackScenario, serverScenario } from './finder';

const machine = (hz, drift = 0) => ({ hz, drift, start: 0, players: 1 });
const link = (delay, jitter, loss) => ({ delay, jitter, loss, repeats: 0 });
const congested = { kind: 'server', wire: { numbers: 21, precision: 1e-4 }, capacity: 10 };

test.each(
  Object.entries({
    'four machines, two of them slow and drifting, share the rollbacks': {
      kind: 'rollback',
      seed: 853348,
      wire: { numbers: 0 },
      link: link(8, 0, 0.05),
      menu: { length: 10, ticks: false },
      machines: [machine(50, 2), machine(60), machine(60), machine(50, 3)],
      inputDelay: 4,
      spectator: 0,
    },
    'four machines that often wait for late input still share the rollbacks': {
      kind: 'rollback',
      seed: 16939,
      wire: { numbers: 21, precision: 3e-8 },
      link: { ...link(10, 0, 0.2), repeats: 0.1 },
      machines: [
        { ...machine(60), start: 3 },
        machine(40),
        { ...machine(50), start: 8 },
        { ...machine(61), start: 9 },
      ],
      inputDelay: 4,
    },
    'on a congested link, the newest samples get through': {
      ...congested,
      seed: 106029,
      link: link(9, 4, 0.05),
      machines: [machine(60), machine(60), machine(60)],
    },
    'on a congested link, a client catches up after an outage': {
      ...congested,
      seed: 298410,
      link: link(11, 0, 0.05),
      timeout: 200,
      incidents: [{ kind: 'outage', after: 63, share: 0.3, who: 0, other: 0 }],
      machines: [machine(50), machine(60)],
    },
    'a congested link does not drop the same resent samples in every round': {
      ...congested,
      seed: 576914,
      link: link(11, 4, 0.2),
      timeout: 200,
      incidents: [{ kind: 'oneWayBurst', after: 40, share: 0.6, who: 1, other: 0 }],
      machines: [machine(60), machine(61, 1)],
    },
    'after a long outage, the last lost samples do not wait behind those that are on their way': {
      ...congested,
      seed: 10,
      wire: { numbers: 122, precision: 3e-8 },
      link: link(10, 1, 0.2),
      timeout: 200,
      incidents: [{ kind: 'outage', after: 50, share: 0.6, who: 0, other: 0 }],
      machines: [machine(60), machine(60)],
    },
  }),
)('%s', (_, scenario) => {
  expect(brokenRules({ timeout: 80, incidents: [], ...scenario })).toEqual({});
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
