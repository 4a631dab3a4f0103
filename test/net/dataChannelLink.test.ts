// What a real connection does not do on demand. test/desktop/webrtc.test.ts runs the real one.
import { createRollback, dataChannelLink } from 'rx-input/net';
import { expect, test } from 'vitest';
import { collect } from '../support';
import { createGame, wire } from './support';

function fakeConnection() {
  const sent = [];
  const channel = Object.assign(new EventTarget(), {
    readyState: 'open',
    bufferedAmount: 0,
    send: (data) => sent.push(data),
  });
  const connection = Object.assign(new EventTarget(), {
    connectionState: 'new',
    createDataChannel: (_, options) => Object.assign(channel, { options }),
  });
  const receive = (data) => channel.dispatchEvent(new MessageEvent('message', { data }));
  return { connection, channel, sent, receive };
}

test('it opens an agreed channel that is unordered and never retransmits', () => {
  const { connection, channel } = fakeConnection();
  dataChannelLink(connection, { id: 3 });
  expect([channel.options, channel.binaryType]).toEqual([
    { ordered: false, maxRetransmits: 0, negotiated: true, id: 3 },
    'arraybuffer',
  ]);
});

test('a packet is lost while the channel is not open, or has a long queue', () => {
  const { channel, sent } = fakeConnection();
  const link = dataChannelLink(channel);
  for (const [i, state] of [
    { readyState: 'connecting' },
    { readyState: 'open' },
    { bufferedAmount: 20_000 },
  ].entries()) {
    Object.assign(channel, state);
    link.send(Uint8Array.of(i));
  }
  expect(sent).toEqual([Uint8Array.of(1)]);
});

test('it passes bytes and no text, and completes with the channel, also for a late subscriber', () => {
  const { connection, channel, receive } = fakeConnection();
  const { packets$ } = dataChannelLink(connection);
  const packets = collect(packets$);
  receive('hello');
  receive(new ArrayBuffer(2));
  channel.readyState = 'closed';
  channel.dispatchEvent(new Event('close'));
  expect([packets, collect(packets$)]).toEqual([[new ArrayBuffer(2), 'complete'], ['complete']]);
});

test.each([
  ['its connection', ({ connection }) => (connection.connectionState = 'closed')],
  ['its channel', ({ channel }) => (channel.readyState = 'closed')],
])('a session hears in its next step that %s has closed without an event', (_, close) => {
  const fake = fakeConnection();
  const link = dataChannelLink(fake.connection);
  const session = createRollback(wire, { player: 0, peers: { 1: link }, game: createGame(2) });
  const events = collect(session.events$);
  session.advance(wire.rest);
  close(fake);
  session.advance(wire.rest);
  expect([events, collect(link.packets$)]).toEqual([[{ type: 'disconnected', player: 1 }], ['complete']]);
});

test('it errors when the connection fails, also for a late subscriber', () => {
  const { connection } = fakeConnection();
  const { packets$ } = dataChannelLink(connection);
  const errors = [];
  const listen = () => packets$.subscribe({ error: ({ message }) => errors.push(message) });
  listen();
  for (const state of ['disconnected', 'failed']) {
    connection.connectionState = state;
    connection.dispatchEvent(new Event('connectionstatechange'));
  }
  listen();
  expect(errors).toEqual(Array(2).fill(expect.stringContaining('no route')));
});

test.each([undefined, {}, new EventTarget()])('%j is refused', (source) => {
  expect(() => dataChannelLink(source)).toThrow('takes an RTCPeerConnection or an RTCDataChannel');
});
