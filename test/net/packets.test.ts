import fc from 'fast-check';
import * as rx from 'rx-input';
import { createJitterBuffer, createRollback, createSampleSender, defineWire } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect } from '../support';
import { SEEDED } from '../support/randomPlay';
import {
  busySample,
  commonFrames,
  controls,
  createGame,
  createMatch,
  droppedPacket,
  handLink,
  packetOf,
  restingRows,
  rollbackPacket,
  sealed,
  signed,
  times,
  told,
  wire,
  withId,
  OUR_ID,
} from './support';

function listener(options, players = 2) {
  const links = times(players - 1, handLink);
  const peers = Object.fromEntries(links.map((link, i) => [i + 1, link]));
  const session = withId(() =>
    createRollback(wire, { player: 0, peers, game: createGame(players), ...options }),
  );
  const events = collect(session.events$);
  return {
    session,
    events,
    sent: links[0].sent,
    hear: (packet, from = 1) => peers[from].packets$.next(packet),
  };
}

test('a packet is written as docs/formats.md says', () => {
  const { session, sent } = listener({ inputDelay: 1, match: 259 });
  session.advance({
    ...wire.rest,
    jump: { held: true, pressed: true, released: false },
    move: { x: 0, y: -1 },
  });
  const rows = [0, 0b100010, ...signed(3), ...signed(-128)];
  expect(sent).toEqual([
    rollbackPacket({ from: 0, to: 1, frame: 1, have: [2, 0], rows, match: 3, sender: OUR_ID, receiver: 0 }),
  ]);
});

test.each([
  ['nothing', new Uint8Array(), 'damaged'],
  ['a text', 'hello', 'Uint8Array'],
  ['a flipped bit', rollbackPacket().map((byte, i) => (i === 8 ? byte ^ 1 : byte)), 'damaged'],
  ['1,201 bytes', new Uint8Array(1201), 'limit of 1200 bytes'],
  [
    'a later version',
    rollbackPacket({ version: 4 }),
    'version 4, and this release speaks 3. The peer runs a newer release',
  ],
  ["a client's samples", packetOf(2, [0]), 'another kind of session'],
  ["another player's input", rollbackPacket({ from: 0 }), 'from player 0 to player 0'],
  ["another player's post", rollbackPacket({ to: 1 }), 'from player 1 to player 1'],
  ['another number of players', rollbackPacket({ have: [0, 0, 0] }), 'for 3 players, not 2'],
  ['an unknown player as silent', rollbackPacket({ silent: 4 }), 'malformed'],
  ['itself as gone', rollbackPacket({ gone: 2 }), 'malformed'],
  ['us as gone', rollbackPacket({ gone: 1 }), 'counts us as gone'],
  ['an unknown player as gone', rollbackPacket({ gone: 4 }), 'malformed'],
  ['a negative count', rollbackPacket({ have: [0, -1] }), 'malformed'],
  ['a far-future frame', rollbackPacket({ frame: 257 }), 'frame 257, which is too far'],
  ['far-future input', rollbackPacket({ start: 256, rows: [0] }), 'too far in the future'],
  ['256 samples', rollbackPacket({ rows: restingRows(256) }), 'over 255 samples'],
  ['an acknowledgement of the future', rollbackPacket({ have: [3, 0] }), 'acknowledges frames in the future'],
  ['a seventh value', rollbackPacket({ rows: [64, 2] }), 'more values than the wire'],
  ['a stick past its limit', rollbackPacket({ rows: [16, ...signed(129)] }), 'move is out of range'],
  ['a stick below its limit', rollbackPacket({ rows: [16, ...signed(-129)] }), 'move is out of range'],
  ['a negative button', rollbackPacket({ rows: [1, ...signed(-1)] }), 'fire is out of range'],
  ['half a sample', rollbackPacket({ rows: [1] }), 'refused'],
  ['word that it has dropped us', droppedPacket('why'), 'it has dropped us, and says: "why"'],
])('a peer that sends %s is dropped', (_, packet, message) => {
  const peer = listener();
  peer.hear(packet);
  expect(told(peer)).toEqual([expect.stringContaining(message)]);
  expect(peer.session.advance(wire.rest)).toBe(true);
});

