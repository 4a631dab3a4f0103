import fc from 'fast-check';
import { addSpectator, createSpectator, defineWire, readMatch, recordMatch } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';
import {
  busySample,
  controls,
  count,
  createGame,
  createMatch,
  handLink,
  packetOf,
  times,
  wire,
  withId,
} from './support';

const errorsOf = ({ ended$ }) => collect(ended$, (error) => error?.message);

/** A spectator who joins a match of two after `late` steps. */
function watching({ late = 0, conditions = { delay: 2 }, feed, own = wire, prepare, ...options } = {}) {
  const match = createMatch(2, { delay: 1 });
  const [host] = match.peers;
  prepare?.(host.game);
  match.play(late, busySample);
  const link = createBadLink(conditions);
  const game = createGame(2);
  const sending = addSpectator(host.session, link.ends[0], feed);
  const spectator = createSpectator(own, { link: link.ends[1], game, ...options });
  const play = (steps, { watches = true } = {}) =>
    times(steps, () => (match.play(1, busySample), link.step(), watches && spectator.advance()));
  return { match, host, link, game, sending, spectator, play, seen: collect(spectator.confirmed$) };
}

test.each([0, 50])('one who joins after %i steps runs the confirmed frames from there, once each', (late) => {
  const { host, game, spectator, play, seen } = watching({
    late,
    conditions: { delay: 3, jitter: 3, loss: 0.2 },
  });
  const first = host.session.confirmedFrame + 1;
  expect(spectator.frame).toBeUndefined();
  play(100);
  expect(seen).toEqual(host.confirmed.slice(first, spectator.frame));
  expect(host.session.confirmedFrame - spectator.frame).toBeLessThan(16);
  const replayed = createGame(2);
  for (const { samples, frame } of host.confirmed.slice(0, spectator.frame)) replayed.step(samples, frame);
  expect([game.state, game.runs.length, game.runs.some(({ repeat }) => repeat)]).toEqual([
    replayed.state,
    seen.length,
    false,
  ]);
});

test('one who was away catches up, by at most maxCatchUp frames a step', () => {
  const { spectator, play } = watching({ maxCatchUp: 4 });
  play(20);
  play(150, { watches: false });
  const strides = times(110, () => -spectator.frame + (play(1), spectator.frame));
  expect([Math.max(...strides), strides.at(-1), spectator.behind]).toEqual([4, 1, 6]);
});

test('one who never answers, or sends rubbish, is dropped and costs the match no step', () => {
  const [mute, rude] = times(2, () => watching({ feed: { timeout: 5 } }));
  rude.link.ends[1].send(Uint8Array.of(1, 2, 3));
  for (const { play } of [mute, rude]) play(40, { watches: false });
  expect(
    [mute, rude].map(({ host, sending }) => [host.session.frame, host.events, errorsOf(sending)[0]]),
  ).toEqual([
    [40, [], expect.stringContaining('silent')],
    [40, [], expect.stringContaining('damaged')],
  ]);
});

test('one stays while the match waits, and sees it to its last confirmed frame', () => {
  const { match, host, spectator, sending, play } = watching({ timeout: 10, feed: { timeout: 10 } });
  const recorder = recordMatch(wire, spectator.confirmed$);
  play(20);
  match.set({ loss: 1 });
  play(40);
  match.set({ loss: 0 });
  play(20);
  host.session.dispose();
  expect([errorsOf(sending), errorsOf(spectator)]).toEqual([[undefined, 'complete'], []]);
  play(20);
  expect([errorsOf(spectator), [...readMatch(recorder.stop()), 'complete']]).toEqual([
    [undefined, 'complete'],
    host.confirmed,
  ]);
});

test.each(['spectator', 'sending'])('when the %s end is disposed, both end without an error', (end) => {
  const pair = watching();
  pair.play(10);
  pair[end].dispose();
  pair.play(15);
  expect([pair.spectator, pair.sending].map(errorsOf)).toEqual(times(2, () => [undefined, 'complete']));
});

test('a large state of any kind comes through serialize and deserialize, over a link that loses', () => {
  const terrain = Uint8Array.from({ length: 50_000 }, (_, i) => i % 251);
  const serialize = (state) => Buffer.concat([terrain, Buffer.from(JSON.stringify(state))]);
  let received;
  const deserialize = (bytes) => {
    received = Buffer.from(bytes.subarray(0, terrain.length));
    return JSON.parse(Buffer.from(bytes.subarray(terrain.length)).toString());
  };
  const conditions = { delay: 3, loss: 0.1 };
  const { host, spectator, play } = watching({ late: 10, conditions, feed: { serialize }, deserialize });
  play(130);
  expect([received.equals(terrain), errorsOf(spectator)]).toEqual([true, []]);
  expect(host.session.confirmedFrame - spectator.frame).toBeLessThan(16);
});

