// What the finder draws. Times are in ticks of a true 60 Hz clock. Each choice shrinks towards the calmest.
import fc from 'fast-check';

const rarely = (arbitrary, plain, weight = 3) =>
  fc.oneof({ weight, arbitrary: fc.constant(plain) }, { weight: 1, arbitrary });
const between = (min, max) => fc.integer({ min, max });
const machineIndex = fc.nat(3);

/** One button; or two, with direction keys, the mouse and some more numbers that all move. 128 in all is the most. */
const wire = fc.oneof(
  { weight: 3, arbitrary: fc.constant({ oneButton: true, numbers: 0 }) },
  { weight: 24, arbitrary: fc.constant({ numbers: 0 }) },
  { weight: 2, arbitrary: fc.record({ numbers: between(1, 30), precision: fc.constantFrom(1e-2, 1e-4) }) },
  {
    weight: 1,
    arbitrary: fc.record({ numbers: fc.constantFrom(21, 58, 122), precision: fc.constantFrom(1e-4, 3e-8) }),
  },
);

const machine = fc.record({
  hz: rarely(fc.constantFrom(59, 61, 50, 40), 60, 2),
  /** By how many Hz its rate swings. */
  drift: rarely(between(1, 3), 0),
  start: rarely(between(1, 60), 0),
  players: rarely(fc.constant(2), 1, 6),
});

const link = fc.record({
  delay: between(0, 11),
  jitter: rarely(between(1, 4), 0, 1),
  loss: rarely(fc.constantFrom(0.05, 0.2), 0, 1),
  repeats: rarely(fc.constant(0.1), 0),
});

/** Each begins `after` the end of the one before. Those that pass last a `share` of the timeout. */
const incident = fc.record({
  kind: fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom('outage', 'burst', 'oneWayBurst', 'hidden') },
    {
      weight: 2,
      arbitrary: fc.constantFrom('leave', 'vanish', 'break', 'oneWayBreak', 'close', 'deaf', 'mute'),
    },
  ),
  after: between(30, 70),
  share: fc.constantFrom(0.1, 0.3, 0.6),
  who: machineIndex,
  other: machineIndex,
});

const common = {
  /** Of the players' acts and the links' losses. */
  seed: fc.noShrink(fc.nat(1e6)),
  wire,
  link,
  timeout: rarely(fc.constant(200), 80, 6),
  incidents: fc.array(incident, { maxLength: 2 }),
  /** The time between a short first match and the real one, and whether the game ticks its input in it. */
  menu: rarely(fc.record({ length: fc.constantFrom(10, 45, 300), ticks: fc.boolean() }), undefined),
};

export const rollbackScenario = fc.record({
  ...common,
  kind: fc.constant('rollback'),
  machines: fc.array(machine, { minLength: 2, maxLength: 4 }),
  inputDelay: fc.constantFrom(2, 0, 4),
  /** When one joins through the first machine. */
  spectator: rarely(between(0, 80), undefined),
});

export const serverScenario = fc.record({
  ...common,
  kind: fc.constant('server'),
  /** The first is the server. */
  machines: fc.array(machine, { minLength: 2, maxLength: 3 }),
  /** Whether clients send directions of 1,000 times the length. */
  cheats: rarely(fc.constant(true), false),
  /** For a wire with more numbers: how many times the bytes of its samples the way to the server carries. */
  capacity: rarely(fc.constantFrom(10, 0.3), undefined, 1),
});
