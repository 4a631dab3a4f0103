import fc from 'fast-check';
import { Subject, filter, merge } from 'rxjs';
import {
  addSpectator,
  createJitterBuffer,
  createRollback,
  createSampleSender,
  createSpectator,
  defineWire,
} from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { seeded } from '../support/seeded';
import { HELD, TAP, controls, createGame, sample, times, wire } from './support';

/** Each starts one end of a link. Its `step` takes a sample, and `seen` fills with those of the other end. */
const ENDS = {
  peer(link, player, own = wire) {
    const session = createRollback(own, { player, peers: { [1 - player]: link }, game: createGame(2) });
    return {
      step: (next) => session.advance(next),
      seen: collect(session.confirmed$, ({ samples }) => samples[1 - player]),
      ends: collect(
        session.events$.pipe(filter(({ type }) => type === 'disconnected' || type === 'outOfSync')),
      ),
      dispose: () => session.dispose(),
    };
  },
  client(link) {
    const sender = createSampleSender(wire, link);
    return { ...sender, step: sender.send, ends: collect(sender.ended$) };
  },
  server(link) {
    const buffer = createJitterBuffer(wire, link);
    const seen = [];
    return {
      seen,
      step: () => seen.push(buffer.take()),
      ends: collect(buffer.ended$),
      dispose: () => buffer.dispose(),
    };
  },
  host(link) {
    const session = createRollback(wire, { player: 0, peers: {}, game: createGame(1) });
    const ends = collect(addSpectator(session, link).ended$);
    return { ends, step: (next) => session.advance(next), dispose: () => session.dispose() };
  },
  spectator(link) {
    const spectator = createSpectator(wire, { link, game: createGame(1) });
    const seen = collect(spectator.confirmed$, ({ samples }) => samples[0]);
    return {
      seen,
      step: () => spectator.advance(),
      ends: collect(spectator.ended$),
      dispose: () => spectator.dispose(),
    };
  },
};

/** A bad link that keeps all packets, and can deliver them again. */
function hoardingLink(conditions) {
  const bad = createBadLink(conditions);
  const again = [new Subject(), new Subject()];
  const sent = [[], []];
  let isMuted = false;
  /** A page that has reloaded knows neither the object nor its stream. */
  const open = (side) => ({
    send: (packet) => void (isMuted || (sent[side].push(packet), bad.ends[side].send(packet))),
    packets$: merge(bad.ends[side].packets$, again[side]),
  });
  return {
    open,
    step: bad.step,
    silently(work) {
      isMuted = true;
      work();
      isMuted = false;
    },
    sentBy: (side) => [...sent[side]],
    deliver: (side, packets) => packets.forEach((packet) => again[side].next(packet)),
  };
}

const rematches = fc.record({
  kinds: fc.constantFrom(['peer', 'peer'], ['client', 'server'], ['host', 'spectator']),
  conditions: fc.record({
    seed: fc.nat(1000),
    delay: fc.nat(10),
    jitter: fc.nat(4),
    loss: fc.constantFrom(0, 0.2),
  }),
  length: fc.nat(40),
  /** By side: when it leaves, the pause before it starts again, and whether it reloads. */
  sides: fc.tuple(
    ...times(2, () => fc.record({ lingers: fc.nat(20), pauses: fc.nat(80), reloads: fc.boolean() })),
  ),
  /** Whether every packet of the first match comes again, just as a side has started the second. */
  repeatsAll: fc.boolean(),
});