test.each([
  ['a Map in the state', { prepare: (game) => (game.state.items = new Map()) }, 'JSON cannot carry "items"'],
  ['a date', { prepare: (game) => (game.state.began = new Date(0)) }, 'JSON cannot carry "began"'],
  ['an infinite number', { prepare: (game) => (game.state.best = Infinity) }, 'JSON cannot carry "best"'],
  [
    'a state of over 1 MB',
    { feed: { serialize: () => new Uint8Array(1_000_001) } },
    'limit of 1000000 bytes',
  ],
  [
    'a state that it cannot read',
    { feed: { serialize: () => Uint8Array.of(1) } },
    'its match cannot be read',
  ],
  [
    'a state that is read wrongly',
    { deserialize: () => createGame(2).state, late: 10 },
    'out of sync before frame 16',
  ],
  ['another wire', { own: defineWire(controls, 'play') }, 'wire differs'],
])('with %s, both ends are told and the match goes on', (_, options, message) => {
  const { host, spectator, sending, play } = watching(options);
  play(30);
  expect([spectator, sending].map((end) => errorsOf(end)[0])).toEqual(
    times(2, () => expect.stringContaining(message)),
  );
  expect(host.session.frame).toBe(30 + (options.late ?? 0));
});

const STATE = [1, 0, ...Buffer.from('{}')];
test.each([
  [[[9, 0]], 'it has 9 players'],
  [[STATE, [0]], 'a frame is malformed'],
  [[STATE, [1, 0, 1, 2, 3, 4, 5]], 'a frame is malformed'],
  [[STATE, [3, 0]], 'absent does not exist'],
  [[STATE, [1, 1, 16]], 'fire is out of range'],
  [[Array(561).fill(0)], 'over 560 bytes'],
])('a peer that sends a malformed match is dropped (%#)', (messages, error) => {
  const link = handLink();
  const spectator = withId(() => createSpectator(wire, { link, game: createGame(1) }));
  link.packets$.next(
    packetOf(4, [1, 0, ...messages.flatMap((message) => [...count(message.length), ...message])]),
  );
  expect([spectator.advance(), errorsOf(spectator)[0]]).toEqual([false, expect.stringContaining(error)]);
});

test('wrong arguments are refused, and a match that is over sends a spectator away', () => {
  const start = (options) => () =>
    createSpectator(wire, { link: handLink(), game: createGame(1), ...options });
  expect(start({ link: undefined })).toThrow('A link is');
  expect(start({ game: {} })).toThrow('A game has');
  expect(start({ maxCatchUp: 1 })).toThrow('maxCatchUp');
  expect(() => addSpectator({}, handLink())).toThrow('made by createRollback');
  const { session } = createMatch(2).peers[0];
  session.dispose();
  expect(errorsOf(addSpectator(session, handLink()))).toEqual([undefined, 'complete']);
});

/** A spectator of a game whose state has `extra` beside its own. */
const watchingState = (extra) => watching({ prepare: (game) => (game.state.extra = extra) });

test('a state of plain data comes through whole, though it takes several packets', () => {
  const extra = {
    text: times(700, (i) => i).join(),
    none: null,
    unset: undefined,
    on: true,
    list: [{ on: false }],
  };
  const { game, play } = watchingState(extra);
  play(20);
  expect(game.state.extra).toStrictEqual(extra);
});

test('any state of plain data arrives as it was, with its -0, its undefined and what two places share', () => {
  const leaves = fc.oneof(
    fc.constantFrom(-0, 0, null, '\0', '\0-0', '\u00001', '\ud800'),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { depthSize: 'medium' },
      leaves,
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(
        fc.constantFrom('a', '1', '__proto__', 'toJSON'),
        fc.option(tie('data'), { nil: undefined }),
        { noNullPrototype: true },
      ),
    ),
  }));
  const property = fc.property(data, (value) => {
    const hero = { value };
    const extra = { heroes: [hero, { value }], target: hero };
    hero.world = extra;
    const { game, play } = watchingState(extra);
    play(12);
    const arrived = game.state.extra;
    expect(arrived).toStrictEqual(extra);
    expect([arrived.target === arrived.heroes[0], arrived.target.world === arrived]).toEqual([true, true]);
  });
  fc.assert(property, seeded(40));
});

test.each([
  ['a toJSON of its own', { toJSON: () => 1 }, 'extra.toJSON'],
  ['a gap deep inside', { bags: [['sword', undefined]] }, 'extra.bags.0.1'],
  ['a getter', Object.defineProperty({}, 'x', { get: () => 1, enumerable: true }), 'extra'],
  ['a symbol for a key', { [Symbol()]: 1 }, 'extra'],
  ['a field on an array', Object.assign([1], { total: 1 }), 'extra'],
  ['a class that extends Array', new (class extends Array {})(), 'extra'],
])('a state with %s is refused by name', (_, extra, name) => {
  const { sending, play } = watching({ prepare: (game) => (game.save = () => ({ ...game.state, extra })) });
  play(20);
  expect(errorsOf(sending)[0]).toContain(`JSON cannot carry "${name}"`);
});

test.each([
  ['a gap in an array', [undefined]],
  ['a BigInt', 1n],
])('a state with %s is refused, since JSON would change it', (_, extra) => {
  const { sending, play } = watchingState(extra);
  play(20);
  expect(errorsOf(sending)[0]).toContain('JSON cannot carry');
});

test('advance says whether a frame was run, and none is repeated', () => {
  const { game, play } = watching();
  const ran = play(20);
  expect([ran[0], ran.at(-1)]).toEqual([false, true]);
  expect(game.runs.at(-1)).toMatchObject({ repeat: false, absent: [] });
});
