import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { fromEvent, map } from 'rxjs';
import { createRollback, createRollbackCheck } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect } from '../support';
import {
  HELD,
  PRESS,
  TAP,
  UP,
  busySample,
  commonFrames,
  createGame,
  createMatch,
  handLink,
  restingRows,
  rollbackPacket,
  sample,
  times,
  told,
  wire,
  withId,
} from './support';

const BAD = { delay: 3, jitter: 3, loss: 0.2, repeats: 0.1 };
const expectAgreement = (peers) => expect(new Set(commonFrames(peers)).size).toBe(1);
const tapsIn = (steps, player) => Math.ceil(steps / (7 + player));
const lastOf = ({ confirmed }) => confirmed.at(-1);

describe.each([2, 3, 4])('%i peers on links that lose, jitter and repeat', (count) => {
  test.each([1, 2, 3])(
    'agree, and lose no tap or movement through half a second of silence (seed %i)',
    (seed) => {
      const match = createMatch(count, { seed, ...BAD });
      match.play(150, busySample);
      match.set({ loss: 1 });
      match.play(30, busySample);
      match.set(BAD);
      match.play(120, busySample);
      match.play(120);
      expectAgreement(match.peers);
      for (const { game, session, events } of match.peers) {
        expect(game.state).toMatchObject({
          jumps: times(count, (player) => tapsIn(300, player)),
          looked: times(count, () => 30),
        });
        expect(session.confirmedFrame).toBeGreaterThan(280);
        expect(events.map(({ type }) => type).sort()).toEqual([
          ...times(count - 1, () => 'interrupted'),
          ...times(count - 1, () => 'resumed'),
        ]);
      }
    },
  );
});

test.each([2, 4])(
  '%i peers agree over UDP sockets on loopback, with a fifth of the packets lost',
  async (count) => {
    const sockets = await Promise.all(
      times(count * count, async () => {
        const socket = createSocket('udp4').bind(0, '127.0.0.1');
        onTestFinished(() => void socket.close());
        await once(socket, 'listening');
        return socket;
      }),
    );
    const spoilers = [];
    const linkOf = (from, to) => {
      const socket = sockets[from * count + to];
      const { port } = sockets[to * count + from].address();
      const spoiler = createBadLink({ seed: spoilers.length, ...BAD });
      spoilers.push(spoiler);
      spoiler.ends[1].packets$.subscribe((packet) => socket.send(packet, port, '127.0.0.1'));
      return [
        to,
        {
          send: spoiler.ends[0].send,
          packets$: fromEvent(socket, 'message').pipe(map(([packet]) => packet)),
        },
      ];
    };
    const peers = times(count, (player) => {
      const links = times(count, (other) => other).flatMap((other) =>
        other === player ? [] : [linkOf(player, other)],
      );
      const game = createGame(count);
      const session = createRollback(wire, { player, peers: Object.fromEntries(links), game });
      return { game, session, confirmed: collect(session.confirmed$) };
    });
    for (let step = 0; step < 450; step++) {
      for (const [player, { session }] of peers.entries())
        session.advance(step < 300 ? busySample(player, step) : wire.rest);
      for (const spoiler of spoilers) {
        spoiler.set({ loss: step >= 150 && step < 180 ? 1 : BAD.loss });
        spoiler.step();
      }
      await setImmediate();
    }
    expectAgreement(peers);
    for (const { game } of peers)
      expect(game.state.jumps).toEqual(times(count, (player) => tapsIn(300, player)));
  },
);

test.each([2, 4])(
  'with %i peers, 100 ms and 5%% loss, a step takes at most 64 bytes to each, and seldom waits',
  (count) => {
    const match = createMatch(count, { delay: 3, loss: 0.05 });
    match.play(600, busySample);
    for (const { sent, session } of match.peers) {
      expect(sent.reduce((sum, { length }) => sum + length, 0) / 600 / (count - 1)).toBeLessThan(64);
      expect(session.frame).toBeGreaterThan(590);
    }
  },
);

