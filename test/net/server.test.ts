import { createJitterBuffer, createSampleSender, defineWire } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { NEVER } from 'rxjs';
import { expect, test } from 'vitest';
import { collect } from '../support';
import {
  HELD,
  PRESS,
  RELEASE,
  TAP,
  UP,
  busySample,
  controls,
  count,
  handLink,
  packetOf,
  restingRows,
  sample,
  samplesPacket,
  times,
  wire,
  withId,
} from './support';

function connect(conditions, options, clientWire = wire) {
  const link = createBadLink(conditions);
  const sender = createSampleSender(clientWire, link.ends[0]);
  const buffer = createJitterBuffer(wire, link.ends[1], options);
  /** The client sends these samples, and the server takes one. */
  const step = (...samples) => {
    for (const each of samples) sender.send(each);
    link.step();
    return buffer.take();
  };
  return { link, sender, buffer, step };
}
const numbered = (number) => sample({ move: { x: number / 128, y: 0 } });
const numberOf = ({ move }) => move.x * 128;
const messages = ({ ended$ }) => collect(ended$, (error) => error?.message);

test.each([
  [undefined, 2],
  [0, 0],
  [4, 4],
])('with a delay of %s, samples come out one a step, %i late', (delay, late) => {
  const { step } = connect({}, { delay });
  expect(times(60, (i) => numberOf(step(numbered(i + 1))))).toEqual(
    times(60, (i) => Math.max(0, i + 1 - late)),
  );
});

test.each([1, 2, 3])(
  'through loss, jitter, repeats and silence, no press is lost or doubled (seed %i)',
  (seed) => {
    const { link, step, buffer } = connect({ seed, delay: 3, jitter: 4, repeats: 0.2 });
    const taken = times(500, (i) => {
      link.set({ loss: i >= 100 && i < 130 ? 1 : 0.2 });
      return step(i < 350 ? busySample(0, i) : wire.rest);
    });
    const sum = (pick) => taken.reduce((total, each) => total + pick(each), 0);
    expect([
      sum(({ jump }) => jump.pressed),
      sum(({ fire }) => fire.pressed),
      sum(({ fire }) => fire.released),
      sum(({ look }) => look.x),
    ]).toEqual([50, 16, 16, 35]);
    expect(buffer.applied).toBeGreaterThan(485);
  },
);

test('for a late sample, what is held is repeated; when the client has gone, all comes to rest', () => {
  const { step, buffer } = connect({}, { delay: 0 });
  const ended = messages(buffer);
  const move = { x: 1, y: 0 };
  step(sample({ fire: PRESS, jump: TAP, move, look: move }));
  expect(step()).toEqual(sample({ fire: HELD, move }));
  step(sample({ fire: HELD, move }), sample({ fire: HELD, move }), sample({ fire: HELD, jump: TAP, move }));
  buffer.dispose();
  expect(times(4, () => step())).toEqual([
    sample({ fire: HELD, move }),
    sample({ fire: HELD, jump: TAP, move }),
    sample({ fire: RELEASE }),
    wire.rest,
  ]);
  expect(ended).toEqual([undefined, 'complete']);
});

test('a burst is caught up with at once, and a little lag after twenty steps', () => {
  const { step, buffer } = connect({}, { delay: 0 });
  step(...times(12, () => wire.rest));
  const lags = times(30, (i) => (step(wire.rest), 13 + i - buffer.applied));
  expect(lags).toEqual([9, 8, ...times(17, () => 8), 7, 6, 5, 4, 3, 2, 1, 0, 0, 0, 0]);
});

test('the samples of an outage of two seconds are worked off in a quarter of a second', () => {
  const { step, buffer } = connect({}, { delay: 0 });
  step(...times(120, () => wire.rest));
  times(14, () => step(wire.rest));
  expect(120 + 14 - buffer.applied).toBeLessThanOrEqual(8);
});

test('merged samples keep both taps, and a movement past its limit goes on in the next', () => {
  const limited = defineWire(controls, 'play', { limit: { look: 10 } });
  const { ends, step } = createBadLink();
  const [sender, buffer] = [
    createSampleSender(limited, ends[0]),
    createJitterBuffer(limited, ends[1], { delay: 0 }),
  ];
  times(12, (i) => sender.send(i < 2 ? sample({ jump: TAP, look: { x: 8, y: -8 } }) : wire.rest));
  step();
  expect(times(3, () => buffer.take()).map(({ jump, look }) => [jump, look.x, look.y])).toEqual([
    [TAP, 10, -10],
    [TAP, 6, -6],
    [UP, 0, 0],
  ]);
});

test('the client gets the samples that the server has yet to apply', () => {
  const { step, sender, buffer } = connect({ delay: 2 });
  times(100, (i) => step(numbered(i)));
  expect([buffer.applied, sender.unacknowledged().map(numberOf)]).toEqual([97, [95, 96, 97, 98, 99]]);
  expect([sender.unacknowledged(97).map(numberOf), sender.unacknowledged(200)]).toEqual([[97, 98, 99], []]);
  times(200, () => step(wire.rest));
  expect(sender.unacknowledged(0)).toHaveLength(133);
});

