import { readFileSync } from 'node:fs';
import * as rx from 'rx-input';
import {
  addSpectator,
  createJitterBuffer,
  createRollback,
  createSampleSender,
  createSpectator,
  defineWire,
} from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect } from '../support';
import {
  PRESS,
  createGame,
  handLink,
  packetOf,
  sample,
  samplesPacket,
  sealed,
  times,
  wire,
  withId,
  OUR_ID,
  THEIR_ID,
} from './support';

const errorsOf = ({ ended$ }) => collect(ended$, (error) => error?.message);
const toHex = (packet) => Buffer.from(packet).toString('hex');
const [VERSION_2, FIXTURE] = [2, 3].map((version) =>
  JSON.parse(readFileSync(`test/fixtures/packets-v${version}.json`, 'utf8')),
);

describe('versions', () => {
  const pressed = sample({ jump: PRESS, move: { x: 0, y: -1 } });
  const game = createGame(2);
  const listeners = {
    rollback: (link) =>
      collect(
        createRollback(wire, { player: 0, peers: { 1: link }, game }).events$,
        ({ error }) => error.message,
      ),
    samples: (link) => errorsOf(createJitterBuffer(wire, link)),
    ack: (link) => errorsOf(createSampleSender(wire, link)),
  };
  const writers = {
    rollback: (link) => createRollback(wire, { player: 1, peers: { 0: link }, game }).advance(pressed),
    samples: (link) => createSampleSender(wire, link).send(pressed),
    ack: (link) => createJitterBuffer(wire, link).take(),
  };

  test.each(Object.keys(listeners))(
    'a %s packet of version 2 is refused, and its sender is told our version',
    (kind) => {
      const link = handLink();
      const errors = listeners[kind](link);
      link.packets$.next(Buffer.from(VERSION_2[kind], 'hex'));
      expect(errors[0]).toContain(
        'it has version 2, and this release speaks 3. The peer runs an older release',
      );
      // Version 2 checks the sum of a packet, and then reports the version in its first byte.
      const [answer] = link.sent;
      expect([answer, answer[0] >> 4]).toEqual([sealed([...answer.subarray(0, -4)]), 3]);
    },
  );

  test.each(Object.keys(writers))(
    'a %s packet of version 3 is written and read as in the fixture',
    (kind) => {
      const [out, back] = times(2, handLink);
      withId(() => writers[kind](out));
      const errors = listeners[kind](back);
      back.packets$.next(Buffer.from(FIXTURE[kind], 'hex'));
      expect([toHex(out.sent[0]), errors]).toEqual([FIXTURE[kind], []]);
    },
  );

  test("a spectator's packets of version 3 are written and read as in the fixture", () => {
    const { frames, framesAck } = FIXTURE;
    const [toSpectator, toPeer] = times(2, handLink);
    const states = [];
    const plainGame = { save: () => 7, load: (state) => states.push(state), step() {} };
    const session = createRollback(wire, { player: 0, peers: {}, game: plainGame, inputDelay: 0 });
    withId(() => addSpectator(session, toSpectator));
    toSpectator.packets$.next(packetOf(5, [0, 0, 0]));
    session.advance(pressed);
    expect(toSpectator.sent.map(toHex)).toEqual([frames]);

    const spectator = withId(
      () => createSpectator(wire, { link: toPeer, game: plainGame, delay: 0 }),
      THEIR_ID,
    );
    const seen = collect(spectator.confirmed$);
    toPeer.packets$.next(Buffer.from(frames, 'hex'));
    spectator.advance();
    expect([states, seen]).toEqual([[7], [{ frame: 0, absent: [], samples: [pressed] }]]);
    expect(toPeer.sent.map(toHex)).toEqual([framesAck]);
  });

  test('a drop notice of version 3 is written and read as in the fixture', () => {
    const { dropped } = FIXTURE;
    const [out, back] = times(2, handLink);
    const buffer = withId(() => createJitterBuffer(wire, out, { timeout: 1 }));
    times(7, () => buffer.take());
    const errors = listeners.ack(back);
    back.packets$.next(Buffer.from(dropped, 'hex'));
    expect(toHex(out.sent.at(-1))).toBe(dropped);
    expect(errors[0]).toContain('says: "it was silent for 6 steps"');
  });
});

