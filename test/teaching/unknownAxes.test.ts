import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withHardwarePad } from '../support/fakePage';
import { seeded } from '../support/seeded';

const REST = 9 / 7;
const FAULTS = [1.2, -1.2, REST, 23 / 7, NaN, Infinity];
const NAMES = ['stick/x', 'stick/y', ...[3, 4, 5, 6, 7, 8, 9, 10].map((number) => `axis${number}`)];

/** Gives one axis these values from the first poll on. Returns what it and the hat read after each. */
function play(axis, [first, ...values], { count = 10, others = {}, options } = {}) {
  const axes = Object.assign(Array(count).fill(0), others, { [axis]: first });
  const { input, move } = withHardwarePad({ axes }, options);
  const [device] = input.devices;
  const read = () => ({
    value: device.control(options ? 'leftTrigger' : NAMES[axis]).value + 0,
    hat: options
      ? ''
      : ['up', 'right', 'down', 'left'].filter((side) => device.control(`hat/${side}`).value).join(),
  });
  const readings = [read(), ...values.map((value) => (move({ axes: { [axis]: value } }), read()))];
  input.dispose();
  return readings;
}

test.each(FAULTS)('a stick that reads %f once stays a stick, at the first poll or later', (fault) => {
  for (const before of [[], [0], [0.02, 0.5]])
    for (const push of [1, -1, 0.8]) {
      const expected = play(0, [0, push], { count: 2 }).at(-1);
      expect(play(0, [...before, fault, push], { count: 2 }).at(-1)).toEqual(expected);
    }
});

test('a stick that overshoots for a while stays a stick', () => {
  expect(play(2, [0.02, 0.5, 1.2, 1.2, 1.2, 1.2, 1]).at(-1)).toEqual({ value: 1, hat: '' });
});

test.each([
  ['rests on axis 9', 9, 10, [REST, -1], 'up'],
  ['rests further out', 9, 10, [23 / 7, 1], 'up,left'],
  ['rests on any other axis', 2, 4, [REST, -1], 'up'],
  ['wakes at rest', 4, 5, [0, 0, REST, -1], 'up'],
  ['wakes with a press', 9, 10, [0, 5 / 7], 'left'],
  ['is the first axis', 0, 6, [REST, REST, -1], 'up'],
  ['is the first axis and has been read once', 0, 6, [REST, -3 / 7], 'right'],
])('a hat that %s gives its first press', (_, axis, count, values, hat) => {
  expect(play(axis, values, { count }).at(-1)).toEqual({ value: 0, hat });
});

test("a faulty reading of another axis does not take a hat's place", () => {
  const { input, move } = withHardwarePad({ axes: [0, 0, REST, 0, REST] });
  move({ axes: { 2: 0, 4: -1 } });
  expect(input.devices[0].control('hat').value).toEqual({ x: 0, y: 1 });
});

test.each([
  ['a trigger that reads 0 once', [-1, -1, 0, -1], 0],
  ['a trigger that woke, was pulled and reads 0 once', [0, -1, -0.5, 1, -1, 0, -1], 0],
  ["a trigger whose first reading is a hat's rest", [REST, -1, -1], 0],
  ['a trigger whose first reading is wrong', [0.6, -1, -1], 0],
  ['a centred axis whose first reading is wrong', [1, 0.02, 0.02, -1], -1],
  ['a centred axis that was held at first', [-1, -1, -1, 0, 1, 0, -1], -1],
])('%s keeps its real rest', (_, values, value) => {
  expect(play(3, values).at(-1)).toEqual({ value, hat: '' });
});

test.each([1.2, 0.7, NaN])(
  'a mapped trigger that has not moved is not half pulled after reading %f',
  (fault) => {
    const options = { mappings: [{ match: '1234-5678', controls: { leftTrigger: { trigger: 2 } } }] };
    expect(play(2, [0, fault, 0], { options }).at(-1).value).toBe(0);
  },
);

test('one faulty reading of any axis changes no later reading', () => {
  const analog = fc.constantFrom(-1, -0.8, -0.5, 0.1, 0.5, 0.8, 1);
  const direction = fc.nat(7).map((steps) => -1 + (steps * 2) / 7);
  const kinds = [
    [fc.nat(9), 0, analog],
    [fc.nat(9), 0.02, analog],
    [fc.nat(9), 0, fc.constantFrom(-1, 1)],
    [fc.nat(9), -1, analog],
    [fc.integer({ min: 2, max: 9 }), REST, direction],
  ].map(([axis, rest, push]) =>
    fc.record({
      axis,
      // Each axis begins with a push that shows what it is.
      values: fc
        .array(fc.oneof(fc.constant(rest), push), { minLength: 4 })
        .map((values) => [rest, rest, rest === REST ? 1 / 7 : 0.5, rest, ...values]),
    }),
  );
  const property = fc.property(
    fc.oneof(...kinds),
    fc.nat(),
    fc.constantFrom(...FAULTS),
    ({ axis, values }, place, fault) => {
      const at = place % values.length;
      // Before that push, a hat's rest value followed by -1 is just what a hat reads.
      const from = fault > 1.25 && values[0] === -1 && at <= (axis === 9 ? 1 : 0) ? 2 : at;
      const faulty = play(axis, [...values.slice(0, at), fault, ...values.slice(at)]);
      // A stick whose first reading is faulty is taken to be centred, also if it then rests elsewhere.
      fc.pre(!(axis < 2 && at === 0 && values[0] === -1));
      expect(faulty.slice(from + 1)).toEqual(play(axis, values).slice(from));
    },
  );
  fc.assert(property, seeded(300));
});