test('a rematch on the same link plays, with nothing of the match before it', () => {
  const property = fc.property(rematches, ({ kinds, conditions, length, sides, repeatsAll }) => {
    const link = hoardingLink(conditions);
    const links = [link.open(0), link.open(1)];
    const ends = kinds.map((kind, side) => ENDS[kind](links[side], side));
    // An end that has yet to hear its peer rightly takes the next session for it, so let such ends meet first.
    const mustMeet = sides.some(({ reloads }) => reloads) || sides[0].lingers !== sides[1].lingers;
    const over = length + (mustMeet ? 60 : 0);
    const old = [[], []];
    for (let step = 0; step < over + 300; step++) {
      for (const [side, { lingers, pauses, reloads }] of sides.entries()) {
        const sinceEnd = step - over - lingers;
        if (sinceEnd === 0) {
          if (reloads) link.silently(ends[side].dispose);
          else ends[side].dispose();
          old[side] = link.sentBy(side);
        }
        if (sinceEnd === pauses) {
          ends[side] = ENDS[kinds[side]](reloads ? link.open(side) : links[side], side);
          if (repeatsAll) link.deliver(side, old[1 - side]);
        }
        if (sinceEnd < 0) ends[side].step(sample({ fire: TAP }));
        if (sinceEnd >= pauses) ends[side].step(sample(sinceEnd - pauses === 1 ? { jump: TAP } : {}));
      }
      link.step();
    }
    for (const { seen, ends: ended } of ends) {
      expect(ended).toEqual([]);
      const presses = (name) => seen.filter((each) => each[name].pressed).length;
      if (seen) expect([presses('fire'), presses('jump')]).toEqual([0, 1]);
    }
  });
  fc.assert(property, seeded(60));
});

test('a rematch may have another wire', () => {
  const link = hoardingLink({ delay: 3 });
  const links = [link.open(0), link.open(1)];
  const play = (own) => {
    const ends = links.map((end, side) => ENDS.peer(end, side, own));
    times(30, () => (ends.forEach((end) => end.step(own.rest)), link.step()));
    const result = ends.map(({ seen, ends: ended }) => [seen.length > 15, ended.length]);
    for (const end of ends) end.dispose();
    return result;
  };
  expect([play(wire), play(defineWire(controls, 'play'))]).toEqual(times(2, () => times(2, () => [true, 0])));
});

test('peers whose wires differ are told so in a rematch too', () => {
  const link = hoardingLink({ delay: 3 });
  const links = [link.open(0), link.open(1)];
  for (const [side, end] of links.entries()) ENDS.peer(end, side).dispose();
  const wires = [wire, defineWire(controls, 'play')];
  const ends = links.map((end, side) => ENDS.peer(end, side, wires[side]));
  times(15, () => (ends.forEach((end, side) => end.step(wires[side].rest)), link.step()));
  expect(ends.map(({ ends: [{ error }] }) => error.message)).toEqual(
    times(2, () => expect.stringContaining('wire differs')),
  );
});

test.each([
  ['peer', 'peer'],
  ['client', 'server'],
  ['server', 'client'],
  ['host', 'spectator'],
])('when a %s reloads, its %s hears within a second that it has left, and they play again', (...kinds) => {
  const link = hoardingLink({ delay: 3, loss: 0.1 });
  const links = [link.open(0), link.open(1)];
  const ends = kinds.map((kind, side) => ENDS[kind](links[side], side));
  const play = (steps, next) => times(steps, () => (ends.forEach((end) => end.step(next)), link.step()));
  play(60, wire.rest);
  ends[0] = ENDS[kinds[0]](link.open(0), 0);
  play(60, wire.rest);
  expect(ends.map(({ ends: [end] }) => end?.error ?? end)).toEqual([
    undefined,
    kinds[1] === 'peer' ? { type: 'disconnected', player: 0 } : undefined,
  ]);
  expect(ends.map((end) => end.ends.length > 0)).toEqual([false, true]);

  ends[1].dispose();
  ends[1] = ENDS[kinds[1]](links[1], 1);
  play(60, sample({ fire: HELD }));
  expect(ends.flatMap(({ seen }) => seen?.at(-1) ?? []).map(({ fire }) => fire)).toContainEqual(HELD);
});

test('a server that has begun on the late samples of an earlier client loses none of the next one', () => {
  const link = hoardingLink({ delay: 2 });
  const earlier = ENDS.client(link.open(0));
  times(5, () => earlier.step(wire.rest));
  const [client, server] = [ENDS.client(link.open(0)), ENDS.server(link.open(1))];
  times(40, (step) => (client.step(sample(step ? {} : { jump: TAP })), link.step(), server.step()));
  expect([client.ends, server.ends, server.seen.filter(({ jump }) => jump.pressed).length]).toEqual([
    [],
    [],
    1,
  ]);
});