describe('alone with a link', () => {
  function alone(options) {
    const [link, game] = [handLink(), createGame(2)];
    const session = withId(() => createRollback(wire, { player: 0, peers: { 1: link }, game, ...options }));
    return { link, game, session, events: collect(session.events$) };
  }

  test.each([0, 2, 5])('input is put off by a delay of %i', (inputDelay) => {
    const { session, game } = alone({ inputDelay });
    session.advance(sample({ jump: TAP }));
    times(6, () => session.advance(wire.rest));
    expect(game.runs.filter(({ samples }) => samples[0].jump.pressed).map(({ frame }) => frame)).toEqual([
      inputDelay,
    ]);
  });

  test.each([
    [undefined, 8],
    [0, 0],
    [3, 3],
  ])('a window of %s is waited at', (maxPrediction, frames) => {
    const { session } = alone({ maxPrediction });
    expect(times(12, () => session.advance(wire.rest)).filter(Boolean)).toHaveLength(frames);
    expect([session.frame, session.confirmedFrame]).toEqual([frames, -1]);
  });

  test('a wrong prediction is run again, and told from a first run', () => {
    const { session, game, link } = alone();
    times(4, () => session.advance(wire.rest));
    link.packets$.next(rollbackPacket({ rows: [0, 0, 2, 6] }));
    session.advance(wire.rest);
    expect(game.runs.slice(4).map(({ frame, repeat, samples }) => [frame, repeat, samples[1].jump])).toEqual([
      [2, true, PRESS],
      [3, true, HELD],
      [4, false, HELD],
    ]);
    expect([session.rollbackDepth, session.confirmedFrame]).toEqual([2, 2]);
    session.advance(wire.rest);
    expect(session.rollbackDepth).toBe(0);
  });

  test('a frame that has come cannot be sent again with other input', () => {
    const { session, game, link } = alone();
    link.packets$.next(rollbackPacket({ rows: restingRows(2) }));
    link.packets$.next(rollbackPacket({ serial: 2, rows: [2, 6, 0, 2, 5] }));
    times(3, () => session.advance(wire.rest));
    expect(game.runs.map(({ samples }) => samples[1].jump)).toEqual([UP, UP, UP]);
  });

  test('a peer that never speaks is waited for six times as long as one that falls silent', () => {
    const [mute, silent] = times(2, () => alone({ timeout: 10 }));
    silent.link.packets$.next(rollbackPacket());
    const stepsOf = ({ session, events }) =>
      times(70, () => (session.advance(wire.rest), events.length)).indexOf(1);
    expect([stepsOf(mute), stepsOf(silent)]).toEqual([60, 10]);
    expect(told(silent)).toEqual(['disconnected 1 A peer was dropped: it was silent for 10 steps']);
  });

  test('a silent peer gets every packet for a second, then every eighth, and ten after it is dropped', () => {
    const { session, link } = alone();
    const sentIn = (steps) => (times(steps, () => session.advance(wire.rest)), link.sent.splice(0).length);
    expect([sentIn(60), sentIn(80)]).toEqual([60, 10]);
    link.packets$.complete();
    expect(sentIn(30)).toBe(10);
  });

  test('the end of a link ends its peer, and a send that throws is a lost packet', () => {
    const [closed, broken] = times(2, () => alone());
    closed.link.send = () => {
      throw new Error('not open');
    };
    expect(closed.session.advance(wire.rest)).toBe(true);
    closed.link.packets$.complete();
    broken.link.packets$.error('reset');
    expect([told(closed), told(broken), broken.events[0].error.cause]).toEqual([
      ['disconnected 1'],
      ['disconnected 1 A peer was dropped: its connection failed'],
      'reset',
    ]);
    expect(collect(closed.session.events$)).toEqual(closed.events);
  });

  test('a bad sample changes nothing, and a game that throws ends the session', () => {
    const { session, game, events, link } = alone();
    expect(() => session.advance(sample({ jump: true }))).toThrow('jump cannot travel');
    expect(() => session.advance(undefined)).toThrow('fire cannot travel');
    expect(session.advance(wire.rest)).toBe(true);
    game.step = () => session.advance(wire.rest);
    expect(() => session.advance(wire.rest)).toThrow('from inside a step');
    expect([events, session.advance(wire.rest), link.packets$.observed]).toEqual([
      ['complete'],
      false,
      false,
    ]);
  });

  test.each([
    [{ player: 1 }, 'not 1, 1'],
    [{ peers: { 2: handLink() } }, 'not 0, 2'],
    [{ peers: { 1: handLink(), 2: handLink(), 3: handLink(), 4: handLink() } }, 'at most 3'],
    [{ peers: { 1: { send() {} } } }, 'A link is'],
    [{ peers: { 1: { packets$: handLink().packets$ } } }, 'A link is'],
    [{ game: { save() {}, step() {} } }, 'A game has'],
    [{ game: undefined }, 'A game has'],
    [{ inputDelay: 1.5 }, 'inputDelay'],
    [{ maxPrediction: 121 }, 'maxPrediction'],
    [{ timeout: 0 }, 'timeout'],
  ])('wrong options are refused (%#)', (options, message) => expect(() => alone(options)).toThrow(message));

  test('a wire must be made by defineWire', () => {
    expect(() => createRollback({ ...wire }, {})).toThrow('made by defineWire');
  });
});