test('both ends learn that their wires differ, or that the other is silent', () => {
  const odd = connect({}, {}, defineWire(controls, 'play'));
  times(2, () => odd.step(wire.rest));
  expect([odd.sender, odd.buffer].map(messages)).toEqual(
    times(2, () => [expect.stringContaining('wire differs'), 'complete']),
  );
  const cut = connect();
  times(3, () => cut.step(wire.rest));
  cut.link.set({ loss: 1 });
  times(305, () => cut.step(wire.rest));
  expect([cut.sender, cut.buffer].map(messages)).toEqual(
    times(2, () => [expect.stringContaining('silent for 300'), 'complete']),
  );
});

test('a client can be 1,024 samples ahead, and repeats do not keep it alive', () => {
  const [ahead, stuck] = times(2, handLink);
  const buffers = [ahead, stuck].map((link) => createJitterBuffer(wire, link, { timeout: 5 }));
  const ended = buffers.map(messages);
  times(8, (i) => ahead.packets$.next(samplesPacket(i, i * 128, restingRows(128))));
  expect(ended[0]).toEqual([]);
  ahead.packets$.next(samplesPacket(8, 1024, [0]));
  times(6, () => (stuck.packets$.next(samplesPacket(1, 0, [0])), buffers[1].take()));
  expect(ended.map(([message]) => message)).toEqual([
    expect.stringContaining('too far'),
    expect.stringContaining('silent'),
  ]);
});

test.each([
  [[2, 1, 2], 'in the future'],
  [[2, 0, 2], 'takes an acknowledgement back'],
  [[2, 1, 0, 1, 1], 'in the future'],
  [[2, 1, 1, 0], 'ends in the middle'],
  [[1, 0, 2], undefined],
  [[2, 1, 1], undefined],
])('an ack %j after [1, 1, 0] gives %s', (body, message) => {
  const link = handLink();
  const sender = withId(() => createSampleSender(wire, link));
  const ended = messages(sender);
  times(2, () => sender.send(wire.rest));
  for (const ack of [[1, 1, 0], body]) link.packets$.next(packetOf(3, ack));
  expect(ended[0]).toEqual(message && expect.stringContaining(message));
});

test('an ack has at most 64 ranges', () => {
  const link = handLink();
  const ended = messages(withId(() => createSampleSender(wire, link)));
  link.packets$.next(packetOf(3, [1, 0, 0, ...Array(64 * 2).fill(0)]));
  expect(ended).toEqual([]);
  link.packets$.next(packetOf(3, [2, 0, 0, ...Array(65 * 2).fill(0)]));
  expect(ended[0]).toContain('over 64 ranges');
});

test('a client gives up on a server that applies nothing, and says so ten times', () => {
  const [link, other] = times(2, handLink);
  const sender = createSampleSender(wire, link, { timeout: 1e6 });
  const ended = messages(sender);
  times(4200, (step) => {
    link.packets$.next(packetOf(3, [...count(step), 0, ...count(Math.min(step, 1024))]));
    sender.send(wire.rest);
  });
  expect([ended[0], link.sent.length]).toEqual([expect.stringContaining('last 4096 samples'), 4097 + 10]);
  const disposed = createSampleSender(wire, other);
  disposed.dispose();
  disposed.send(wire.rest);
  expect([messages(disposed), other.sent]).toEqual([[undefined, 'complete'], []]);
});

test.each(['sender', 'buffer'])(
  'when the %s is disposed, the other end learns at once that it has left',
  (end) => {
    const pair = connect({}, { delay: 0 });
    pair.step(sample({ fire: PRESS }));
    pair[end].dispose();
    expect(times(3, () => pair.step().fire)).toEqual([HELD, RELEASE, UP]);
    expect([pair.sender, pair.buffer].map(messages)).toEqual(times(2, () => [undefined, 'complete']));
  },
);

test('a server that makes a third of the steps of its client does not fall behind', () => {
  const { step, buffer } = connect({});
  times(200, () => step(wire.rest, wire.rest, wire.rest));
  expect(600 - buffer.applied).toBeLessThan(30);
});

test('a client that began twenty seconds before its server is caught up with', () => {
  const { link, sender, step, buffer } = connect({ loss: 1 });
  times(1200, () => sender.send(wire.rest));
  link.set({ loss: 0 });
  times(120, () => step(wire.rest));
  expect([messages(buffer), 1320 - buffer.applied < 12]).toEqual([[], true]);
});

test('a sender that is disposed of a second time sends nothing more', () => {
  const sent = [];
  const sender = createSampleSender(wire, { packets$: NEVER, send: (packet) => sent.push(packet) });
  sender.send(sample());
  sender.dispose();
  const { length } = sent;
  sender.dispose();
  expect(sent).toHaveLength(length);
});
