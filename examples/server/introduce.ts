import type { WebSocket } from 'ws';

/**
 * Pairs a caller with one of the `wanted`, or lets it wait among its `own` kind. Each of a pair is told its side, and then
 * their texts are passed on until they have a WebRTC connection and hang up. No packet of the game comes through here.
 */
export function introduce(socket: WebSocket, own: Set<WebSocket>, wanted: Set<WebSocket>): void {
  const other = [...wanted].reverse().find(({ readyState }) => readyState === socket.OPEN);
  if (other) {
    wanted.delete(other);
    relay(other, socket, 0);
    relay(socket, other, 1);
  } else {
    own.add(socket);
    socket.on('close', () => own.delete(socket));
  }
}

function relay(from: WebSocket, to: WebSocket, side: number): void {
  from.send(JSON.stringify({ side }));
  from.on('message', (data: Buffer) => (to.bufferedAmount > 1e6 ? from.close() : to.send(data.toString())));
  from.on('close', () => to.close());
}