describe('a wire of many numbers that all move', () => {
  function wide(numbers, precision) {
    const names = times(numbers, (i) => `n${i}`);
    const byName = (each) => Object.fromEntries(names.map((name, i) => [name, each(i)]));
    const play = byName(() => rx.axis('<Gamepad>/leftStick/x'));
    const own = defineWire(rx.defineControls({ maps: { play } }), 'play', {
      precision: byName(() => precision),
    });
    return { own, sampleAt: (step) => byName((i) => Math.sin(step / 3 + i)) };
  }

  function toServer({ own, sampleAt }, conditions, steps, passes = () => true) {
    const { ends, step } = createBadLink(conditions);
    const sender = createSampleSender(own, {
      ...ends[0],
      send: (packet) => passes(packet) && ends[0].send(packet),
    });
    const buffer = createJitterBuffer(own, ends[1]);
    const lags = times(
      steps,
      (i) => (sender.send(sampleAt(i)), step(), buffer.take(), i + 1 - buffer.applied),
    );
    return { lag: Math.max(...lags), errors: [sender, buffer].map((end) => errorsOf(end)[0]) };
  }

  test.each([
    [21, 1e-4, 0, 16],
    [21, 1e-4, 0.2, 30],
    [128, 3e-8, 0, 16],
    [128, 3e-8, 0.1, 30],
  ])(
    '%i of them at a precision of %f and a loss of %f reach a distant server at most %i steps late',
    (numbers, precision, loss, most) => {
      const { lag, errors } = toServer(wide(numbers, precision), { delay: 11, loss }, 200);
      expect(errors).toEqual([undefined, undefined]);
      expect(lag).toBeLessThanOrEqual(most);
    },
  );

  test('after an outage, a client catches up over a link that loses one packet in five', () => {
    const { own, sampleAt } = wide(128, 3e-8);
    const { ends, step, set } = createBadLink({ delay: 8 });
    const sender = createSampleSender(own, ends[0]);
    const buffer = createJitterBuffer(own, ends[1]);
    times(290, (i) => {
      set({ loss: i >= 20 && i < 140 ? 1 : 0.2 });
      sender.send(sampleAt(i));
      step();
      buffer.take();
    });
    expect(290 - buffer.applied).toBeLessThanOrEqual(20);
  });

  test('on a link that is too narrow for them, both ends are told so', () => {
    let packets = 0;
    const passes = ({ length }) => length < 300 || ++packets % 20 === 0;
    const { errors } = toServer(wide(100, 3e-8), {}, 520, passes);
    expect(errors).toEqual(times(2, () => expect.stringContaining('the link cannot carry the samples')));
  });

  test('a rollback match with them waits in at most one step of twenty', () => {
    const { own, sampleAt } = wide(60, 1e-6);
    const { ends, step } = createBadLink({ delay: 6, loss: 0.05 });
    const game = { save() {}, load() {}, step() {} };
    const sessions = ends.map((link, player) =>
      createRollback(own, { player, peers: { [1 - player]: link }, game }),
    );
    times(100, (i) => (sessions.forEach((session) => session.advance(sampleAt(i))), step()));
    expect(Math.min(...sessions.map(({ frame }) => frame))).toBeGreaterThanOrEqual(95);
  });
});

test('a server acknowledges the samples beyond a gap, and its client sends the new one and then only the missing ones', () => {
  const [toServer, toClient] = times(2, handLink);
  const buffer = withId(() => createJitterBuffer(wire, toClient));
  toClient.packets$.next(samplesPacket(1, 2, [0, 0]));
  toClient.packets$.next(samplesPacket(2, 5, [0]));
  buffer.take();
  expect(toClient.sent).toEqual([packetOf(3, [1, 0, 0, 2, 2, 1, 1], { sender: OUR_ID, receiver: THEIR_ID })]);

  const sender = withId(() => createSampleSender(wire, toServer), THEIR_ID);
  times(6, () => sender.send(wire.rest));
  toServer.packets$.next(toClient.sent[0]);
  sender.send(wire.rest);
  const answered = { receiver: OUR_ID, description: null };
  expect(toServer.sent.slice(6)).toEqual([
    samplesPacket(7, 6, [0], answered),
    samplesPacket(7, 0, [0, 0], answered),
    samplesPacket(7, 4, [0], answered),
  ]);
});

test('a client whose hidden tab steps once a second is not flooded by its server', () => {
  const { ends, step } = createBadLink();
  const [sender, buffer] = [createSampleSender(wire, ends[0]), createJitterBuffer(wire, ends[1])];
  times(3000, (i) => (i % 60 || sender.send(wire.rest), step(), buffer.take()));
  expect([errorsOf(sender), errorsOf(buffer), buffer.applied]).toEqual([[], [], 50]);
});

test('a client that is too busy to read its acks in time does not blame the link', () => {
  const [up, down] = times(2, handLink);
  const [sender, buffer] = [createSampleSender(wire, up), createJitterBuffer(wire, down)];
  times(1200, (step) => {
    sender.send(wire.rest);
    for (const packet of up.sent.splice(0)) down.packets$.next(packet);
    buffer.take();
    if (step % 2) up.packets$.next(down.sent.shift());
  });
  expect([errorsOf(sender), errorsOf(buffer), buffer.applied > 1190]).toEqual([[], [], true]);
});

test('when a link refuses all packets, the timeout says with what error', () => {
  const link = handLink();
  link.send = () => {
    throw new Error('message too large');
  };
  const sender = createSampleSender(wire, link, { timeout: 1 });
  times(7, () => sender.send(wire.rest));
  expect(errorsOf(sender)[0]).toContain('silent for 6 steps, and sending to it fails: message too large');
});