test('what is just inside each limit is accepted, also as an ArrayBuffer', () => {
  const peer = listener();
  peer.hear(rollbackPacket({ frame: 256, rows: restingRows(255) }).buffer);
  peer.hear(rollbackPacket({ serial: 2, start: 255, rows: [17, ...signed(7), ...signed(-128)] }));
  expect(told(peer)).toEqual([]);
  peer.hear(rollbackPacket({ serial: 3, start: 256, rows: [0] }));
  expect(told(peer)).toEqual([expect.stringContaining('frame 257, which is too far')]);
});

test('an old packet is ignored, but a new one cannot take an acknowledgement back', () => {
  const peer = listener();
  peer.hear(rollbackPacket({ serial: 5, have: [2, 0] }));
  for (const serial of [4, 5]) peer.hear(rollbackPacket({ serial, have: [1, 0] }));
  expect(told(peer)).toEqual([]);
  peer.hear(rollbackPacket({ serial: 6, have: [1, 0] }));
  expect(told(peer)).toEqual([expect.stringContaining('takes an acknowledgement back')]);
});

test('the packets of another match are ignored', () => {
  const peer = listener({ match: 1 });
  peer.hear(rollbackPacket({ kind: 9 }));
  expect(told(peer)).toEqual([]);
});

test('a peer cannot undo confirmed frames by saying that another had fewer', () => {
  const peer = listener({}, 3);
  for (const from of [1, 2]) peer.hear(rollbackPacket({ from, have: [2, 2, 2], rows: restingRows(2) }), from);
  times(2, () => peer.session.advance(wire.rest));
  peer.hear(rollbackPacket({ serial: 2, gone: 4, have: [2, 2, 1] }));
  expect([peer.session.confirmedFrame, told(peer)]).toEqual([
    1,
    [expect.stringMatching(/^disconnected 1 .*change a confirmed frame/)],
  ]);
});

test.each([
  [undefined, 512],
  [400, 612],
])('with a timeout of %s, a flood is %i packets and 16 for each step', (timeout, burst) => {
  const peer = listener({ timeout });
  const packet = rollbackPacket();
  peer.session.advance(wire.rest);
  times(burst, () => peer.hear(packet));
  peer.session.advance(wire.rest);
  times(16, () => peer.hear(packet));
  expect(told(peer)).toEqual([]);
  peer.hear(packet);
  expect(told(peer)).toEqual([expect.stringContaining('rate limit of 16 packets a step')]);
});

test('the widest samples still fit a packet', () => {
  const actions = Object.fromEntries(times(64, (i) => [`v${i}`, rx.vector2(rx.wasd)]));
  const wide = defineWire(rx.defineControls({ maps: { play: actions } }), 'play');
  const { ends, step } = createBadLink({ delay: 3 });
  const [sender, buffer] = [createSampleSender(wide, ends[0]), createJitterBuffer(wide, ends[1])];
  const ended = collect(buffer.ended$);
  times(40, (i) => {
    sender.send(
      Object.fromEntries(
        Object.keys(actions).map((name) => [name, { x: (-1) ** i * 2e5, y: (-1) ** i * 2e5 }]),
      ),
    );
    step();
    buffer.take();
  });
  expect([ended, buffer.applied > 5]).toEqual([[], true]);
});

describe('peers whose wires differ', () => {
  const play = controls.maps.play;
  const wireOf = (actions, options) =>
    defineWire(rx.defineControls({ maps: { play: actions } }), 'play', {
      limit: { move: 1 },
      precision: { look: 1 },
      ...options,
    });
  const meet = (other) => {
    const match = createMatch(2, { options: (player) => ({ wire: [wire, other][player] }) });
    match.play(1, (player) => [wire, other][player].rest);
    return match.peers.flatMap(told);
  };

  test.each([
    ['an action', wireOf({ ...play, dash: play.jump })],
    ['a type', wireOf({ ...play, jump: play.move })],
    ['a precision', wireOf(play, { precision: { look: 2 } })],
    ['what is relative', wireOf(play, { relative: { look: false } })],
  ])('in %s are both told at once', (_, other) => {
    expect(meet(other)).toEqual(times(2, () => expect.stringContaining('wire differs')));
  });

  test('only in their order and their bindings play together', () => {
    expect(
      meet(wireOf({ fire: rx.button('<Keyboard>/f'), jump: play.jump, look: play.look, move: play.move })),
    ).toEqual([]);
  });
});

