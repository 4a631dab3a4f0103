import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { from } from 'rxjs';
import { defineWire, readMatch, recordMatch } from 'rx-input/net';
import { expect, test } from 'vitest';
import { anyDamage, damaged, unlessRefused } from '../support/damage';
import { seeded } from '../support/seeded';
import { TAP, busySample, controls, count, createGame, createMatch, sample, times, wire } from './support';

const FRAMES = [
  { frame: 5, absent: [], samples: [sample({ jump: TAP }), sample({ move: { x: -1, y: 0.5 } })] },
  { frame: 6, absent: [1], samples: [sample({ look: { x: 300, y: -2 } }), wire.rest] },
];
const saved = (frames) => recordMatch(wire, from(frames)).stop();

test('a saved match plays again to the same state', () => {
  const match = createMatch(3, { delay: 2, loss: 0.1 });
  const [{ session, game, confirmed }] = match.peers;
  const recorder = recordMatch(wire, session.confirmed$);
  match.play(60, busySample);
  for (const peer of match.peers.slice(1)) peer.session.dispose();
  match.play(20, busySample);
  const bytes = recorder.stop();
  const again = createGame(3);
  const played = readMatch(wire, bytes.buffer);
  for (const { samples, frame } of played) again.step(samples, frame);
  expect([again.state, [...played], played.truncated]).toEqual([game.state, confirmed, false]);
  match.play(5);
  expect(recorder.stop()).toEqual(bytes);
});

const fixtureOf = (version) => new Uint8Array(readFileSync(`test/fixtures/match-v${version}.rxma`));

test('versions 1 and 2 open whole, and 2 is what is written', () => {
  expect([1, 2].map((version) => [...readMatch(wire, fixtureOf(version))])).toEqual([FRAMES, FRAMES]);
  expect(saved(FRAMES)).toEqual(fixtureOf(2));
});

test('a match with any one byte changed is refused, or has the same frames', () => {
  const contentOf = (bytes) => {
    const match = readMatch(bytes);
    return [match.truncated, match.actions, [...match]];
  };
  const property = fc.property(fc.nat(150), fc.array(anyDamage, { minLength: 20 }), (length, damages) => {
    const samplesAt = (frame) => [busySample(0, frame), busySample(1, frame)];
    const bytes = saved(times(length, (frame) => ({ frame, absent: [], samples: samplesAt(frame) })));
    const whole = contentOf(bytes);
    for (const damage of damages)
      expect(unlessRefused(() => contentOf(damaged(bytes, damage)), whole)).toEqual(whole);
  });
  fc.assert(property, seeded(30));
});

test('a damaged match says so, and not that its wire differs', () => {
  const bytes = saved(FRAMES);
  for (const index of [5, 8, 20, bytes.length - 7])
    expect(() => readMatch(wire, damaged(bytes, [index, 1]))).toThrow('damaged');
});

test('an empty match is one, and one that is cut off has the frames up to the cut', () => {
  expect(readMatch(wire, saved([]))).toMatchObject({ length: 0, truncated: false });
  for (const bytes of [fixtureOf(1).slice(0, -3), fixtureOf(2).slice(0, -7)]) {
    const cut = readMatch(wire, bytes);
    expect([cut.truncated, [...cut]]).toEqual([true, FRAMES.slice(0, 1)]);
  }
});

/** Of version 1, which has no checksum to hide what else is wrong. */
const header = [...fixtureOf(1).slice(0, fixtureOf(1).lastIndexOf(']'.charCodeAt(0)) + 1)];
test.each([
  [[], 'does not begin with "RXMA"'],
  [[...Buffer.from('RXIN'), 1], 'does not begin with "RXMA"'],
  [[...Buffer.from('RXMA'), 3], 'version 3'],
  [[...Buffer.from('RXMA'), 2], 'cut off inside its header'],
  [[...recordMatch(defineWire(controls, 'play'), from([])).stop()], 'another wire: [["fire"'],
  [[...header, 25], 'over 24 players'],
  [[...header, 1, 0, 3, 0], 'absent does not exist'],
  [[...header, 1, 0, 1, 1, 16], 'fire is out of range'],
  [[...saved(FRAMES), 0], 'after its end'],
])('what is no match is refused (%#)', (bytes, message) => {
  expect(() => readMatch(wire, Uint8Array.from(bytes))).toThrow(message);
});

test('frames that do not follow each other are refused', () => {
  const withPlayers = (count, frame = 6) => ({ frame, absent: [], samples: times(count, () => wire.rest) });
  expect(() => saved([FRAMES[0], withPlayers(2, 7), withPlayers(2, 9)])).toThrow(
    'Frame 7 does not follow frame 5',
  );
  expect(() => saved([FRAMES[0], withPlayers(3)])).toThrow('same number of players');
  for (const count of [0, 25]) expect(() => saved([withPlayers(count)])).toThrow('1 to 24 players');
  expect(readMatch(wire, saved([withPlayers(24)]))).toHaveLength(1);
});

test('version 1 opens without its wire, and tells of its players and actions', () => {
  const match = readMatch(readFileSync('test/fixtures/match-v1.rxma'));
  expect([[...match], match.players, match.actions]).toEqual([
    FRAMES,
    2,
    [
      { name: 'fire', kind: 'button' },
      { name: 'jump', kind: 'button' },
      { name: 'look', kind: 'vector2', precision: 1, limit: 2 ** 25, relative: true },
      { name: 'move', kind: 'vector2', precision: 1 / 128, limit: 1, relative: false },
    ],
  ]);
});

test('a match keeps the maxLength of its wire', () => {
  const round = defineWire(controls, 'play', { maxLength: { move: 1 } });
  const frames = [{ frame: 0, absent: [], samples: [sample({ move: { x: 1, y: 1 } })] }];
  const match = readMatch(recordMatch(round, from(frames)).stop());
  expect([match.actions[3].maxLength, [...match][0].samples[0].move]).toEqual([
    1,
    { x: 90 / 128, y: 90 / 128 },
  ]);
});

const describing = (text, ...body) =>
  Uint8Array.from([...Buffer.from('RXMA'), 1, ...count(text.length), ...Buffer.from(text), ...body]);

test.each([
  ['[', 'its wire is malformed'],
  ['{}', 'Expected Array'],
  ['[null]', 'its wire is malformed: [0]'],
  ['[[7,"axis",1,1,false]]', 'malformed'],
  ['[["a","constructor",1,1,false]]', 'malformed'],
  ['[["a","axis",0,1,false]]', 'malformed'],
  ['[["a","axis",1,1e99,false]]', 'malformed'],
  ['[["a","button",1,8,false]]', 'malformed'],
  ['[["a","axis",1,1,0]]', 'malformed'],
  ['[["a","axis",1,1,false,0]]', 'malformed'],
  ['[["a","axis",1,1,false,1,1]]', 'malformed'],
  ['[["a","axis",1,1,false],["a","axis",1,1,false]]', 'two actions of one name'],
  [JSON.stringify(times(129, (i) => [`b${i}`, 'button', 1, 7, false])), 'at most 128'],
])('without a wire, a bad description is refused (%#)', (text, message) => {
  expect(() => readMatch(describing(text, 0))).toThrow(message);
});

test('an action named __proto__ in a saved match is a plain property', () => {
  const [{ samples }] = readMatch(describing('[["__proto__","vector2",1,9,false]]', 1, 0, 1, 1, 6, 0));
  expect([Object.entries(samples[0]), samples[0].x]).toEqual([[['__proto__', { x: 3, y: 0 }]], undefined]);
});
