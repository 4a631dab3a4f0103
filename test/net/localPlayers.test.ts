import * as rx from 'rx-input';
import { createRollback, defineWire } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect } from '../support';
import {
  HELD,
  PRESS,
  RELEASE,
  busySample,
  commonFrames,
  createGame,
  handLink,
  sample,
  times,
  told,
  wire,
} from './support';

/** Two machines, each with a list of players. */
function twoMachines(seats, conditions = { delay: 3, loss: 0.1 }) {
  const link = createBadLink(conditions);
  const machines = seats.map((player, i) => {
    const game = createGame(seats.flat().length);
    const peers = Object.fromEntries(seats[1 - i].map((index) => [index, link.ends[i]]));
    const session = createRollback(wire, { player, peers, game });
    return { session, game, events: collect(session.events$), confirmed: collect(session.confirmed$) };
  });
  const play = (steps, sampleOf = () => wire.rest) =>
    times(steps, (step) => {
      for (const [i, { session }] of machines.entries())
        session.advance(seats[i].map((player) => sampleOf(player, step)));
      link.step();
    });
  return { machines, play };
}

test.each([
  [
    [0, 1],
    [2, 3],
  ],
  [[2, 0], [1]],
  [
    [7, 0, 2, 4],
    [1, 3, 5, 6],
  ],
])('players %j and %j share two machines, and each has its own input', (...seats) => {
  const { machines, play } = twoMachines(seats);
  play(70, busySample);
  play(40);
  expect(new Set(commonFrames(machines)).size).toBe(1);
  for (const { game } of machines)
    expect(game.state.jumps).toEqual(times(seats.flat().length, (player) => Math.ceil(70 / (7 + player))));
});

test('the players of a machine have one round trip, and leave together', () => {
  const { machines, play } = twoMachines([[1], [0, 2]], { delay: 2 });
  play(20, (_, step) => sample({ fire: step ? HELD : PRESS }));
  expect(machines[0].session.roundTrips.map(Math.round)).toEqual([3, 0, 3]);
  machines[1].session.dispose();
  play(10);
  const { absent, samples } = machines[0].confirmed.find((frame) => frame.absent.length);
  expect([told(machines[0]), absent, samples[0].fire, samples[2].fire]).toEqual([
    ['disconnected 0', 'disconnected 2'],
    [0, 2],
    RELEASE,
    RELEASE,
  ]);
});

test('a match of local players alone confirms each frame at once', () => {
  const session = createRollback(wire, { player: [0, 1], peers: {}, game: createGame(2) });
  times(5, () => session.advance([wire.rest, wire.rest]));
  expect([session.frame, session.confirmedFrame]).toEqual([5, 4]);
});

test('a peer that takes two players of one machine for two machines is told how to say it', () => {
  const { ends, step } = createBadLink();
  const couch = createRollback(wire, { player: [0, 1], peers: { 2: ends[0] }, game: createGame(3) });
  const guest = createRollback(wire, {
    player: 2,
    peers: { 0: ends[1], 1: { ...ends[1] } },
    game: createGame(3),
  });
  couch.advance([wire.rest, wire.rest]);
  step();
  expect(told({ events: collect(guest.events$) })[0]).toContain('Give those who share one the same link');
});

test('wrong players, and samples that do not match them, are refused', () => {
  const start = (player, own = wire) =>
    createRollback(own, { player, peers: { 2: handLink() }, game: createGame(3) });
  const play = Object.fromEntries(times(65, (i) => [`b${i}`, rx.button('<Keyboard>/a')]));
  expect(() => start([])).toThrow('at least one player');
  expect(() => start([0, 0, 1])).toThrow('each once, not 0, 0, 1, 2');
  expect(() => start([0, 1, 3, 4, 5, 6, 7, 8])).toThrow('at most 7');
  expect(() => start([0, 1], defineWire(rx.defineControls({ maps: { play } }), 'play'))).toThrow(
    'not 2 players with 65 each',
  );
  for (const samples of [wire.rest, [wire.rest]])
    expect(() => start([0, 1]).advance(samples)).toThrow('a sample for each of the players 0, 1');
});