describe('fuzzing', () => {
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(2), fc.array(fc.nat(255), { maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  /** The check sum is made right again, so that the damage reaches the decoder. */
  const damaged = (packet, changes) => {
    const bytes = [...packet.subarray(0, -4)];
    for (const [at, length, others] of changes)
      bytes.splice(2 + (at % (bytes.length - 1)), length, ...others);
    return sealed(bytes);
  };

  test("whatever one of three peers sends, nothing throws and no other's input changes", () => {
    const confirmedOf = (filter) => {
      const match = createMatch(3, { filter, options: () => ({ timeout: 10 }) });
      match.play(40, (player, step) => (step < 10 ? busySample(player, step) : wire.rest));
      return match.peers.slice(0, 2);
    };
    const property = fc.property(edits, fc.integer({ min: 1, max: 30 }), (changes, at) => {
      let sent = 0;
      const honest = confirmedOf((packet, from) =>
        from === 2 && ++sent === at ? damaged(packet, changes) : packet,
      );
      for (const [player, { game, confirmed }] of honest.entries()) {
        expect(game.state.jumps[player]).toBe(2);
        expect(confirmed.map(({ frame }) => frame)).toEqual(times(confirmed.length, (frame) => frame));
        expect(game.state.jumps[1 - player]).toBeLessThanOrEqual(2);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  test('random bytes end their sender alone, and the others agree', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 80 }), (bytes) => {
      let sent = 0;
      const match = createMatch(3, {
        filter: (packet, from) => (from === 2 && ++sent === 20 ? bytes : packet),
      });
      match.play(30, busySample);
      const honest = match.peers.slice(0, 2);
      expect(honest.map(({ events }) => events.map(({ player }) => player))).toEqual([[2], [2]]);
      expect([new Set(commonFrames(honest)).size, honest[0].session.confirmedFrame > 20]).toEqual([1, true]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  test('a server and its client give only samples within the limits', () => {
    const property = fc.property(edits, fc.boolean(), (changes, toServer) => {
      const [up, down] = times(2, handLink);
      const [sender, buffer] = [createSampleSender(wire, up), createJitterBuffer(wire, down)];
      times(8, (step) => {
        sender.send(busySample(0, step));
        down.packets$.next(
          step === 2 && toServer ? damaged(up.sent.pop(), changes) : (up.sent.pop() ?? new Uint8Array()),
        );
        const taken = buffer.take();
        const ack = down.sent.pop();
        if (ack) up.packets$.next(step === 4 && !toServer ? damaged(ack, changes) : ack);
        for (const { move } of [taken, ...sender.unacknowledged()])
          expect(Math.max(Math.abs(move.x), Math.abs(move.y))).toBeLessThanOrEqual(1);
      });
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});

describe('a bad link', () => {
  function arrivals(conditions) {
    const { ends, step } = createBadLink(conditions);
    const seen = [];
    let now = 0;
    ends[1].packets$.subscribe(([sentAt]) => seen.push([sentAt, now - sentAt]));
    for (; now < 250; now++) {
      if (now < 200) ends[0].send(Uint8Array.of(now));
      step();
    }
    return seen;
  }

  test('does the same for the same seed, and what its conditions say', () => {
    const conditions = { seed: 3, delay: 4, jitter: 3, loss: 0.25 };
    const seen = arrivals(conditions);
    expect(arrivals(conditions)).toEqual(seen);
    expect(arrivals({ ...conditions, seed: 4 })).not.toEqual(seen);
    expect([...new Set(seen.map(([, took]) => took))].sort()).toEqual([4, 5, 6]);
    expect(seen.length / 200).toBeCloseTo(0.75, 1);
    expect([arrivals({}).length, arrivals({ repeats: 1 }).length]).toEqual([200, 400]);
    expect(() => createBadLink({ loss: 20 })).toThrow('loss');
  });
});