test('prediction repeats what is held, and never an edge or a movement', () => {
  const match = createMatch(2, { options: () => ({ inputDelay: 0 }) });
  match.play(2);
  match.play(1, () => sample({ jump: PRESS, fire: TAP, move: { x: 1, y: 0 }, look: { x: 5, y: 0 } }));
  match.play(3, (player) => player === 0 && wire.rest);
  expect(match.peers[0].game.runs.at(-1).samples[1]).toEqual(sample({ jump: HELD, move: { x: 1, y: 0 } }));
});

test('each frame is run once as a first run', () => {
  const match = createMatch(2, BAD);
  match.play(100, busySample);
  const { game, session } = match.peers[0];
  expect(game.runs.filter(({ repeat }) => !repeat).map(({ frame }) => frame)).toEqual(
    times(session.frame, (frame) => frame),
  );
  expect(game.runs.length).toBeGreaterThan(200);
});

describe('pace', () => {
  const leadOf = ({ peers }) => peers[0].session.frame - peers[1].session.frame;

  test('a peer that began early slows down, by one step in four at most', () => {
    const match = createMatch(2, { delay: 2, options: () => ({ maxPrediction: 40 }) });
    match.play(20, (player) => player === 0 && wire.rest);
    const leads = times(200, () => (match.play(1), leadOf(match)));
    expect(Math.max(...leads.slice(4).map((lead, i) => leads[i] - lead))).toBe(1);
    expect(Math.abs(leads.at(-1))).toBeLessThan(2);
    expect(match.peers[1].session.frame).toBe(200);
  });

  test('a peer whose clock is 2% fast stays level', () => {
    const match = createMatch(2, { delay: 2, options: () => ({ maxPrediction: 40 }) });
    match.play(1500, (player, step) => (player === 0 || step % 50) && wire.rest);
    expect(Math.abs(leadOf(match))).toBeLessThan(4);
  });

  test.each([50, 30])(
    'beside a machine that reaches only %i Hz, both roll back alike, at its full speed',
    (hz) => {
      const match = createMatch(2, { delay: 5 });
      const depths = [0, 0];
      const stepsOn = (step) => Math.floor(((step + 1) * hz) / 60) > Math.floor((step * hz) / 60);
      match.play(600, (player, step) => {
        depths[player] += match.peers[player].session.rollbackDepth / 600;
        return (player === 0 || stepsOn(step)) && busySample(player, step);
      });
      expect(Math.abs(depths[0] - depths[1])).toBeLessThan(2.5);
      expect(match.peers[1].session.frame).toBeGreaterThanOrEqual(hz * 10 - 2);
    },
  );

  test('the round trip to each peer is measured, and follows a change', () => {
    const match = createMatch(3, { delay: 2 });
    const trips = () => match.peers[0].session.roundTrips.map(Math.round);
    match.linkOf(0, 2).set({ delay: 5 });
    match.play(19);
    expect(trips()).toEqual([0, 3, 9]);
    match.set({ delay: 3 });
    match.play(60);
    expect(trips()).toEqual([0, 5, 5]);
  });
});

