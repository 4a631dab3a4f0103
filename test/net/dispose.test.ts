import fc from 'fast-check';
import { addSpectator, createSpectator } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';
import { busySample, createGame, createMatch, times, wire } from './support';

/** Calls `onCall` after each call of a method of the game. */
function spyOn(game, onCall) {
  for (const name of ['save', 'load', 'step', 'checksum']) {
    const method = game[name];
    game[name] = (...parameters) => {
      const result = method(...parameters);
      onCall(name);
      return result;
    };
  }
}

/** Disposes of a session at its nth occasion. `late` lists the calls of the game after that. */
function disposingAt(nth, dispose) {
  const late = [];
  let occasions = 0;
  const onOccasion = () => void (++occasions === nth && dispose());
  const onCall = (name) => (occasions >= nth ? late.push(name) : onOccasion());
  return { late, onOccasion, onCall, hasDisposed: () => occasions >= nth };
}

test('a session that is disposed of in a handler of disconnected does not call the game again', () => {
  const match = createMatch(2, { delay: 3, options: () => ({ timeout: 10 }) });
  const [{ session, game }] = match.peers;
  const { late, onOccasion, onCall, hasDisposed } = disposingAt(1, () => session.dispose());
  spyOn(game, (name) => hasDisposed() && onCall(name));
  session.events$.subscribe(({ type }) => type === 'disconnected' && onOccasion());
  match.play(20, busySample);
  match.play(30, (player, step) => !player && busySample(player, step));
  expect([hasDisposed(), late]).toEqual([true, []]);
});

test('wherever a session is disposed of, it never calls the game again', () => {
  const property = fc.property(fc.integer({ min: 1, max: 200 }), (nth) => {
    const match = createMatch(2, { delay: 3, jitter: 4 });
    const [{ session, game }] = match.peers;
    const { late, onOccasion, onCall, hasDisposed } = disposingAt(nth, () => session.dispose());
    spyOn(game, onCall);
    session.confirmed$.subscribe(onOccasion);
    match.play(80, busySample);
    expect([hasDisposed(), late]).toEqual([true, []]);
  });
  fc.assert(property, seeded(40));
});

test('wherever a spectator is disposed of, it never calls the game again', () => {
  for (let nth = 1; nth <= 40; nth++) {
    const match = createMatch(2);
    const [link, game] = [createBadLink(), createGame(2)];
    const { late, onOccasion, onCall, hasDisposed } = disposingAt(nth, () => spectator.dispose());
    const deserialize = () => (onOccasion(), createGame(2).state);
    addSpectator(match.peers[0].session, link.ends[0]);
    const spectator = createSpectator(wire, { link: link.ends[1], game, deserialize });
    spyOn(game, onCall);
    spectator.confirmed$.subscribe(onOccasion);
    times(40, () => (match.play(1, busySample), link.step(), spectator.advance()));
    expect([hasDisposed(), late]).toEqual([true, []]);
  }
});
