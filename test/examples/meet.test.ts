// How the duel's pages meet, in orders of events that real WebRTC gives only now and then.
import { afterEach, expect, test, vi } from 'vitest';
import { meet } from '../../examples/duel/meet';

afterEach(() => vi.unstubAllGlobals());

/** Begins a meeting as the side that offers. Its connection takes its time over a description, as a browser's does. */
function beginMeeting() {
  const connection = Object.assign(new EventTarget(), {
    connectionState: 'new',
    remoteDescription: null,
    createDataChannel: () => new EventTarget(),
    setLocalDescription: async () => {},
    setRemoteDescription: () => new Promise(() => {}),
    close: vi.fn(),
  });
  const socket = { close: vi.fn() };
  vi.stubGlobal('location', new URL('http://localhost/duel/'));
  vi.stubGlobal('RTCPeerConnection', function () {
    return connection;
  });
  vi.stubGlobal('WebSocket', function () {
    return socket;
  });
  const heard = [];
  meet('duel').subscribe({
    next: ({ side }) => heard.push(`side ${side}`),
    error: ({ message }) => heard.push(message),
  });
  const signal = (message) => socket.onmessage({ data: JSON.stringify(message) });
  signal({ side: 0 });
  return { connection, socket, heard, signal };
}

test('the meeting goes on if the other tab hangs up on the server while its answer is being applied', () => {
  const { connection, socket, heard, signal } = beginMeeting();
  signal({ description: { type: 'answer', sdp: '' } });
  socket.onclose();
  connection.connectionState = 'connected';
  connection.onconnectionstatechange();
  expect(heard).toEqual(['side 0']);
  expect(connection.close).not.toHaveBeenCalled();
});

test('the meeting fails if the other tab goes without an answer', () => {
  const { connection, socket, heard } = beginMeeting();
  socket.onclose();
  expect(heard).toEqual(['The server or the other tab has gone.']);
  expect(connection.close).toHaveBeenCalled();
});
