import fc from 'fast-check';
import { createJitterBuffer, createSampleSender, defineWire } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import * as rx from 'rx-input';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { SEEDED } from '../support/randomPlay';
import { controls, handLink, sample, samplesPacket, sampling, signed, times } from './support';

const lengthOf = (vector) => Math.hypot(...Object.values(vector));

/** What a server takes of the samples that a client sends all at once. */
function throughServer(wire, samples, steps = samples.length) {
  const { ends, step } = createBadLink();
  const sender = createSampleSender(wire, ends[0]);
  const buffer = createJitterBuffer(wire, ends[1], { delay: 0 });
  for (const each of samples) sender.send(each);
  step();
  return times(steps, () => buffer.take());
}

test('a diagonal is no faster than a straight line, also after rounding', () => {
  const { press, next } = sampling({ move: rx.vector2(rx.wasd) }, { maxLength: { move: 1 } });
  press('<Keyboard>/w');
  expect(next().move).toEqual({ x: 0, y: 1 });
  press('<Keyboard>/a');
  expect(next().move).toEqual({ x: -90 / 128, y: 90 / 128 });
});

test('any vector keeps its direction, is within the length, and travels again unchanged', () => {
  const fly = rx.vector3(rx.vector3Composite({ up: '<Keyboard>/w' }));
  const flying = rx.defineControls({ maps: { play: { fly } } });
  const component = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  const vector = fc.record({ x: component, y: component, z: component });
  const sizes = [fc.constantFrom(1, 0.1, 1 / 128, 1e-4), fc.constantFrom(1, 1.5, 30)];
  const property = fc.property(vector, ...sizes, (value, precision, maxLength) => {
    const wire = defineWire(flying, 'play', { precision: { fly: precision }, maxLength: { fly: maxLength } });
    const [taken] = throughServer(wire, [{ fly: value }]);
    const scale = Math.min(1, maxLength / lengthOf(value));
    expect(lengthOf(taken.fly)).toBeLessThanOrEqual(maxLength * (1 + 1e-9));
    for (const axis of 'xyz')
      expect(Math.abs(taken.fly[axis] - value[axis] * scale)).toBeLessThanOrEqual(precision * 1.001);
    expect(throughServer(wire, [taken])).toEqual([taken]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 150 });
});

test.each([1, 5])('a movement that is merged past a length of %i goes on in later steps', (look) => {
  const wire = defineWire(controls, 'play', { precision: { look: 1 }, maxLength: { look } });
  const sent = times(30, (i) => sample({ look: i % 2 ? { x: look, y: 0 } : { x: 0, y: -look } }));
  const taken = throughServer(wire, sent, 60).map((each) => each.look);
  const sum = (axis) => taken.reduce((total, each) => total + each[axis], 0);
  expect([sum('x'), sum('y')]).toEqual([15 * look, -15 * look]);
  expect(Math.max(...taken.map(lengthOf))).toBeLessThanOrEqual(look);
});

test.each([
  [90, []],
  [91, [expect.stringContaining('move is longer than its maxLength'), 'complete']],
])('a client that writes (%i, 91) into its own packets ends with %j', (x, ended) => {
  const move = rx.defineControls({ maps: { play: { move: rx.vector2(rx.wasd) } } });
  const link = handLink();
  const buffer = createJitterBuffer(defineWire(move, 'play', { maxLength: { move: 1 } }), link);
  const description = '[["move","vector2",0.0078125,33554432,false,128]]';
  link.packets$.next(samplesPacket(1, 0, [3, ...signed(x), ...signed(91)], { description }));
  expect(collect(buffer.ended$, (error) => error.message)).toEqual(ended);
});

test.each([
  [{ jump: 1 }, 'play/jump is a button'],
  [{ move: 0 }, 'play/move: maxLength'],
  [{ mvoe: 1 }, /"mvoe".*"move"/],
])('a maxLength of %j is refused', (maxLength, message) => {
  expect(() => defineWire(controls, 'play', { maxLength })).toThrow(message);
});