describe('when a peer drops', () => {
  test.each([1, 2, 3, 4, 5, 6])(
    'the others agree on its last frame, and go on with it at rest (seed %i)',
    (seed) => {
      const match = createMatch(4, { seed, ...BAD, options: () => ({ timeout: 40 }) });
      match.play(50, busySample);
      match.linkOf(3, seed % 3).set({ loss: 1 });
      match.play(seed * 2, busySample);
      match.play(200, (player, step) => player < 3 && busySample(player, step));
      const rest = match.peers.slice(0, 3);
      expectAgreement(rest);
      for (const peer of rest) {
        expect(told(peer).filter((text) => /^(disc|out)/.test(text))).toEqual([
          expect.stringMatching(/^disconnected 3 /),
        ]);
        expect([lastOf(peer).frame > 150, lastOf(peer).absent, lastOf(peer).samples[3]]).toEqual([
          true,
          [3],
          wire.rest,
        ]);
      }
    },
  );

  test.each([1, 2, 3, 4])('and a second one while they agree, the last two still do (seed %i)', (seed) => {
    const match = createMatch(4, { seed, ...BAD, options: () => ({ timeout: 40 }) });
    match.play(40, busySample);
    match.peers[3].session.dispose();
    match.play(seed * 2, busySample);
    match.play(200, (player, step) => player !== 1 && busySample(player, step));
    expectAgreement([match.peers[0], match.peers[2]]);
    expect([0, 2].map((player) => lastOf(match.peers[player]).absent)).toEqual([
      [1, 3],
      [1, 3],
    ]);
  });

  test('of its own accord, there is no error and no wait, and all its input counts', () => {
    const match = createMatch(2, { delay: 2 });
    match.play(22, busySample);
    match.peers[1].session.dispose();
    match.play(10);
    const [{ session, game, confirmed }, left] = match.peers;
    expect([told(match.peers[0]), session.frame, game.state.jumps[1]]).toEqual([['disconnected 1'], 32, 3]);
    expect(confirmed.findIndex(({ absent }) => absent.length)).toBe(24);
    expect([left.events, lastOf(left)]).toEqual([['complete'], 'complete']);
  });

  test('one that has gone deaf does not set the others against each other', () => {
    let deaf = false;
    const filter = (packet, from, to) => (deaf && to === 2 ? undefined : packet);
    const match = createMatch(3, { ...BAD, filter, options: () => ({ timeout: 40 }) });
    match.play(30, busySample);
    deaf = true;
    match.play(200, busySample);
    expect(match.peers.map((peer) => lastOf(peer).absent)).toEqual([[2], [2], [0, 1]]);
    expectAgreement(match.peers.slice(0, 2));
  });

  test('one that speaks but never plays is dropped in the end', () => {
    const links = { 1: handLink(), 2: handLink() };
    const session = withId(() =>
      createRollback(wire, { player: 0, peers: links, game: createGame(3), timeout: 5 }),
    );
    const events = collect(session.events$);
    const dropped = times(70, (step) => {
      links[1].packets$.next(rollbackPacket({ serial: step + 1, have: [0, 0, 0] }));
      links[2].packets$.next(
        rollbackPacket({ from: 2, serial: step + 1, have: [0, 0, 0], rows: restingRows(5) }),
      );
      session.advance(wire.rest);
      return events.length;
    });
    expect([dropped.indexOf(1), told({ events })]).toEqual([
      55,
      ['disconnected 1 A peer was dropped: it has held the match up for 41 steps'],
    ]);
  });

  test('so is one that never acknowledges', () => {
    const links = { 1: handLink(), 2: handLink() };
    const session = withId(() =>
      createRollback(wire, { player: 0, peers: links, game: createGame(3), timeout: 5 }),
    );
    const events = collect(session.events$);
    session.advance(wire.rest);
    times(70, (step) => {
      links[1].packets$.next(rollbackPacket({ serial: step + 1, have: [3, 5, 5], rows: restingRows(5) }));
      links[2].packets$.next(
        rollbackPacket({ from: 2, serial: step + 1, have: [3, 0, 5], rows: restingRows(5) }),
      );
      session.advance(wire.rest);
    });
    expect(events.map(({ player }) => player)).toEqual([2]);
  });
});

test.each([
  [0, 0],
  [0, 12],
])('peers whose states differ are told once, with the frame (delays %i, %i)', (...delays) => {
  const match = createMatch(2, {
    delay: 2,
    options: (player) => ({ inputDelay: delays[player], maxPrediction: 20 }),
  });
  const { game } = match.peers[1];
  const { step } = game;
  game.step = (samples, frame, info) => {
    step(samples, frame, info);
    if (frame === 40) game.state.sum++;
  };
  match.play(150, busySample);
  expect(match.peers.map(({ events }) => events)).toEqual(
    [1, 0].map((player) => [{ type: 'outOfSync', player, frame: 48 }]),
  );
});

describe('the check mode', () => {
  const run = (game, depth) => {
    const check = createRollbackCheck(wire, { game, depth });
    times(20, (step) => check.advance([busySample(0, step)]));
    return check;
  };

  test.each([
    [undefined, 7],
    [2, 2],
  ])('of depth %s runs every frame again', (depth, repeats) => {
    const game = createGame(1);
    expect(run(game, depth).frame).toBe(20);
    expect(game.runs.filter(({ frame }) => frame === 5).map(({ repeat }) => repeat)).toEqual([
      false,
      ...times(repeats, () => true),
    ]);
  });

  test('names the frame that reads what is not saved', () => {
    const game = createGame(1);
    let unsaved = 0;
    game.step = (_, frame) => (game.state.sum += frame === 9 ? unsaved++ : 1);
    expect(() => run(game)).toThrow('frame 9 gave another state');
  });

  test('needs a checksum, and a depth', () => {
    expect(() => run({ ...createGame(1), checksum: undefined })).toThrow('checksum(state)');
    expect(() => run(createGame(1), 0)).toThrow('depth');
  });
});
